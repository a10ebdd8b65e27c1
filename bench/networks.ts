/** Networks under `shared` routing against their targets: whole process, proved, under 2 GB. */
import { Random } from '../app/numbers/random';
import type { Suite } from './harness';

const PEAK_MB = 2048;

const UTILITIES = {
  hanoi: 1,
  net3: 3,
  ieee123: 3,
  mv_oberrhein: 3,
  balerma: 15,
  case533mt_hi: 15,
  ky3: 45,
  richmond: 45,
  gas_schutterwald: 90,
};

const TREES = [
  { players: 10_000, seconds: 3 },
  { players: 100_000, seconds: 40 },
];

/** Each node hangs from one of so many nodes before it: any of them, or one of the last few. */
const REACH = { random: Infinity, deep: 5 };

export function randomTree(players: number, reach: number): string {
  const random = new Random(players);
  const rows = Array.from({ length: players }, (_, k) => {
    const parent = random.integer(Math.max(0, k + 1 - reach), k);
    return `${parent || 'source'},${k + 1},${random.integer(1, 100_000) / 100}`;
  });
  return ['from,to,cost', ...rows].join('\n');
}

const suite: Suite = (bench) => {
  for (const [name, seconds] of Object.entries(UTILITIES)) {
    const file = bench.wants(name) && bench.network(name);
    if (file) bench.timed(name, ['solve', file], { seconds, peakMb: PEAK_MB });
  }
  for (const [shape, reach] of Object.entries(REACH)) {
    for (const { players, seconds } of TREES) {
      const name = `${shape} tree, ${players} players`;
      const file = bench.wants(name) && bench.scratch('tree.csv', randomTree(players, reach));
      if (file) bench.timed(name, ['solve', file], { seconds, peakMb: PEAK_MB });
    }
  }
};

export default suite;
