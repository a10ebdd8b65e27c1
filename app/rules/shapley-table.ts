/**
 * The exact Shapley value of a table.
 * Method: a group's weight depends only on its size, so it is enough to know, for each size, the sum
 * of all costs and the sum over the groups that hold each player. One pass adds every cost into two
 * small tables, by the low and by the high half of its bits; the players' sums come from those.
 * Cost: two additions a group, in floats, limb by limb, where the table allows; else in integers.
 */
import { Fraction } from '../numbers/fraction';
import { lcm } from '../numbers/integers';
import type { Run } from '../run';
import type { CostTable } from '../search/cost-table';

/** Up to 2^13 whole numbers of so many bits add up in floats without rounding. */
const LIMB_BITS = 40;

/** Sums of costs times `scale`, at `[size of the group][its bits in that half]`, row after row. */
interface HalfSums {
  low: bigint[];
  high: bigint[];
  scale: bigint;
}

export function tableShapley(table: CostTable, run: Run): Fraction[] {
  const { size } = table;
  const lowBits = size >> 1;
  const sum = table.whole || table.unrounded ? sumsInFloats : sumsInIntegers;
  const { low, high, scale } = sum(table, lowBits, run);

  const factorials = [1n];
  for (let k = 1; k <= size; k++) factorials.push(factorials[k - 1] * BigInt(k));
  /** The orders in which a given group of k players comes just before a given player. */
  const orders = (k: number) => (k < size ? factorials[k] * factorials[size - 1 - k] : 0n);

  const sharesOf = (sums: readonly bigint[], bits: number) =>
    Array.from({ length: bits }, (_, player) => {
      let added = 0n;
      for (let k = 1; k <= size; k++) {
        const sides = [0n, 0n];
        for (let half = 0; half < 1 << bits; half++) {
          sides[(half >> player) & 1] += sums[(k << bits) + half];
        }
        added += sides[1] * orders(k - 1) - sides[0] * orders(k);
      }
      return Fraction.of(added, factorials[size] * scale);
    });
  return [...sharesOf(low, lowBits), ...sharesOf(high, size - lowBits)];
}

/** Calls `add` with every group and its place in each of the two tables. */
function forEachGroup(
  size: number,
  lowBits: number,
  run: Run,
  add: (mask: number, lowPlace: number, highPlace: number) => void,
): void {
  const highBits = size - lowBits;
  const members = new Uint8Array(1 << highBits);
  for (let half = 1; half < members.length; half++) members[half] = members[half >> 1] + (half & 1);
  for (let high = 0; high < 1 << highBits; high++) {
    run.check();
    for (let low = 0; low < 1 << lowBits; low++) {
      const count = members[high] + members[low];
      add((high << lowBits) + low, (count << lowBits) + low, (count << highBits) + high);
    }
  }
}

/** Each float is cut into limbs, from the top, and the limbs are summed apart. */
function sumsInFloats(table: CostTable, lowBits: number, run: Run): HalfSums {
  const { size, floats, largest } = table;
  const top = Math.ceil(Math.log2(largest + 1)) + 1;
  const limbs: { unit: number; low: Float64Array; high: Float64Array }[] = [];
  const addLimb = () =>
    limbs.push({
      unit: 2 ** (top - LIMB_BITS * (limbs.length + 1)),
      low: new Float64Array((size + 1) << lowBits),
      high: new Float64Array((size + 1) << (size - lowBits)),
    });
  addLimb();
  forEachGroup(size, lowBits, run, (mask, lowPlace, highPlace) => {
    for (let rest = floats[mask], k = 0; rest !== 0; k++) {
      if (k === limbs.length) addLimb();
      const { unit, low, high } = limbs[k];
      const units = Math.trunc(rest / unit);
      rest -= units * unit;
      low[lowPlace] += units;
      high[highPlace] += units;
    }
  });

  const { numerator, denominator } = Fraction.fromFloat(limbs.at(-1)!.unit);
  const joined = (half: 'low' | 'high') =>
    Array.from(
      limbs[0][half],
      (_, place) =>
        numerator *
        limbs.reduce((sum, limb) => (sum << BigInt(LIMB_BITS)) + BigInt(limb[half][place]), 0n),
    );
  return { low: joined('low'), high: joined('high'), scale: table.scale * denominator };
}

function sumsInIntegers(table: CostTable, lowBits: number, run: Run): HalfSums {
  const { size } = table;
  let low = Array<bigint>((size + 1) << lowBits).fill(0n);
  let high = Array<bigint>((size + 1) << (size - lowBits)).fill(0n);
  let scale = 1n;
  forEachGroup(size, lowBits, run, (mask, lowPlace, highPlace) => {
    const { numerator, denominator } = table.exact(mask);
    if (scale % denominator !== 0n) {
      run.check();
      const factor = lcm(scale, denominator) / scale;
      [low, high] = [low, high].map((sums) => sums.map((sum) => sum * factor));
      scale *= factor;
    }
    const units = numerator * (scale / denominator);
    low[lowPlace] += units;
    high[highPlace] += units;
  });
  return { low, high, scale };
}
