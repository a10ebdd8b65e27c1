import { describe, expect, it } from 'vitest';
import { network } from '../../../app/kinds/network/kind';
import { TREE_THEOREM } from '../../../app/kinds/network/theorems';
import { Fraction } from '../../../app/numbers/fraction';
import { Random } from '../../../app/numbers/random';
import { Run } from '../../../app/run';
import { solve } from '../../../app/solve';
import { allMargins, bruteNucleolus, smallest } from '../../support/brute-force';
import { bruteNetwork, networkFile, networkOfClass, randomNetwork } from '../../support/networks';

const randomTree = (random, size) =>
  randomNetwork(random, { size, junctions: random.integer(0, 3), loops: 0 });

const exactShares = ({ shares }) => shares.map(({ exact }) => exact);

describe('the nucleolus of a standard tree game', () => {
  it('equals brute force, with junctions, ties and free edges, and names a worst group', async () => {
    const random = new Random(6);
    for (let round = 0; round < 250; round++) {
      const file = randomTree(random, random.integer(2, 5));
      const brute = bruteNetwork(file);
      const { shares, worst, method } = await network
        .build(file)
        .nucleolus(true, new Run(), 'auto');
      const margins = allMargins(brute, shares);
      expect(method).toBe('megiddo');
      expect(shares.join()).toBe(bruteNucleolus(brute).join());
      expect(`${worst.margin}`).toBe(`${smallest(margins)}`);
      expect(margins).toContainEqual(worst);
    }
  });

  it('equals the sequential LP on larger trees', async () => {
    const random = new Random(7);
    for (let round = 0; round < 6; round++) {
      const game = network.build(
        networkOfClass(random, 'tree', { size: 30, junctions: 3 * round }),
      );
      const byLp = await solve(game, { method: 'sequential-lp' });
      expect(byLp.method).toBe('sequential-lp');
      expect(exactShares(await solve(game))).toEqual(exactShares(byLp));
    }
  });

  it('takes a path too deep for recursion', async () => {
    const size = 20_000;
    const rows = Array.from({ length: size }, (_, k) => [k || 'source', k + 1, k ? 0 : size]);
    const solution = await solve(network.build(networkFile(rows)));
    expect(solution.status).toBe('proved');
    expect(new Set(exactShares(solution))).toEqual(new Set(['1']));
  });
});

describe('the theorem about standard trees', () => {
  it('accepts the nucleolus and no split beside it', async () => {
    const random = new Random(8);
    for (let round = 0; round < 400; round++) {
      const game = network.build(randomTree(random, random.integer(2, 9)));
      const { shares } = await game.nucleolus(true, new Run(), 'auto');
      const check = (claimed) => game.theorems.get(TREE_THEOREM)({ shares: claimed }, new Run());
      const [i, j] = random.shuffle([...shares.keys()]);
      const step = Fraction.of(1, 10 ** random.integer(0, 9));
      const moved = shares.map((x, k) => (k === i ? x.add(step) : k === j ? x.sub(step) : x));
      expect(await check(shares)).toBeNull();
      expect(await check(moved)).toMatch(/too little|more than/);
    }
  });
});
