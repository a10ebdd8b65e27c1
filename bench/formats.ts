/** Importing a table of 16 players in each layout, and how the time grows with the rows. */
import { groupOf } from '../app/game/group';
import { Random } from '../app/numbers/random';
import { secondsText, type Bench, type Suite } from './harness';

const NAMES = Array.from({ length: 16 }, (_, k) => `Town ${String.fromCharCode(65 + k)}`);
const TARGET_SECONDS = 2;
const MOST_GROWTH = 12;

function rowsOf(write: (group: number[], cost: number) => string): string {
  const random = new Random(1);
  return Array.from({ length: 2 ** NAMES.length - 1 }, (_, k) => {
    const group = groupOf(k + 1);
    return write(group, 1000 * Math.sqrt(group.length) + random.integer(0, 9999) / 100);
  }).join('\n');
}

const names = (group: number[], joiner: string) => group.map((k) => NAMES[k]).join(joiner);

const TABLES: Record<string, () => string> = {
  'names joined by +': () =>
    `group,cost\n${rowsOf((group, cost) => `${names(group, '+')},${cost.toFixed(2)}`)}`,
  'quoted names, decimal commas, currency': () =>
    `Study\n\nGroup;Cost\n${rowsOf((group, cost) => `"{${names(group, ', ')}}";${cost.toFixed(2).replace('.', ',')} €`)}`,
  'a column for each player': () =>
    `${NAMES},cost\n${rowsOf((group, cost) => `${NAMES.map((_, k) => Number(group.includes(k)))},${cost.toFixed(2)}`)}`,
};

function edgeList(rows: number): string {
  const random = new Random(2);
  const node = (k: number) => (k === 0 ? 'source' : `n${k}`);
  const lines = Array.from(
    { length: rows },
    (_, k) => `${node(random.integer(0, k))},${node(k + 1)},${random.integer(1, 99_999) / 100}`,
  );
  return `from,to,cost\n${lines.join('\n')}`;
}

/** Random groups of 20 players, with every single player and the total. */
function groupList(rows: number): string {
  const masks = new Set(Array.from({ length: 20 }, (_, k) => 1 << k)).add(2 ** 20 - 1);
  for (const random = new Random(3); masks.size < rows;) masks.add(random.integer(1, 2 ** 20 - 1));
  const lines = [...masks].map(
    (mask) =>
      `${groupOf(mask)
        .map((k) => `P${k}`)
        .join('+')},${mask % 997}`,
  );
  return `group,cost\n${lines.join('\n')}`;
}

const convert = (bench: Bench, text: string) => [
  'convert',
  bench.scratch('in.csv', text),
  bench.scratch('out.game.json', ''),
];

function growth(bench: Bench, name: string, write: (rows: number) => string, flags: string[] = []) {
  if (!bench.wants(name)) return;
  const [few, many] = [20_000, 200_000].map((rows) =>
    bench.cli([...convert(bench, write(rows)), ...flags]),
  );
  const factor = many.seconds / few.seconds;
  bench.row({
    name,
    measured: `${factor.toFixed(1)} times`,
    target: `${MOST_GROWTH} times`,
    met: few.code === 0 && many.code === 0 && factor <= MOST_GROWTH,
    note: `${secondsText(few.seconds)} and ${secondsText(many.seconds)}; CPU ${secondsText(few.cpuSeconds)} and ${secondsText(many.cpuSeconds)}`,
  });
}

const suite: Suite = (bench) => {
  for (const [layout, write] of Object.entries(TABLES)) {
    const name = `Import 65,535 rows of CSV: ${layout}`;
    if (bench.wants(name)) bench.timed(name, convert(bench, write()), { seconds: TARGET_SECONDS });
  }
  growth(bench, 'Import 200,000 groups against 20,000', groupList, ['--missing', 'ignore']);
  growth(bench, 'Import 200,000 edges against 20,000', edgeList);
};

export default suite;
