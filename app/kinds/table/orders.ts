/** The four orders in which a bare list of values runs through the groups. */
import type { Order } from '../../game/file';

/** Calls `visit` with the bits of each non-empty group, and its position in the list. */
export function forEachInOrder(
  order: Order,
  size: number,
  visit: (mask: number, position: number) => void,
): void {
  const end = 2 ** size;
  let position = 0;

  const byDictionary = (mask: number, first: number): void => {
    for (let player = first; player < size; player++) {
      visit(mask | (1 << player), position++);
      byDictionary(mask | (1 << player), player + 1);
    }
  };
  const withMore = (mask: number, first: number, more: number): void => {
    for (let player = first; player <= size - more; player++) {
      if (more === 1) visit(mask | (1 << player), position++);
      else withMore(mask | (1 << player), player + 1, more - 1);
    }
  };

  if (order === 'binary') {
    for (let mask = 1; mask < end; mask++) visit(mask, position++);
  } else if (order === 'dictionary') {
    byDictionary(0, 0);
  } else if (order === 'size-lex') {
    for (let members = 1; members <= size; members++) withMore(0, 0, members);
  } else {
    for (let members = 1; members <= size; members++) {
      for (let mask = 2 ** members - 1; mask < end; mask = nextOfSameSize(mask)) {
        visit(mask, position++);
      }
    }
  }
}

/** The next larger number with as many bits set. */
function nextOfSameSize(mask: number): number {
  const lowest = mask & -mask;
  const carried = mask + lowest;
  return carried | ((mask ^ carried) >>> (33 - Math.clz32(lowest)));
}

/** The bits of the group at each position. */
export function masksInOrder(order: Order, size: number): Int32Array {
  const masks = new Int32Array(2 ** size - 1);
  forEachInOrder(order, size, (mask, position) => (masks[position] = mask));
  return masks;
}
