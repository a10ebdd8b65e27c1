/**
 * A solution of dense linear equations in whole numbers, with no fractions on the way.
 *
 * Method: elimination in which each step divides exactly by the pivot before, so that entries grow
 * no larger than determinants. Unknowns that are not needed are 0.
 * Cost: O(n³) operations on such numbers.
 * Source: E. H. Bareiss, Sylvester's identity and multistep integer-preserving Gaussian elimination
 * (1968).
 */
import { abs } from '../../numbers/integers';

/**
 * Each row ends with its right-hand side, and is changed in place. The unknowns are `values` over
 * `divisor`, which is positive. A row that contradicts the others is ignored.
 */
export function solveWhole(
  rows: bigint[][],
  unknowns: number,
): { values: bigint[]; divisor: bigint } {
  const pivots: { row: bigint[]; column: number }[] = [];
  let last = 1n;
  rows.forEach((row, r) => {
    // The largest pivot keeps the solution small.
    let column = 0;
    for (let k = 1; k < unknowns; k++) if (abs(row[k]) > abs(row[column])) column = k;
    if (unknowns === 0 || row[column] === 0n) return;
    const pivot = row[column];
    for (const below of rows.slice(r + 1)) {
      const factor = below[column];
      for (let k = 0; k <= unknowns; k++) {
        if (below[k] !== 0n || row[k] !== 0n)
          below[k] = (below[k] * pivot - row[k] * factor) / last;
      }
    }
    pivots.push({ row, column });
    last = pivot;
  });

  const divisor = abs(last);
  const values = Array<bigint>(unknowns).fill(0n);
  for (const { row, column } of pivots.reverse()) {
    const rest = values.reduce((left, value, k) => left - value * row[k], divisor * row[unknowns]);
    values[column] = rest / row[column];
  }
  return { values, divisor };
}
