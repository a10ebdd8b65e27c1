import { describe, expect, it } from 'vitest';
import { buildGame } from '../../app/kinds/index';
import { Fraction } from '../../app/numbers/fraction';
import { Random } from '../../app/numbers/random';
import { solve } from '../../app/solve';
import { allGroups, bruteNucleolus } from '../support/brute-force';
import { airportFile, exacts, networkFile, partialFile, three } from '../support/examples';
import { FAMILIES, randomTable, tableFile } from '../support/games';

const perCapita = { rule: 'per-capita-nucleolus' };
const onValue = { rule: 'proportional-nucleolus' };
const onSavings = { rule: 'proportional-nucleolus', on: 'savings' };

function divisorOf(game, options) {
  if (options === perCapita) return (group) => Fraction.of(group.length);
  if (options === onValue) return (_, cost) => (game.sense === 'cost' ? cost : cost.neg());
  return (group, cost) => Fraction.sum(group.map((i) => game.cost([i]))).sub(cost);
}

async function expectDefinition(game, options) {
  const divisor = divisorOf(game, options);
  const solving = solve(game, options);
  if (allGroups(game).some(({ group, cost }) => divisor(group, cost).sign < 0)) {
    return expect(solving).rejects.toThrow('below 0');
  }
  const expected = bruteNucleolus(game, true, divisor);
  if (!expected) return expect(solving).rejects.toThrow('no imputation');
  const sign = Fraction.of(game.sense === 'cost' ? 1 : -1);
  const found = (await solving).shares.flatMap(({ exact, count = 1 }) => Array(count).fill(exact));
  expect(found).toEqual(expected.map((share) => `${share.mul(sign)}`));
}

const members = (mask) => mask.toString(2).replaceAll('0', '').length;

describe('the nucleolus of divided margins', () => {
  it.each(Object.keys(FAMILIES))('per capita matches the definition (%s)', async (family) => {
    const random = new Random(5);
    for (const size of [2, 3, 4, 4, 5])
      await expectDefinition(randomTable(random, size, family), perCapita);
  });

  it.each(['uniform', 'growing', 'fractions', 'near1e15', 'flat1e30', 'spread'])(
    'on value matches the definition (%s)',
    async (family) => {
      const random = new Random(6);
      for (const size of [2, 3, 4, 4, 5])
        await expectDefinition(randomTable(random, size, family), onValue);
    },
  );

  it('matches the definition in gain games, on value and on savings', async () => {
    const random = new Random(7);
    for (const size of [3, 3, 4, 4, 4, 5]) {
      const gain = (mask) =>
        members(mask) === 1 ? random.integer(0, 3) : members(mask) * random.integer(4, 9);
      const game = buildGame(
        tableFile(
          Array.from({ length: 2 ** size - 1 }, (_, k) => gain(k + 1)),
          { sense: 'gain' },
        ),
      );
      for (const options of [perCapita, onValue, onSavings]) await expectDefinition(game, options);
    }
  });

  it.each([
    [
      'a network',
      networkFile([
        ['s', 'a', 10],
        ['a', 'b', 1],
        ['a', 'c', 2],
        ['c', 'd', 4],
        ['s', 'd', 11],
      ]),
    ],
    [
      'an airport with counts',
      airportFile([
        ['x', 4, 2],
        ['y', 9, 1],
        ['z', 15, 2],
      ]),
    ],
    [
      'an airport with one costly plane',
      airportFile([
        ['x', 7, 3],
        ['y', 9, 1],
        ['z', 30, 1],
      ]),
    ],
    [
      'an incomplete table',
      partialFile({ a: 5, b: 6, c: 7, d: 4, ab: 8, bcd: 12, ac: 10, abcd: 15 }),
    ],
  ])('matches the definition for %s', async (_, file) => {
    for (const options of [perCapita, onValue, onSavings])
      await expectDefinition(buildGame(file), options);
  });

  it('settles what no divisor reaches by plain margins', async () => {
    const game = buildGame(three([4, 4, 4, 8, 8, 8, 9]));
    expect(exacts((await solve(game, onSavings)).shares)).toEqual(['3', '3', '3']);
  });

  it('names a group with a negative divisor', async () => {
    await expect(solve(buildGame(three([2, 2, 2, 3, 5, 3, 4])), onSavings)).rejects.toThrow(
      '"a + c" is below 0',
    );
    await expect(
      solve(buildGame(partialFile({ a: 2, b: 2, c: 2, bc: -1, abc: 1 })), onValue),
    ).rejects.toThrow('"b + c"');
  });
});
