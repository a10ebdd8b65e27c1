import { describe, expect, it } from 'vitest';
import { buildGame } from '../../app/kinds/index';
import { tableGame } from '../../app/kinds/table/table-game';
import { Fraction } from '../../app/numbers/fraction';
import { Random } from '../../app/numbers/random';
import { tableOfFloats } from '../../app/search/cost-table';
import { solve } from '../../app/solve';
import { exacts, partialFile } from '../support/examples';
import { FAMILIES, randomTable } from '../support/games';

const orders = (players) =>
  players.length === 0
    ? [[]]
    : players.flatMap((i) => orders(players.filter((j) => j !== i)).map((rest) => [i, ...rest]));

function overAllOrders(game) {
  const players = [...Array(game.size).keys()];
  const all = orders(players);
  const cost = (group) => game.cost(group.sort((a, b) => a - b));
  const added = (order, at) => cost(order.slice(0, at + 1)).sub(cost(order.slice(0, at)));
  return players.map(
    (i) =>
      `${Fraction.sum(all.map((order) => added(order, order.indexOf(i)))).div(Fraction.of(all.length))}`,
  );
}

const named = (size) =>
  Array.from({ length: size }, (_, i) => ({ name: `p${i}`, count: 1, attributes: {} }));

describe('the Shapley value of a table', () => {
  it.each(Object.keys(FAMILIES))('is the mean over all orders (%s)', async (family) => {
    const random = new Random(3);
    for (let size = 1; size <= 5; size++) {
      const game = randomTable(random, size, family);
      expect(exacts((await solve(game, { rule: 'shapley' })).shares)).toEqual(overAllOrders(game));
    }
  });

  it('stays exact where sums pass what floats can hold', async () => {
    // A fixed cost is shared evenly, and each player pays its own part.
    const own = Array.from({ length: 15 }, (_, i) => (i % 2 ? -1 : 1) * (2 ** 47 + 3 * i + 1));
    const fixed = 2 ** 52 + 1;
    const floats = Float64Array.from({ length: 2 ** 15 }, (_, mask) =>
      own.reduce((sum, part, i) => sum + ((mask >> i) & 1) * part, mask && fixed),
    );
    const { shares } = await solve(tableGame(named(15), 'cost', tableOfFloats(floats)), {
      rule: 'shapley',
    });
    expect(exacts(shares)).toEqual(
      own.map((part) => `${Fraction.of(fixed, 15).add(Fraction.of(part))}`),
    );
  });

  it('is exact for floats of very different sizes', async () => {
    const random = new Random(4);
    const floats = Float64Array.from(
      { length: 16 },
      (_, mask) => mask && (random.float() - 0.3) * 7 ** random.integer(-60, 60),
    );
    const game = tableGame(named(4), 'cost', tableOfFloats(floats));
    expect(exacts((await solve(game, { rule: 'shapley' })).shares)).toEqual(overAllOrders(game));
  });

  it('needs every group', async () => {
    const game = buildGame(partialFile({ a: 1, b: 1, c: 1, abc: 2 }));
    await expect(solve(game, { rule: 'shapley' })).rejects.toThrow('every group');
  });
});

describe('the sampled Shapley value', () => {
  /** The first to join pays `trunk`, and each pays its own number: a rare, large contribution. */
  const trunkGame = (size, trunk) => ({
    kind: 'custom',
    sense: 'cost',
    parties: named(size),
    size,
    costBound: Fraction.of(trunk + size * size),
    cost: (group) => Fraction.of(group.reduce((sum, i) => sum + i, group.length && trunk)),
  });
  const quick = (game, trunk) => ({
    ...game,
    marginals: (order) => Float64Array.from(order.keys(), (i) => i + (i === order[0] ? trunk : 0)),
  });
  const largestError = ({ shares }, trunk) =>
    Math.max(...shares.map(({ value }, i) => Math.abs(value - i - trunk / shares.length)));

  it('is within its tolerance, even where a sample misses the large contributions', async () => {
    for (const [size, samples] of [
      [30, 4000],
      [400, 100],
    ]) {
      for (let seed = 0; seed < 10; seed++) {
        const solution = await solve(quick(trunkGame(size, 6000), 6000), {
          rule: 'shapley',
          seed,
          samples,
        });
        expect(solution.status).toBe('numerical');
        expect(solution.shares[0].exact).toBeUndefined();
        expect(largestError(solution, 6000)).toBeLessThan(solution.tolerance);
      }
    }
  });

  it('narrows with more samples', async () => {
    const solution = await solve(quick(trunkGame(30, 600), 600), {
      rule: 'shapley',
      samples: 40_000,
    });
    expect(solution.tolerance).toBeLessThan(0.2 * (600 / 30));
    expect(solution.total.value).toBe(600 + 15 * 29);
  });

  it('depends on the seed alone', async () => {
    const game = trunkGame(24, 100);
    const sample = async (from, seed) =>
      (await solve(from, { rule: 'shapley', seed, samples: 50 })).shares;
    expect(await sample(game, 5)).toEqual(await sample(quick(game, 100), 5));
    expect(await sample(game, 5)).not.toEqual(await sample(game, 6));
  });

  it('gives what it has when stopped', async () => {
    let pairs = 0;
    const options = { rule: 'shapley', onProgress: () => pairs++, shouldStop: () => pairs >= 50 };
    const solution = await solve(quick(trunkGame(30, 60), 60), options);
    expect(solution).toMatchObject({ status: 'stopped', method: 'sampling' });
    expect(largestError(solution, 60)).toBeLessThan(solution.gap);
  });
});
