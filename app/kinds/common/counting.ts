/**
 * Shapley value of a game in which what a player adds depends only on the weight of those before it.
 *
 * Method: count the groups of each size and weight once; take one player out of these counts by
 * running the same recurrence backwards.
 * Cost: n² times the number of different weights that groups have below the ceiling. Exact.
 * Source: I. Mann and L. S. Shapley, Values of large games VI (1962), after an idea of D. G. Cantor.
 */
import { Fraction } from '../../numbers/fraction';
import type { Run } from '../../run';

/** A few seconds of work. */
const MOST_STEPS = 1e8;
const MOST_COUNTS = 4e6;

/** A player adds `adds(own, before)`, and nothing from the ceiling on. Null if it is too much work. */
export function shapleyByCounting(
  weights: readonly bigint[],
  ceiling: bigint,
  adds: (own: bigint, before: bigint) => bigint,
  run: Run,
): Fraction[] | null {
  const size = weights.length;
  const positions = reachableSums(
    weights,
    ceiling,
    Math.min(MOST_STEPS / size, MOST_COUNTS) / size,
  );
  if (!positions) return null;
  const sums = [...positions.keys()];
  const lighterBy = (weight: bigint) => sums.map((sum) => positions.get(sum - weight) ?? -1);

  const counts = weights.map((_, members) => sums.map((sum) => (members || sum ? 0n : 1n)));
  weights.forEach((weight, before) => {
    run.check();
    const lighter = lighterBy(weight);
    for (let members = Math.min(before + 1, size - 1); members > 0; members--) {
      const [row, fewer] = [counts[members], counts[members - 1]];
      lighter.forEach((s, k) => s >= 0 && fewer[s] !== 0n && (row[k] += fewer[s]));
    }
  });

  const factorials = [1n];
  for (let k = 1; k <= size; k++) factorials.push(factorials[k - 1] * BigInt(k));
  const valueOf = (weight: bigint): Fraction => {
    run.check();
    const lighter = lighterBy(weight);
    const added = sums.map((sum) => adds(weight, sum));
    let others = sums.map(() => 0n);
    let total = 0n;
    counts.forEach((row, members) => {
      others = row.map((count, k) => (lighter[k] < 0 ? count : count - others[lighter[k]]));
      const sum = others.reduce((all, count, k) => (added[k] ? all + count * added[k] : all), 0n);
      total += sum * factorials[members] * factorials[size - 1 - members];
    });
    return Fraction.of(total, factorials[size]);
  };
  const values = new Map([...new Set(weights)].map((weight) => [weight, valueOf(weight)]));
  return weights.map((weight) => values.get(weight)!);
}

/** Numbers the weights that groups have below the ceiling; null if there are more than `most`. */
function reachableSums(
  weights: readonly bigint[],
  ceiling: bigint,
  most: number,
): Map<bigint, number> | null {
  const positions = new Map([[0n, 0]]);
  for (const weight of weights) {
    for (const sum of [...positions.keys()].map((lighter) => lighter + weight)) {
      if (sum < ceiling && !positions.has(sum)) positions.set(sum, positions.size);
    }
    if (positions.size > most) return null;
  }
  return positions;
}
