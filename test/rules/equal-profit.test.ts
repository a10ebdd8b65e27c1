import { describe, expect, it } from 'vitest';
import { buildGame } from '../../app/kinds/index';
import { Fraction } from '../../app/numbers/fraction';
import { Random } from '../../app/numbers/random';
import { fromValue } from '../../app/solution';
import { solve } from '../../app/solve';
import { allMargins, smallest } from '../support/brute-force';
import { exacts, networkFile, PAIRS, three, TOWNS } from '../support/examples';
import { randomTable } from '../support/games';
import { groupRows, indicator, least, totalEquation, vertices } from '../support/vertices';

const { ZERO, ONE } = Fraction;
const rule = 'equal-profit';
const sharesOf = async (file) => exacts((await solve(buildGame(file), { rule })).shares);

/** The differences between every two ratios, the largest first. */
function differences(game, shares) {
  const ratios = shares.map((share, i) => share.div(game.cost([i])));
  return ratios
    .flatMap((a, i) => ratios.slice(0, i).map((b) => a.sub(b).abs()))
    .sort((a, b) => b.compare(a));
}

/** The LP as Frisk and others print it, with a row for every two players. */
function smallestSpread(game) {
  const players = [0, 1, 2];
  const rate = (i) => ONE.div(game.cost([i]));
  const pairs = players.flatMap((i) =>
    players
      .filter((j) => j !== i)
      .map((j) => ({
        a: [...players.map((k) => (k === i ? rate(i) : k === j ? rate(j).neg() : ZERO)), ONE.neg()],
        b: ZERO,
      })),
  );
  const floors = players.map((i) => ({ a: indicator([i], 4).map((v) => v.neg()), b: ZERO }));
  const points = vertices([...groupRows(game, 4), ...pairs, ...floors], [totalEquation(game, 4)]);
  return points.length > 0 ? least(points.map((x) => x[3])) : null;
}

describe('the equal profit method', () => {
  it('is proportional where that is stable', async () => {
    expect(await sharesOf(TOWNS)).toEqual(['30/7', '5', '40/7']);
    expect(await sharesOf(three([1, 2, 3, 3, 4, 5, 12], { sense: 'gain' }))).toEqual([
      '2',
      '4',
      '6',
    ]);
  });

  it('holds a group of a gain game at what it could get alone', async () => {
    expect(await sharesOf(three([1, 2, 3, 9, 4, 5, 12], { sense: 'gain' }))).toEqual([
      '3',
      '6',
      '3',
    ]);
  });

  it('reaches the smallest spread, or finds that no split qualifies', async () => {
    const random = new Random(8);
    let solved = 0;
    for (let k = 0; k < 24; k++) {
      const game = randomTable(random, 3, ['growing', 'fractions', 'near1e30', 'spread'][k % 4]);
      const expected = smallestSpread(game);
      if (!expected) {
        await expect(solve(game, { rule })).rejects.toThrow('has none');
        continue;
      }
      const shares = (await solve(game, { rule })).shares.map(fromValue);
      expect(`${differences(game, shares)[0]}`).toBe(`${expected}`);
      expect(smallest(allMargins(game, shares)).sign).toBeGreaterThanOrEqual(0);
      solved++;
    }
    expect(solved).toBeGreaterThan(5);
  });

  it('settles ties so that no stable transfer narrows the differences, whatever the order of rows', async () => {
    const random = new Random(9);
    const step = Fraction.of(1, 1000);
    for (let k = 0; k < 8; k++) {
      const edges = [...'abcdef'].map((node, i) => [
        'sabcde'[random.integer(0, i)],
        node,
        random.integer(1, 20),
      ]);
      edges.push(['s', 'f', 15], ['a', 'e', 9]);
      const game = buildGame(networkFile(edges, { players: [...'abcdef'] }));
      const shares = (await solve(game, { rule })).shares.map(fromValue);
      const reversed = await sharesOf(networkFile(edges, { players: [...'fedcba'] }));
      expect(reversed.reverse()).toEqual(shares.map(String));

      const own = differences(game, shares);
      for (const [i, j] of shares.flatMap((_, i) => shares.map((_, j) => [i, j]))) {
        const moved = shares.map((x, p) =>
          x.add(step.mul(Fraction.of(Number(p === i) - Number(p === j)))),
        );
        if (i === j || moved[j].sign < 0 || smallest(allMargins(game, moved)).sign < 0) continue;
        expect(
          differences(game, moved)
            .map((d, p) => d.compare(own[p]))
            .find(Boolean),
        ).toBe(1);
      }
    }
  });

  it('finds the same split in a convex game with and without LPs', async () => {
    const random = new Random(10);
    for (let k = 0; k < 12; k++) {
      const edges = [...'abcdefg'].map((node, i) => [
        'sabcdef'[random.integer(0, i)],
        node,
        random.integer(1, k % 2 ? 3 : 40),
      ]);
      const game = buildGame(networkFile(edges));
      const [direct, byLp] = [
        await solve(game, { rule }),
        await solve({ ...game, uniqueness: undefined }, { rule }),
      ];
      expect([direct.method, byLp.method]).toEqual(['decomposition', 'sequential-lp']);
      expect(direct.shares).toEqual(byLp.shares);
    }
  });

  it('charges nothing to a player that costs nothing', async () => {
    expect(await sharesOf(three([0, 4, 8, 4, 8, 9, 9]))).toEqual(['0', '3', '6']);
  });

  it('says why it does not apply', async () => {
    await expect(sharesOf(PAIRS)).rejects.toThrow('has none');
    await expect(sharesOf(three([0, 1, 1, 2, 2, 2, 6], { sense: 'gain' }))).rejects.toThrow(
      '"a" is not above 0',
    );
  });
});
