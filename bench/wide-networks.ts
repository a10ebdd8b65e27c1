/** `shortest-path` routing and the integer search against their targets: whole process, proved. */
import { Random } from '../app/numbers/random';
import { randomTree } from './networks';
import type { Suite } from './harness';

const PEAK_MB = 2048;

/** Every pair of some random points in a square; the first point is the source. */
function plane(players: number): string {
  const random = new Random(players);
  const points = Array.from({ length: players + 1 }, () => [random.float(), random.float()]);
  const rows = points.flatMap(([x, y], i) =>
    points
      .slice(0, i)
      .map(([u, v], j) => `${j || 'source'},${i},${(1000 * Math.hypot(x - u, y - v)).toFixed(3)}`),
  );
  return ['from,to,cost', ...rows].join('\n');
}

const suite: Suite = (bench) => {
  const solve = (
    name: string,
    file: () => string | undefined,
    flags: string[],
    seconds: number,
  ) => {
    const path = bench.wants(name) && file();
    if (path) bench.timed(name, ['solve', path, ...flags], { seconds, peakMb: PEAK_MB });
  };
  const shortestPath = ['--routing', 'shortest-path'];
  const tree = (reach: number) => () => bench.scratch('tree.csv', randomTree(500, reach));
  solve('random tree, 500 players, shortest-path', tree(Infinity), shortestPath, 30);
  solve('deep tree, 500 players, shortest-path', tree(5), shortestPath, 30);
  solve('hanoi, shortest-path', () => bench.network('hanoi'), shortestPath, 10);
  solve('net3, shortest-path', () => bench.network('net3'), shortestPath, 300);

  const points = (players: number) => () => bench.scratch('plane.csv', plane(players));
  solve('40 points in a plane, own', points(40), ['--routing', 'own'], 120);
  solve('100 points in a plane, own', points(100), ['--routing', 'own'], 120);
  solve('modena, --search milp', () => bench.network('modena'), ['--search', 'milp'], 300);
};

export default suite;
