/** A worker thread: it runs one job at a time, and keeps the last game for the next job. */
import { constants, getPriority, setPriority } from 'node:os';
import { parentPort } from 'node:worker_threads';
import { outcomeOf } from '../../app/desktop/failure';
import { unpackGame, type PackedGame } from '../../app/desktop/packed-game';
import { unwrap, wrap } from '../../app/desktop/parcel';
import { quote } from '../../app/errors';
import type { GameFile } from '../../app/game/file';
import type { Game } from '../../app/game/game';
import { buildGame } from '../../app/kinds/index';
import { Run, type RunOptions } from '../../app/run';
import * as jobs from '../jobs/index';
import type { Job } from '../jobs/job';
import type { FromWorker, ToWorker } from './messages';
import { Updates } from './updates';

/** On a core that both want, the window gets three times as much time as this thread. */
const NICENESS = 5;

// Only on Linux is a priority the thread's own: elsewhere this would slow the whole process.
if (process.platform === 'linux') {
  setPriority(Math.min(getPriority() + NICENESS, constants.priority.PRIORITY_LOW));
}

const JOBS = new Map<string, Job<unknown, unknown>>(Object.entries(jobs));

const post = (message: FromWorker) => parentPort!.postMessage(message);

let last: { packed: PackedGame; file: GameFile } | undefined;
const games = new WeakMap<GameFile, Game>();

async function unpackOnce(packed: PackedGame): Promise<GameFile> {
  const known = last?.packed;
  if (known?.length !== packed.length || packed.some((text, i) => text !== known[i])) {
    last = { packed, file: await unpackGame(packed) };
  }
  return last!.file;
}

async function runJob({ name, input, stopFlag }: ToWorker, updates: Updates): Promise<unknown> {
  const job = JOBS.get(name);
  if (!job) throw new Error(`There is no job named ${quote(name)}.`);
  const content = (await unwrap(input, unpackOnce)) as { file: GameFile };
  const { file } = content;
  const options: RunOptions = {
    shouldStop() {
      updates.sendIfDue();
      return Atomics.load(stopFlag, 0) === 1;
    },
    onProgress: (progress) => updates.progress(progress),
    onStep: (step) => updates.step(step),
  };
  return job(content, {
    options,
    run: new Run(options),
    file,
    get game() {
      if (!games.has(file)) games.set(file, buildGame(file));
      return games.get(file)!;
    },
  });
}

parentPort!.on('message', async (message: ToWorker) => {
  const updates = new Updates((update) => post({ update }));
  const outcome = await outcomeOf(async () => wrap(await runJob(message, updates)));
  updates.finish();
  post({ outcome });
});
