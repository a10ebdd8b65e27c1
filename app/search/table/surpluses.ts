/**
 * All surpluses of a table in one pass, at about four operations a group.
 * Method: folding an array onto its lower half gives the minimum with and without its top bit, and
 * leaves the same problem for the other bits. Each block is folded once, for the pairs of a low and
 * a high player; minima by low half and by block are kept for the pairs within one half.
 */
import type { Scan } from './scan';

/** At `[inside * size + outside]`, equal to `scan.margin` of a worst group; Infinity on the diagonal. */
export function scanSurpluses(scan: Scan): Float64Array {
  const { low, high, bits, factor } = scan;
  const { floats, size } = scan.table;
  const surpluses = new Float64Array(size * size).fill(Infinity);
  const byLow = new Float64Array(low.length).fill(Infinity);
  const byBlock = new Float64Array(high.length);
  const margins = new Float64Array(low.length);
  const withBit = new Float64Array(size);
  const withoutBit = new Float64Array(size);
  const lower = (i: number, j: number, margin: number) => {
    if (margin < surpluses[i * size + j]) surpluses[i * size + j] = margin;
  };

  for (let block = 0; block < high.length; block++) {
    if ((block & 255) === 0) scan.run.check();
    const base = block << bits;
    const paid = high[block];
    for (let k = 0; k < low.length; k++) {
      const margin = (margins[k] = floats[base + k] * factor - low[k] - paid);
      if (margin < byLow[k]) byLow[k] = margin;
    }
    fold(margins, bits, withBit, withoutBit);
    byBlock[block] = margins[0];
    for (let j = bits; j < size; j++) {
      if ((block >>> (j - bits)) & 1) for (let i = 0; i < bits; i++) lower(j, i, withoutBit[i]);
      else for (let i = 0; i < bits; i++) lower(i, j, withBit[i]);
    }
  }

  const withinHalf = (minima: Float64Array, first: number, count: number) => {
    for (let top = count - 1; top > 0; top--) {
      const half = 2 ** top;
      fold(minima.slice(half, 2 * half), top, withBit, withoutBit);
      for (let k = 0; k < top; k++) lower(first + top, first + k, withoutBit[k]);
      fold(minima.slice(0, half), top, withBit, withoutBit);
      for (let k = 0; k < top; k++) lower(first + k, first + top, withBit[k]);
      for (let k = 0; k < half; k++) minima[k] = Math.min(minima[k], minima[half + k]);
    }
  };
  withinHalf(byLow, 0, bits);
  withinHalf(byBlock, bits, size - bits);
  return surpluses;
}

/** The minimum with and without each bit. It overwrites `values`, leaving their minimum first. */
function fold(values: Float64Array, bits: number, withBit: Float64Array, withoutBit: Float64Array) {
  for (let bit = bits - 1; bit >= 0; bit--) {
    const half = 1 << bit;
    let leastWith = Infinity;
    let leastWithout = Infinity;
    for (let k = 0; k < half; k++) {
      const without = values[k];
      const having = values[half + k];
      if (without < leastWithout) leastWithout = without;
      if (having < leastWith) leastWith = having;
      values[k] = having < without ? having : without;
    }
    withBit[bit] = leastWith;
    withoutBit[bit] = leastWithout;
  }
}
