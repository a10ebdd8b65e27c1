import { describe, expect, it } from 'vitest';
import { network } from '../../../app/kinds/network/kind';
import { Fraction } from '../../../app/numbers/fraction';
import { Random } from '../../../app/numbers/random';
import { toProofFile } from '../../../app/proof/file';
import { verify } from '../../../app/proof/verify';
import { Run } from '../../../app/run';
import { solve, solveInFull } from '../../../app/solve';
import { bruteNucleolus } from '../../support/brute-force';
import {
  bruteNetwork,
  GRAPH_CLASSES,
  networkFile,
  networkOfClass,
  randomNetwork,
} from '../../support/networks';

const exactShares = ({ shares }) => shares.map(({ exact }) => exact).join();

/** Any two of the three players can share a junction for 3, and all three together pay 5. */
const emptyCore = networkFile(
  ['ab', 'bc', 'ac'].flatMap((pair) => ['source', ...pair].map((end) => [pair, end, 1])),
  'shared',
  ['a', 'b', 'c'],
);

describe('the nucleolus of a network with junctions', () => {
  it('equals brute force, capped or not, and never lists the groups', async () => {
    const random = new Random(10);
    for (let round = 0; round < 120; round++) {
      const [size, junctions] = [random.integer(2, 5), random.integer(1, 4)];
      const file = randomNetwork(random, { size, junctions, loops: random.integer(1, 9) });
      const game = { ...network.build(file), table: () => expect.unreachable() };
      const rule = round % 2 ? 'nucleolus' : 'prenucleolus';
      const expected = bruteNucleolus(bruteNetwork(file), rule === 'nucleolus');
      expect(exactShares(await solve(game, { rule, search: 'structure' }))).toBe(expected.join());
    }
  });

  it.each(['auto', 'structure', 'milp'])(
    'is proved when the core is empty, by the %s search',
    async (search) => {
      const solution = await solve(network.build(emptyCore), { search });
      expect(exactShares(solution)).toBe('5/3,5/3,5/3');
      expect(solution.smallestMargin.exact).toBe('-1/3');
    },
  );
});

it.each(['shared', 'own'])(
  'the nucleolus without junctions equals brute force under %s',
  async (routing) => {
    const random = new Random(14);
    for (let round = 0; round < 80; round++) {
      const file = randomNetwork(random, { size: random.integer(2, 5), routing });
      const solution = await solve(network.build(file), { search: 'structure' });
      expect(exactShares(solution)).toBe(bruteNucleolus(bruteNetwork(file)).join());
    }
  },
);

describe.each(Object.keys(GRAPH_CLASSES))('%s networks', (name) => {
  it.each([
    ['shared', 0],
    ['shared', 5],
    ['own', 0],
  ])(
    'get by structure what a list of all groups gives: %s, %i junctions',
    async (routing, junctions) => {
      const file = networkOfClass(new Random(11), name, { size: 11, junctions, routing });
      const listed = await solve(network.build(file), { search: 'table' });
      const solution = await solve(network.build(file), { search: 'structure' });
      expect(exactShares(solution)).toBe(exactShares(listed));
      expect(solution.smallestMargin.exact).toBe(listed.smallestMargin.exact);
    },
  );

  it.each([0, 15])(
    'of 60 players and %i junctions get a proof that holds only for them',
    async (junctions) => {
      const file = networkOfClass(new Random(12), name, { size: 60, junctions });
      const game = network.build(file);
      const proof = toProofFile(game, 'nucleolus', (await solveInFull(game)).allocation);
      expect(await verify(network.build(file), proof)).toMatchObject({ valid: true });

      const [first, second, ...rest] = proof.shares.map((share) => Fraction.fromString(share));
      const step = Fraction.of(1, 10 ** 15);
      const shares = [first.add(step), second.sub(step), ...rest].map(String);
      expect(await verify(game, { ...proof, shares })).toMatchObject({ valid: false });
    },
  );
});

describe('a run that is stopped', () => {
  it('by a size limit names that limit', async () => {
    const spokes = Array.from({ length: 4001 }, (_, k) => ['hub', k, 1]);
    const rows = [['source', 'hub', 5], ['source', 0, 9], ...spokes];
    const game = network.build(
      networkFile(
        rows,
        'shared',
        spokes.map(([, k]) => `${k}`),
      ),
    );
    const { status, shares, notes } = await game.nucleolus(true, new Run(), 'auto');
    expect([status, `${Fraction.sum(shares)}`]).toEqual(['stopped', '4006']);
    expect(notes[0]).toMatch(/up to 4000 players; this one has 4001/);
  });

  it.each([
    ['tree', 0],
    ['halin', 0],
    ['halin', 10],
  ])(
    'gives a split of the total and a gap, whenever it stops: %s, %i junctions',
    async (name, junctions) => {
      const file = networkOfClass(new Random(13), name, { size: 35, junctions });
      let checks = 0;
      const whole = await solve(network.build(file), { shouldStop: () => checks++ < 0 });
      for (const part of [0, 0.2, 0.5, 0.7, 0.9]) {
        let left = part * checks;
        const solution = await solve(network.build(file), { shouldStop: () => left-- <= 0 });
        expect(solution.status).toBe('stopped');
        expect(solution.gap).toBeGreaterThanOrEqual(0);
        expect(solution.total.value).toBeGreaterThanOrEqual(whole.total.value);
        if (!solution.notes?.join().includes('may yet fall')) {
          expect(solution.total.value).toBe(whole.total.value);
        }
      }
    },
  );
});
