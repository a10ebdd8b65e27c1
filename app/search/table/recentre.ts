/**
 * Iterative refinement for tables. When amounts of 1e30 differ by 1, floats see one great tie and
 * every group needs exact arithmetic. Taking a good split off every cost, and off all later shares,
 * changes no margin, and leaves small numbers that floats can tell apart again.
 */
import { commonUnits, Fraction } from '../../numbers/fraction';
import type { Run } from '../../run';
import { tableOfFloats, tableOfRounded, type CostTable } from '../cost-table';
import { exactSums } from './halves';
import { allocateTable } from './kernel';

export interface Recentred {
  /** Each cost less its members' parts of the centre. */
  table: CostTable;
  centre: readonly Fraction[];
}

export function recentre(table: CostTable, shares: readonly Fraction[], run: Run): Recentred {
  // With whole costs, a whole centre keeps them whole, and then the floats are exact.
  const seemsWhole = shares.every((_, i) => table.exact(2 ** (i + 1) - 1).denominator === 1n);
  const centre = seemsWhole ? shares.map((share) => Fraction.of(share.floor())) : shares;
  const { units, scale } = commonUnits(centre);
  const paid = exactSums(units);
  const exact = (mask: number) => table.exact(mask).sub(Fraction.of(paid(mask), scale));

  const floats = allocateTable(table.size);
  let whole = true;
  for (let mask = 1; mask < floats.length; mask++) {
    if (mask % 4096 === 0) run.check();
    const rest = exact(mask);
    floats[mask] = rest.toNumber();
    whole &&= rest.denominator === 1n && Number.isSafeInteger(floats[mask]);
  }
  return { centre, table: whole ? tableOfFloats(floats) : tableOfRounded(floats, exact) };
}
