import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Random } from '../../app/numbers/random';
import { Run } from '../../app/run';
import { tableOfFloats } from '../../app/search/cost-table';
import { allocateTable, survey } from '../../app/search/table/kernel';
import { Scan } from '../../app/search/table/scan';
import { compileKernel, kernelBytesFile } from '../../scripts/build/compile-kernel.mjs';

test('the bytes are those of the source', async () => {
  expect(readFileSync(kernelBytesFile, 'utf8')).toBe(await compileKernel());
});

test.each([14, 17])(
  'the SIMD scan of %i players visits exactly the groups below the bar',
  (size) => {
    const random = new Random(size);
    const floats = allocateTable(size);
    expect(floats.buffer.byteLength).toBeGreaterThan(floats.byteLength);
    floats.forEach((_, mask) => (floats[mask] = mask && random.integer(-50, 50) / 7));
    const shares = Array.from({ length: size }, () => random.integer(-3, 3) / 3);
    const scan = new Scan(tableOfFloats(floats), shares, 3, new Run());
    const masks = [...floats.keys()].slice(1, -1);
    const ascending = Float64Array.from(masks, (mask) => scan.margin(mask)).sort();
    for (const bar of [ascending[0], ascending[40], ascending[5000], Infinity]) {
      const visited = [];
      scan.below(bar, (mask) => (visited.push(mask), bar));
      expect(visited.join()).toBe(masks.filter((mask) => scan.margin(mask) < bar).join());
    }
  },
);

test.each([3, 17])('a survey of %i players sees every float', (size) => {
  const floats = allocateTable(size).fill(4, 1);
  expect(survey(floats, -1)).toEqual({ largest: 4, smallest: 4, whole: true });
  expect(floats.at(-1)).toBe(-4);
  floats.set([0.5, -9], floats.length - 3);
  expect(survey(floats)).toEqual({ largest: 9, smallest: 0.5, whole: false });
  floats[2] = NaN;
  expect(survey(floats).largest).toBeNaN();
});
