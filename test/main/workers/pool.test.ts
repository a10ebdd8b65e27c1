import { Worker } from 'node:worker_threads';
import { expect, onTestFinished, test } from 'vitest';
import { WorkerPool } from '../../../main/workers/pool';

/** A worker whose jobs behave, and misbehave, in each way that a real one can. */
const SCRIPT = `
  const { parentPort, threadId } = require('node:worker_threads');
  const JOBS = {
    thread: () => threadId,
    patient(flag) { Atomics.wait(flag, 0, 0, 20); return flag[0] ? 'best so far' : this.patient(flag); },
    deaf() { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0); },
    exit: () => process.exit(1),
    throw() { throw new Error('Uncaught'); },
    hoard() { for (const all = []; ; ) all.push(Array(1e5).fill(0.5)); },
  };
  parentPort.on('message', ({ name, stopFlag }) => {
    parentPort.postMessage({ update: { steps: [name] } });
    parentPort.postMessage({ outcome: { value: JOBS[name](stopFlag) } });
  });`;

function startPool() {
  const workers = [];
  const options = { eval: true, resourceLimits: { maxOldGenerationSizeMb: 32 } };
  const pool = new WorkerPool(() => workers[workers.push(new Worker(SCRIPT, options)) - 1]);
  onTestFinished(() => Promise.all(workers.map((worker) => worker.terminate())));
  const run = (id, name, onUpdate = () => {}) => pool.run(id, { name }, onUpdate);
  return { pool, run };
}

test('jobs in a row share one warm thread', async () => {
  const { run } = startPool();
  const first = await run(1, 'thread');
  expect(first.value).toBeGreaterThan(0);
  expect(await run(2, 'thread')).toEqual(first);
});

test('a long job holds up no other, and gives its best when it is stopped', async () => {
  const { pool, run } = startPool();
  const updates = [];
  const long = run(1, 'patient', (update) => updates.push(update));
  await run(2, 'thread');
  await expect.poll(() => updates, { timeout: 20_000 }).toEqual([{ steps: ['patient'] }]);
  pool.end(1, 'stop');
  expect(await long).toEqual({ value: 'best so far' });
});

test('a job that ignores its flag loses its thread', async () => {
  const { pool, run } = startPool();
  const outcome = await run(1, 'deaf', () => pool.end(1, 'discard'));
  expect(outcome.failure.kind).toBe('stopped');
});

test.each([
  ['exit', 'ended unexpectedly'],
  ['throw', 'ended unexpectedly'],
  ['hoard', 'out of memory'],
])('a worker that dies by %s costs one message', async (job, message) => {
  const { run } = startPool();
  expect((await run(1, job)).failure.message).toContain(message);
  expect(await run(2, 'thread')).toHaveProperty('value');
});

test('past six jobs the rest wait, and one that is discarded meanwhile never starts', async () => {
  const { pool, run } = startPool();
  const started = [];
  const jobs = [1, 2, 3, 4, 5, 6, 7].map((id) => run(id, 'patient', () => started.push(id)));
  const last = run(8, 'thread');
  pool.end(7, 'discard');
  pool.end(1, 'stop');
  expect(await last).toHaveProperty('value');
  pool.abortAll();
  await Promise.all(jobs);
  expect(started).not.toContain(7);
});
