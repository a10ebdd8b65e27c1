import { describe, expect, test } from 'vitest';
import { NotApplicableError } from '../../app/errors';
import { everyone, groupOf } from '../../app/game/group';
import { buildGame } from '../../app/kinds/index';
import { Fraction } from '../../app/numbers/fraction';
import { Random } from '../../app/numbers/random';
import { toProofFile } from '../../app/proof/file';
import { verify } from '../../app/proof/verify';
import { Run } from '../../app/run';
import { tabulate } from '../../app/search/cost-table';
import { solveInFull } from '../../app/solve';
import { allGroups, bruteNucleolus, expectSearchMatches } from '../support/brute-force';
import { randomShares } from '../support/games';
import { AMOUNTS, KIND_FILES } from '../support/kinds';

function* games(kind, count, largest) {
  const random = new Random(count);
  const amounts = Object.values(AMOUNTS);
  for (let k = 0; k < count; k++) {
    const file = KIND_FILES[kind](random, random.integer(2, largest), amounts[k % amounts.length]);
    yield { file, game: buildGame(file), random };
  }
}

/** The mean over all orders of joining. */
function bruteShapley(game) {
  const walk = (group) => {
    const others = everyone(game.size).filter((i) => !group.includes(i));
    const values = everyone(game.size).map(() => Fraction.ZERO);
    for (const next of others) {
      const larger = [...group, next].sort((a, b) => a - b);
      const later = walk(larger);
      later[next] = game.cost(larger).sub(game.cost(group));
      later.forEach(
        (value, i) => (values[i] = values[i].add(value.div(Fraction.of(others.length)))),
      );
    }
    return values;
  };
  return walk([]);
}

describe.each(Object.keys(KIND_FILES))('%s', (kind) => {
  test('the search agrees with listing, at any shares', async () => {
    for (const { game, random } of games(kind, 80, 7)) {
      const search = await game.search('structure', new Run());
      const groups = allGroups(game);
      expect(groups.some(({ cost }) => cost.abs().gt(game.costBound))).toBe(false);
      const part = game.costBound.div(Fraction.of(10 * game.size));
      for (const scale of [Fraction.ONE, part, part.neg(), Fraction.of(-(10n ** 40n))]) {
        const shares = randomShares(random, game.size).map((share) => share.mul(scale));
        expectSearchMatches(game, search, shares, random, groups);
      }
      expectSearchMatches(game, search, bruteNucleolusOfFew(game), random, groups);
    }
  });

  test('the nucleolus and the prenucleolus equal brute force, and their proofs hold', async () => {
    for (const { file, game } of games(kind, 32, 6)) {
      for (const rule of ['nucleolus', 'prenucleolus']) {
        const expected = bruteNucleolus(game, rule === 'nucleolus');
        for (const method of ['auto', 'sequential-lp']) {
          const solving = solveInFull(game, { rule, method, search: 'structure' });
          if (!expected) {
            await expect(solving).rejects.toThrow(NotApplicableError);
            continue;
          }
          const { allocation } = await solving;
          expect(allocation.shares.join(), JSON.stringify(file)).toBe(expected.join());
          expect(allocation.status).toBe('proved');
          const proof = JSON.parse(JSON.stringify(toProofFile(game, rule, allocation)));
          expect(await verify(game, proof)).toMatchObject({ valid: true });
        }
      }
    }
  });

  test('a proof fails once any amount is moved between two players', async () => {
    for (const { game, random } of games(kind, 40, 7)) {
      const { allocation } = await solveInFull(game, { rule: 'prenucleolus' });
      if (game.parties.length < 2) continue;
      const [from, to] = random.shuffle([...game.parties.keys()]);
      const moved = Fraction.of(random.integer(1, 3), 10n ** BigInt(random.integer(0, 9)));
      const changes = game.parties.flatMap(({ count }, party) =>
        Array(count).fill(moved.mul(Fraction.of((party === to) - (party === from), count))),
      );
      const shares = allocation.shares.map((share, i) => share.add(changes[i]));
      const proof = toProofFile(game, 'prenucleolus', { ...allocation, shares });
      expect(await verify(game, JSON.parse(JSON.stringify(proof)))).toMatchObject({ valid: false });
    }
  });

  test('formulas, marginals and tables agree with the costs', async () => {
    for (const { game, random } of games(kind, 24, 5)) {
      const shapley = await game.formulas?.shapley(new Run());
      if (shapley) expect(shapley.shares.join()).toBe(bruteShapley(game).join());
      const table = tabulate(game, new Run());
      const order = random.shuffle(everyone(game.size));
      const added = game.marginals?.(order, new Run());
      let [mask, sum] = [0, 0];
      for (const player of order) {
        const cost = game.cost(groupOf((mask |= 1 << player)));
        expect(`${table.exact(mask)}`).toBe(`${cost}`);
        if (!added) continue;
        const off = Math.abs((sum += added[player]) - cost.toNumber());
        expect(off).toBeLessThanOrEqual(1e-12 * game.costBound.toNumber());
      }
    }
  });
});

/** Shares at which many groups tie; for more than a few players, the equal split. */
function bruteNucleolusOfFew(game) {
  if (game.size <= 5) return bruteNucleolus(game, false);
  return Array(game.size).fill(game.cost(everyone(game.size)).div(Fraction.of(game.size)));
}
