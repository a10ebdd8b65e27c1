import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { BrowserWindow } from 'electron';
import { valueOf } from '../../app/desktop/failure';
import { WorkerPool } from '../workers/pool';
import type { Handlers } from './calls';
import { tell } from './gateway';

/** Past its own limit only the worker dies; at Electron's 4 GB for all threads, the app would. */
const LIMITS = { maxOldGenerationSizeMb: 2048 };

export function jobHandlers(window: BrowserWindow) {
  const pool = new WorkerPool(
    () => new Worker(join(__dirname, 'worker.cjs'), { resourceLimits: LIMITS }),
  );
  window.webContents.on('render-process-gone', () => pool.abortAll());
  window.on('closed', () => pool.abortAll());

  return {
    runJob: async ({ id, ...request }) =>
      valueOf(
        await pool.run(id, request, (update) => tell(window, 'jobUpdate', { id, ...update })),
      ),
    endJob: ({ id, ending }) => pool.end(id, ending),
  } satisfies Partial<Handlers>;
}
