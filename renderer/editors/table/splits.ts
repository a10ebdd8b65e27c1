/**
 * Finds groups that do worse together than apart, which is usually a typing error.
 * Method: a group of up to ten is split in two in every way; a larger one sheds one or two members.
 * Every group is also split into its single members. Floats pick the best split, and fractions
 * decide whether it is really better.
 */
import type { Sense } from '../../../app/game/file';
import { groupOf } from '../../../app/game/group';
import { parseAmount } from '../../../app/numbers/amount';
import { Fraction } from '../../../app/numbers/fraction';
import { roughAmount } from '../amounts';
import type { TableRows } from './groups';

const FULLY_SPLIT_MEMBERS = 10;
/** Far above the rounding error of a sum of thirty floats. */
const CLOSE_CALL = 1e-12;

export interface Split {
  rows: number[];
  total: Fraction;
}

export function betterSplit(table: TableRows, sense: Sense, row: number): Split | null {
  const groups = table.groups();
  const sign = sense === 'cost' ? 1 : -1;
  const own = sign * roughAmount(table.amount(row));
  if (!groups || Number.isNaN(own)) return null;
  const mask = groups.masks[row];
  const singles = groupOf(mask).map((player) => 1 << player);
  if (singles.length < 2) return null;

  const costOf = (part: number) => {
    const partRow = groups.rowOf(part);
    return partRow < 0 ? NaN : sign * roughAmount(table.amount(partRow));
  };
  let best = singles;
  let least = singles.reduce((sum, single) => sum + costOf(single), 0);
  if (Number.isNaN(least)) least = Infinity;
  forEachPart(mask, singles, (part) => {
    const cost = costOf(part) + costOf(mask ^ part);
    if (cost < least) [least, best] = [cost, [part, mask ^ part]];
  });
  if (least > own + CLOSE_CALL * Math.abs(own)) return null;

  const rows = best.map(groups.rowOf);
  const total = Fraction.sum(rows.map((part) => parseAmount(table.amount(part))));
  return total.compare(parseAmount(table.amount(row))) === -sign ? { rows, total } : null;
}

function forEachPart(mask: number, singles: number[], visit: (part: number) => void): void {
  if (singles.length > FULLY_SPLIT_MEMBERS) {
    singles.forEach((one, k) => singles.slice(k).forEach((other) => visit(one | other)));
    return;
  }
  const rest = mask ^ singles[0];
  for (let others = rest; others > 0; others = (others - 1) & rest) visit(mask ^ others);
}
