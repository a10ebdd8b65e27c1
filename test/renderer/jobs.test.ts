import { beforeEach, expect, test, vi } from 'vitest';
import { effectScope, shallowRef } from 'vue';
import { useJob } from '../../renderer/jobs';

/** The main process, which answers when a test tells it to. */
const main = vi.hoisted(() => ({ jobs: [], endings: [], update: null }));

vi.mock('../../renderer/gateway', () => ({
  on: (_, listener) => (main.update = listener),
  call: (name, request) =>
    name === 'endJob'
      ? main.endings.push(request)
      : new Promise((resolve, reject) => {
          main.jobs.push({ ...request, reject, answer: (rest) => resolve({ rest, games: {} }) });
        }),
}));

vi.useFakeTimers();
const settle = () => vi.advanceTimersByTimeAsync(1000);

beforeEach(() => void Object.assign(main, { jobs: [], endings: [] }));

async function follow() {
  const number = shallowRef(1);
  const scope = effectScope();
  const job = scope.run(() => useJob('solve', () => ({ number: number.value })));
  await settle();
  return { number, job, scope };
}

test('an outdated job is discarded, and nothing that it says afterwards counts', async () => {
  const { number, job } = await follow();
  number.value = 2;
  await settle();
  const [old, current] = main.jobs;
  expect(main.endings).toEqual([{ id: old.id, ending: 'discard' }]);

  main.update({ id: current.id, steps: ['new'] });
  current.answer('new');
  await settle();
  main.update({ id: old.id, steps: ['old'] });
  old.answer('old');
  await settle();
  expect([job.result.value, job.steps.value, job.outdated.value]).toEqual(['new', ['new'], false]);
});

test('a failure leaves the last result in place, marked as outdated', async () => {
  const { number, job } = await follow();
  main.jobs[0].answer('first');
  await settle();
  number.value = 2;
  await settle();
  main.jobs[1].reject(new Error('No'));
  await settle();
  expect([job.result.value, job.outdated.value, job.running.value]).toEqual(['first', true, false]);
  expect(job.error.value.message).toBe('No');
});

test('quick typing starts one more job, not one for each key', async () => {
  const { number } = await follow();
  for (let key = 2; key <= 9; key++) {
    number.value = key;
    await vi.advanceTimersByTimeAsync(50);
  }
  await settle();
  expect(main.jobs.map(({ input }) => input.rest.number)).toEqual([1, 9]);
});

test('a view that goes away takes its job with it', async () => {
  const { scope } = await follow();
  scope.stop();
  expect(main.endings).toEqual([{ id: main.jobs[0].id, ending: 'discard' }]);
});
