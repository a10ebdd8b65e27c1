import { describe, expect, test } from 'vitest';
import { buildGame } from '../../../app/kinds/index';
import { milpChallenger } from '../../../app/kinds/network/milp/index';
import { readNetwork } from '../../../app/kinds/network/network';
import { shortestPathChallenger } from '../../../app/kinds/network/shortest-path/index';
import { spanningNucleolus, spanningTheorem } from '../../../app/kinds/network/spanning/nucleolus';
import { Fraction } from '../../../app/numbers/fraction';
import { Random } from '../../../app/numbers/random';
import { Run } from '../../../app/run';
import { solve } from '../../../app/solve';
import { allMargins, bruteNucleolus, smallest } from '../../support/brute-force';
import { bruteNetwork, EDGE_COSTS, networkFile, randomNetwork } from '../../support/networks';
import { publishedGame } from '../../support/published';

const TIMES = Number(process.env.COSTSHARE_TRIALS ?? 1);

describe.each([
  ['shortest-path', 'trees', shortestPathChallenger, 0],
  ['shortest-path', 'loops', milpChallenger, undefined],
  ['shared', 'loops', milpChallenger, undefined],
  ['own', 'loops', milpChallenger, undefined],
])('%s routing on %s', (routing, _, challenger, loops) => {
  test(
    'the nucleolus is that of the definition, and no other split passes its proof',
    async () => {
      const random = new Random(31);
      for (let trial = 0; trial < 40 * TIMES; trial++) {
        const size = random.integer(2, 6);
        const junctions = routing === 'shortest-path' ? (trial % 2) * 3 : 0;
        const file = randomNetwork(random, { size, routing, loops, junctions });
        const [network, brute] = [readNetwork(file), bruteNetwork(file)];
        const open = (run) => challenger(network, run);
        const { status, shares, worst } = await spanningNucleolus(network, open, new Run());
        expect(status).toBe('proved');
        expect(shares.map(String)).toEqual(bruteNucleolus(brute).map(String));
        const margins = allMargins(brute, shares);
        expect(worst.margin).toEqual(smallest(margins));
        expect(margins).toContainEqual(worst);

        const check = (claimed) => spanningTheorem(network, open)({ shares: claimed }, new Run());
        expect(await check(shares)).toBeNull();
        const [i, j] = random.shuffle([...shares.keys()]);
        const nudge = Fraction.of(1n, 10n ** BigInt(random.integer(0, 30)));
        const moved = Object.assign([...shares], {
          [i]: shares[i].add(nudge),
          [j]: shares[j].sub(nudge),
        });
        expect(await check(moved)).toMatch(/surplus|margin|branch/);
      }
    },
    120_000 * TIMES,
  );
});

/** Every pair of players is linked. They lie roughly in a row, so that few links can be ruled out. */
function denseNetwork(random, size, cost) {
  const rows = [...Array(size).keys()].flatMap((i) => [
    ['source', i, 150 + 3 * cost(random)],
    ...[...Array(i).keys()].map((j) => [j, i, 15 * (i - j) + cost(random)]),
  ]);
  return networkFile(rows, 'own');
}

const nucleolusByMilp = (file, run = new Run()) =>
  spanningNucleolus(readNetwork(file), () => milpChallenger(readNetwork(file), run), run);

test(
  'dense networks, with fewer links and a local search, agree with the table of all groups',
  async () => {
    const random = new Random(32);
    let hunted = 0;
    for (let trial = 0; trial < 6 * TIMES; trial++) {
      const cost = trial % 3 ? EDGE_COSTS.plain : EDGE_COSTS.close;
      const file =
        trial % 2
          ? denseNetwork(random, 14, cost)
          : randomNetwork(random, {
              size: 14,
              routing: 'shortest-path',
              junctions: trial % 4,
              loops: 3,
              cost,
            });
      if ((await milpChallenger(readNetwork(file), new Run())).isHasty) hunted++;
      const listed = await solve(buildGame(file), { search: 'table' });
      const { shares } = await nucleolusByMilp(file);
      expect(shares.map(String)).toEqual(listed.shares.map(({ exact }) => exact));
    }
    expect(hunted).toBeGreaterThan(TIMES);
  },
  120_000 * TIMES,
);

test('a ring of 100 equal sites is split equally', async () => {
  const { status, shares } = await solve(buildGame(publishedGame('spanning-ring-100')));
  expect(status).toBe('proved');
  expect(new Set(shares.map(({ exact }) => exact))).toEqual(new Set(['2']));
}, 120_000);

test('wherever it is stopped, it returns a stable split and a gap that covers the next level', async () => {
  const file = randomNetwork(new Random(33), { size: 7, loops: 8, cost: EDGE_COSTS.plain });
  const brute = bruteNetwork(file);
  const ascending = (shares) =>
    allMargins(brute, shares)
      .map(({ margin }) => margin.toNumber())
      .sort((a, b) => a - b);
  const ideal = ascending((await nucleolusByMilp(file)).shares);
  let stops = 0;
  for (let patience = 0; ; patience += 9, stops++) {
    let asked = 0;
    const run = new Run({ shouldStop: () => asked++ >= patience });
    const { status, shares, gap } = await nucleolusByMilp(file, run);
    if (status === 'proved') break;
    expect(status).toBe('stopped');
    expect(Fraction.sum(shares)).toEqual(brute.cost([...shares.keys()]));
    const margins = ascending(shares);
    expect(margins[0]).toBeGreaterThanOrEqual(0);
    const open = margins.findIndex((margin, k) => margin !== ideal[k]);
    if (open >= 0) expect(ideal[open] - margins[open]).toBeLessThanOrEqual(gap + 1e-9);
  }
  expect(stops).toBeGreaterThan(5);
}, 120_000);

test('a network past the size limit comes back stopped, with the reason', async () => {
  const ring = Array.from({ length: 1100 }, (_, i) => [
    i || 'source',
    (i + 1) % 1100 || 'source',
    1 + (i % 7),
  ]);
  const { status, notes } = await nucleolusByMilp(networkFile(ring, 'shortest-path'));
  expect(status).toBe('stopped');
  expect(notes[0]).toMatch(/up to 500000 possible links/);
}, 120_000);
