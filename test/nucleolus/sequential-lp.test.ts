import { describe, expect, test } from 'vitest';
import { NotApplicableError } from '../../app/errors';
import { buildGame } from '../../app/kinds/index';
import { Random } from '../../app/numbers/random';
import { solve } from '../../app/solve';
import { bruteNucleolus } from '../support/brute-force';
import { FAMILIES, randomTable, tableFile } from '../support/games';
import { expectPrinted, PUBLISHED } from '../support/published';

const exact = (solution) => solution.shares.map((share) => share.exact);

describe('published tables', () => {
  for (const { name, game, published } of PUBLISHED.filter((each) => each.game.kind === 'table')) {
    for (const figures of published.filter(({ rule }) => /^(pre)?nucleolus$/.test(rule))) {
      test(`${name}: ${figures.rule}`, async () => {
        const solution = await solve(buildGame(game), { rule: figures.rule });
        expect(solution.status).toBe('proved');
        expectPrinted(solution, figures);
      });
    }
  }
});

test.each(Object.keys(FAMILIES))('%s tables equal brute force', async (family) => {
  const random = new Random(family.length);
  for (let round = 0; round < 16; round++) {
    const game = randomTable(random, 2 + (round % 4), family);
    for (const rule of ['nucleolus', 'prenucleolus']) {
      const expected = bruteNucleolus(game, rule === 'nucleolus');
      if (!expected) await expect(solve(game, { rule })).rejects.toThrow(NotApplicableError);
      else expect(exact(await solve(game, { rule }))).toEqual(expected.map(String));
    }
  }
});

test('only rows with a positive dual are settled (Guajardo and Jörnsten 2015)', async () => {
  const game = buildGame(tableFile([0, 0, 0, 8, 0, 2, 12], { sense: 'gain', order: 'size-lex' }));
  expect(exact(await solve(game))).toEqual(['5', '5', '2']);
});

test('one player pays the total, and two split their saving', async () => {
  const one = await solve(buildGame(tableFile(['18.50'])));
  expect(one).toMatchObject({
    status: 'proved',
    shares: [{ exact: '37/2' }],
    smallestMargin: null,
  });
  expect(exact(await solve(buildGame(tableFile([4, 5, 7]))))).toEqual(['3', '4']);
});

test('a game with no imputation names the prenucleolus and the sense', async () => {
  await expect(solve(buildGame(tableFile([1, 1, 5])))).rejects.toThrow(
    /prenucleolus.*sense to gain/,
  );
});

test('a stop gives a split of the total with a gap, at whatever moment it comes', async () => {
  const game = randomTable(new Random(1), 8, 'growing');
  const total = game.cost([0, 1, 2, 3, 4, 5, 6, 7]).toNumber();
  for (const calls of [0, 5, 20, 30, 40]) {
    let asked = 0;
    const solution = await solve(game, { shouldStop: () => asked++ >= calls });
    expect(solution.status).toBe('stopped');
    expect(solution.gap).toBeGreaterThanOrEqual(0);
    expect(solution.shares.every((share) => !('exact' in share))).toBe(true);
    expect(solution.shares.reduce((sum, share) => sum + share.value, 0)).toBeCloseTo(total);
  }
});
