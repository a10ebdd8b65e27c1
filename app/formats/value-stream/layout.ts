/** Where the values of a bare list go in a cost table. */
import { InputError } from '../../errors';
import type { Order, Sense } from '../../game/file';
import { forEachInOrder } from '../../kinds/table/orders';
import { checkTableSize } from '../../kinds/table/table-game';
import { tableOfFloats, type CostTable } from '../../search/cost-table';

export interface ListOptions {
  order: Order;
  sense: Sense;
}

/** The number of players that so many values describe. */
export function playersFor(count: number): number {
  const size = Math.floor(Math.log2(count + 1));
  checkTableSize(count > 2 ** size ? size + 1 : size);
  if (count === 0 || count > 2 ** size) {
    throw new InputError(
      `A list of ${count} values is no table: n players need 2^n - 1 values, or 2^n with a leading 0.`,
    );
  }
  return size;
}

/** Calls `place` with the bits of each value's group, in the order of the list; 0 for a leading 0. */
export function forEachValue(count: number, order: Order, place: (mask: number) => void): void {
  const size = playersFor(count);
  if (count === 2 ** size) place(0);
  forEachInOrder(order, size, place);
}

export function checkEmptyGroup(floats: Float64Array): void {
  if (floats[0] === 0) return;
  throw new InputError(`Of ${floats.length} values the first is the empty group's, and must be 0.`);
}

/** The table of floats that are each the nearest to a decimal, as whole numbers over a power of ten. */
export function scaleToWhole(floats: Float64Array, scale: number): CostTable {
  for (let mask = 1; mask < floats.length; mask++) floats[mask] = Math.round(floats[mask] * scale);
  return tableOfFloats(floats, BigInt(scale));
}
