/** The kinds that are solved from their structure, and a caller's own submodular function. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '../app/numbers/random';
import { AMOUNTS, concaveCurve, KIND_FILES } from '../test/support/kinds';
import { secondsText, type Bench } from './harness';

const published = (name: string): object =>
  JSON.parse(readFileSync(`test/fixtures/published/${name}.json`, 'utf8')).game;

const upTo = (most: number) => (random: Random) => random.integer(1, most);

/** Without fixed costs and with early bends, the small players settle one level at a time. */
function earlyBends(size: number, plants: number): object {
  const random = new Random(size);
  const file = KIND_FILES.facilities(random, size, upTo(1000), { plants, pieces: 0 });
  for (const facility of file.facilities) {
    let [demand, cost] = [0, 0];
    facility.fixed = '0';
    facility.curve = [30, 21, 15, 11].map((slope, k) => {
      const width = random.integer(10, 30) * size * 2 ** k;
      return [(demand += width), (cost += width * (slope + random.integer(0, 3)))];
    });
  }
  return file;
}

/** Each player uses one regional plant, and all share a small fixed cost. This needs LPs. */
function regions(size: number, plants: number): object {
  const file = KIND_FILES.facilities(new Random(size), size, AMOUNTS.whole, { plants, pieces: 0 });
  const random = new Random(plants);
  for (const [f, facility] of file.facilities.entries()) {
    if (f === 0) continue;
    const users = file.players.filter((_, i) => i % (plants - 1) === f - 1);
    facility.users = users.map(({ name }) => name);
    facility.curve = concaveCurve(random, 4, 75 * users.length);
  }
  return file;
}

function powerCurves(size: number, plants: number): object {
  const file = KIND_FILES.facilities(new Random(size), size, AMOUNTS.whole, { plants, pieces: 0 });
  for (const facility of file.facilities) facility.curve = { coefficient: 300, exponent: 0.6 };
  return file;
}

/** Partners 2k and 2k + 1 make the most of their hidden prices, so the core is not empty. */
function stableMatching(size: number): object {
  const random = new Random(size);
  const players = Array.from({ length: size }, (_, i) => `P${i + 1}`);
  const prices = players.map(() => random.integer(100, 1000));
  const pairs = players.flatMap((from, i) =>
    players.slice(0, i).map((to, j) => {
      const loss = j === (i ^ 1) ? 0 : random.integer(0, 200);
      return { from, to, value: prices[i] + prices[j] - loss };
    }),
  );
  return { format: 'costshare/1', kind: 'matching', players, pairs };
}

/** Separate triangles and a few more deals: somebody is always left out. */
function unstableMatching(size: number): object {
  const file = KIND_FILES.matching(new Random(size), size, AMOUNTS.whole, { density: 0.2 });
  for (let i = 0; i < size; i++) {
    const next = i % 3 === 2 ? i - 2 : i + 1;
    file.pairs.push({ from: `P${i + 1}`, to: `P${next + 1}`, value: 100 + (i % 7) });
  }
  return file;
}

const facilities = (size: number, plants: number) =>
  KIND_FILES.facilities(new Random(size), size, AMOUNTS.whole, { plants, pieces: 4 });

const bankruptcy = () => ({
  ...KIND_FILES.bankruptcy(new Random(1), 10_000, AMOUNTS.decimal),
  estate: 200_000,
});

const FILES: [name: string, seconds: number, file: () => object, status?: string][] = [
  ['facilities, 100 players, 3 plants', 5, () => facilities(100, 3)],
  ['facilities, 100 players, 3 plants, early bends', 5, () => earlyBends(100, 3)],
  ['facilities, 100 players, 3 plants, power curves', 5, () => powerCurves(100, 3), 'numerical'],
  ['facilities, 100 players, 3 plants, regions', 5, () => regions(100, 3)],
  ['facilities, 500 players, 10 plants', 120, () => facilities(500, 10)],
  ['facilities, 500 players, 10 plants, early bends', 120, () => earlyBends(500, 10)],
  ['Birmingham airport, 13,572 movements', 1, () => published('birmingham-airport')],
  ['bankruptcy, 10,000 claims', 1, bankruptcy],
  ['electoral college, 51 members', 5, () => published('us-electoral-college')],
  [
    'assignment, 50 buyers and 50 sellers',
    5,
    () => KIND_FILES.assignment(new Random(1), 100, upTo(1000), { density: 1 }),
  ],
  ['matching, 100 players, non-empty core', 10, () => stableMatching(100)],
  ['matching, 30 players, empty core', 10, () => unstableMatching(30)],
];

/** The source of cost functions of `indices`, over 64 players. */
const FUNCTIONS = {
  'economies of scale': `{
    const load = indices.reduce((sum, i) => sum + 1 + ((i * 37) % 101), 0);
    return load * (7000 - load);
  }`,
  coverage: `{
    const needed = new Set(indices.flatMap((i) => [i % 23, 23 + (i % 17), (i * i) % 59, 60 + (i >> 1)]));
    return [...needed].reduce((sum, item) => sum + 10 + ((item * 53) % 89), 0);
  }`,
  ring: `12 * new Set(indices.flatMap((i) => [i, (i + 1) % 64])).size`,
  bankruptcy: `Math.min(1200, indices.reduce((sum, i) => sum + 1 + ((i * 37) % 101), 0))`,
};

function ownFunction(bench: Bench, label: string, body: string): void {
  const name = `own submodular function, 64 players, ${label}`;
  if (!bench.wants(name)) return;
  const script = bench.scratch(
    'own.cjs',
    `const { defineGame, solve } = require(${JSON.stringify(join(bench.dist, 'library/index.cjs'))});
    const players = Array.from({ length: 64 }, (_, i) => 'P' + i);
    const game = defineGame({ players, submodular: true, cost: (members, indices) => ${body} });
    solve(game).then((solution) => console.log(JSON.stringify(solution)));`,
  );
  const { seconds, cpuSeconds, json, stderr } = bench.node([script], 60);
  bench.row({
    name,
    measured: secondsText(seconds),
    target: '5 s',
    met: json?.status === 'proved' && seconds <= 5,
    note: `${json?.status ?? (stderr.trim() || 'killed')}; CPU ${secondsText(cpuSeconds)}`,
  });
}

export default function kinds(bench: Bench): void {
  for (const [name, seconds, file, status = 'proved'] of FILES) {
    if (!bench.wants(name)) continue;
    const path = bench.scratch('kind.game.json', JSON.stringify(file()));
    bench.timed(name, ['solve', path], { seconds, statuses: [status] });
  }
  for (const [label, body] of Object.entries(FUNCTIONS)) ownFunction(bench, label, body);
}
