/**
 * A sum over a group is the sum over its low bits plus the sum over its high bits. With both halves
 * tabulated, a pass over the table reads it once, in blocks that share their high half.
 */

/** Blocks of 2^10 floats: the low sums stay in the first-level cache beside the stream. `kernel.wat` relies on it. */
export const LOW_BITS = 10;

export const lowBits = (size: number): number => Math.min(size, LOW_BITS);

export interface Halves<List> {
  low: List;
  high: List;
}

function subsetSums<List extends Float64Array | Int32Array>(
  values: ArrayLike<number>,
  first: number,
  sums: List,
): List {
  for (let bit = 1, i = first; bit < sums.length; bit *= 2, i++) {
    for (let k = 0; k < bit; k++) sums[bit + k] = sums[k] + values[i];
  }
  return sums;
}

export function floatHalves(values: ArrayLike<number>): Halves<Float64Array> {
  const bits = lowBits(values.length);
  return {
    low: subsetSums(values, 0, new Float64Array(2 ** bits)),
    high: subsetSums(values, bits, new Float64Array(2 ** (values.length - bits))),
  };
}

/** Sums in 32-bit wrapping arithmetic. */
export function wrappingHalves(values: Int32Array): Halves<Int32Array> {
  const bits = lowBits(values.length);
  return {
    low: subsetSums(values, 0, new Int32Array(2 ** bits)),
    high: subsetSums(values, bits, new Int32Array(2 ** (values.length - bits))),
  };
}

/** The exact sum over a group's bits. Halves are worked out when first needed. */
export function exactSums(values: readonly bigint[]): (mask: number) => bigint {
  const bits = lowBits(values.length);
  const half = (first: number, count: number) => {
    const sums = new Array<bigint | undefined>(2 ** count);
    sums[0] = 0n;
    const sum = (k: number): bigint =>
      (sums[k] ??= sum(k & (k - 1)) + values[first + 31 - Math.clz32(k & -k)]);
    return sum;
  };
  const low = half(0, bits);
  const high = half(bits, values.length - bits);
  return (mask) => low(mask & ((1 << bits) - 1)) + high(mask >>> bits);
}
