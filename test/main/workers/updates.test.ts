import { expect, test } from 'vitest';
import { Updates } from '../../../main/workers/updates';

function passedOn(count, players) {
  const numbers = [];
  const updates = new Updates(({ steps }) => numbers.push(...steps.map(({ number }) => number)));
  const step = { step: 'transfer', shares: Array(players).fill(0) };
  for (let k = 0; k < count; k++) updates.step(step);
  updates.finish();
  return numbers;
}

test('every step of a short run is passed on', () => {
  expect(passedOn(900, 10)).toEqual(Array.from({ length: 900 }, (_, k) => k + 1));
});

test.each([
  [10, 10_000],
  [3000, 500],
])('a long run of %i players is thinned out, in order and to its last step', (players, most) => {
  const numbers = passedOn(100_001, players);
  expect(numbers.length).toBeLessThan(most);
  expect(numbers.every((number, k) => number > (numbers[k - 1] ?? 0))).toBe(true);
  expect([numbers[0], numbers.at(-1)]).toEqual([1, 100_001]);
});
