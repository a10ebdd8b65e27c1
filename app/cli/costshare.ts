#!/usr/bin/env node
/**
 * The executable. A solver keeps its thread busy, so commands run in a worker while this thread
 * listens for Ctrl+C: the first asks for the best answer so far, and the second ends the process.
 */
import { fstatSync } from 'node:fs';
import { isMainThread, Worker, workerData } from 'node:worker_threads';
import { loadProgram } from './code-cache';

interface Job {
  args: string[];
  columns: number;
  interrupts: Int32Array;
}

async function work({ args, columns, interrupts }: Job): Promise<void> {
  const { main, processIo } = loadProgram(__dirname);
  const interrupted = () => Atomics.load(interrupts, 0) > 0;
  process.exit(await main(args, processIo(columns, interrupted)));
}

function supervise(job: Job): void {
  const resourceLimits = {
    maxOldGenerationSizeMb: 4096,
    maxYoungGenerationSizeMb: 64,
    stackSizeMb: 8,
  };
  const worker = new Worker(__filename, { workerData: job, resourceLimits });
  process.on('SIGINT', () => {
    if (Atomics.add(job.interrupts, 0, 1) > 0) process.kill(process.pid, 'SIGKILL');
  });
  worker.on('exit', (code) => process.exit(code));
  worker.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    console.error(
      `costshare: this needs more than ${resourceLimits.maxOldGenerationSizeMb} MB of memory.`,
    );
    process.exit(3);
  });
}

/** A worker takes longer to start than a small table to solve, and a large one is done in seconds. */
const isBrief = ([command, ...rest]: string[]) =>
  command === 'solve' &&
  rest.some((word) => word.endsWith('.npy')) &&
  !rest.some((word) => /^--(rule|method)/.test(word));

if (isMainThread) {
  const job = {
    args: process.argv.slice(2),
    columns:
      fstatSync(2).isCharacterDevice() && process.stderr.isTTY ? process.stderr.columns || 80 : 0,
    interrupts: new Int32Array(new SharedArrayBuffer(4)),
  };
  if (isBrief(job.args)) void work(job);
  else supervise(job);
} else {
  void work(workerData as Job);
}
