/** Tables from `.npy` files: the whole process, proof check included, beside the textbook LP. */
import { rmSync } from 'node:fs';
import { loadHighs } from '../app/lp/highs';
import { Run } from '../app/run';
import { tableOfFloats } from '../app/search/cost-table';
import { allocateTable } from '../app/search/table/kernel';
import { Scan } from '../app/search/table/scan';
import { secondsText, type Bench, type Suite } from './harness';
import { FAMILIES, LIST_FLAGS, npyBytes, tableValues, type FamilyName } from './table-families';

const TARGET_SECONDS = new Map([
  [18, 0.2],
  [20, 0.5],
  [22, 1],
  [25, 5],
]);
const BASELINE_PLAYERS = 18;
const BASELINE_LIMIT = 60;

/** Seconds for HiGHS to solve the first LP of the nucleolus with a row for every group. */
async function textbookFirstLp(values: Float64Array, size: number): Promise<number> {
  const highs = await loadHighs();
  const { infinity } = highs;
  const starts = new Int32Array(values.length + 1);
  const indices: number[] = [];
  for (let mask = 1; mask <= values.length; mask++) {
    for (let i = 0; i < size; i++) if ((mask >> i) & 1) indices.push(i);
    if (mask < values.length) indices.push(size);
    starts[mask] = indices.length;
  }
  const model = highs.createModel();
  try {
    model.options.set({ output_flag: false, time_limit: BASELINE_LIMIT });
    const lower = Array.from({ length: size }, (_, i) => values[2 ** i - 1]);
    model.addVars([...lower, -infinity], Array<number>(size + 1).fill(infinity));
    model.changeColsCost({ kind: 'set', indices: [size] }, [1]);
    model.addRows({
      lower: values,
      upper: values.map((value, row) => (row === values.length - 1 ? value : infinity)),
      matrix: {
        format: 'csr',
        numRows: values.length,
        numCols: size + 1,
        starts,
        indices: Int32Array.from(indices),
        values: new Float64Array(indices.length).fill(1),
      },
    });
    const began = performance.now();
    model.run();
    return (performance.now() - began) / 1000;
  } finally {
    model.dispose();
  }
}

function bestMs(work: () => unknown): number {
  const times = Array.from({ length: 5 }, () => {
    const began = performance.now();
    work();
    return performance.now() - began;
  });
  return Math.min(...times);
}

function plainSum(floats: Float64Array): number {
  let [a, b, c, d] = [0, 0, 0, 0];
  for (let k = 0; k < floats.length; k += 4) {
    a += floats[k];
    b += floats[k + 1];
    c += floats[k + 2];
    d += floats[k + 3];
  }
  return a + b + c + d;
}

function scanAgainstSum(bench: Bench, size: number): void {
  const name = `one scan, ${size} players`;
  if (!bench.wants(name)) return;
  const floats = allocateTable(size);
  floats.set(tableValues('uniform', size), 1);
  const scanOf = (costs: Float64Array) => {
    const scan = new Scan(tableOfFloats(costs), Array<number>(size).fill(0), 1, new Run());
    return bestMs(() => scan.below(0, () => 0));
  };
  bench.row({
    name,
    measured: `${scanOf(floats).toFixed(1)} ms`,
    note: `plain sum ${bestMs(() => plainSum(floats)).toFixed(1)} ms; without SIMD ${scanOf(floats.slice()).toFixed(1)} ms`,
  });
}

const tables: Suite = async (bench) => {
  if (bench.wants('empty Node process')) {
    bench.row({
      name: 'empty Node process',
      measured: secondsText(bench.node([bench.scratch('empty.cjs', '')]).seconds),
    });
  }
  for (const [size, seconds] of TARGET_SECONDS) {
    for (const family of Object.keys(FAMILIES) as FamilyName[]) {
      const name = `${size} players, ${family}`;
      if (!bench.wants(name)) continue;
      const values = tableValues(family, size);
      const path = bench.scratch('table.npy', npyBytes(values));
      const peakMb = (2 * values.byteLength) / 2 ** 20 + 200;
      const ours = bench.timed(name, ['solve', path, ...LIST_FLAGS], { seconds, peakMb })!;
      rmSync(path);
      if (size !== BASELINE_PLAYERS) continue;
      const baseline = await textbookFirstLp(values, size);
      bench.row({
        name: `${name}: the textbook's first LP`,
        measured: `${baseline >= BASELINE_LIMIT ? 'over ' : ''}${secondsText(baseline)}, ${Math.round(baseline / ours.seconds)} times ours`,
        target: '10 times',
        met: baseline >= 10 * ours.seconds,
      });
    }
  }
  scanAgainstSum(bench, 20);
  scanAgainstSum(bench, 25);
};

export default tables;
