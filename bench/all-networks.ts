/** Every utility network, the wide ones included, with five minutes for each. */
import type { Suite } from './harness';

const NAMES = `net1 anytown hanoi net2 fossolo pescara net3 ieee123 mv_oberrhein heat_schutterwald
  modena ky3 rural ky5 balerma case533mt_hi ltown ky2 ky1 richmond ky10 ky4 exnet gas_schutterwald
  lv_schutterwald net6`.split(/\s+/);

const SECONDS = 300;

const suite: Suite = (bench) => {
  for (const name of NAMES) {
    const file = bench.wants(name) && bench.network(name);
    if (!file) continue;
    const args = ['solve', file, '--time-limit', `${SECONDS}`];
    bench.timed(name, args, { seconds: SECONDS, peakMb: 2048 });
  }
};

export default suite;
