/**
 * Every pair of groups in a table that may break a property. Floats clear the others.
 * Cost: n 2^n for monotone, n² 2^n for convex (neighbouring groups are enough), 3^n for subadditive.
 */
import type { Sense } from '../../game/file';
import { groupOf } from '../../game/group';
import type { Run } from '../../run';
import type { CostTable } from '../../search/cost-table';
import type { GroupPair, Shape } from './violation';

/** Several seconds of work: all pairs of disjoint groups of 20 players. */
const MOST_SPLITS = 2e9;

type Confirm = (pair: GroupPair) => boolean;

/** A confirmed pair; null if there is none; undefined if there are too many pairs to try. */
export function scanTable(
  { floats, size, whole, largest }: CostTable,
  { shape, sense }: { shape: Shape; sense: Sense },
  confirm: Confirm,
  run: Run,
): GroupPair | null | undefined {
  // Sums of four whole numbers below 2^51 are exact. Otherwise a near tie goes to `confirm`.
  const doubt = whole && largest < 2 ** 51 ? 0 : -largest * 2 ** -48;
  const sign = sense === 'gain' ? -1 : 1;
  const all = 2 ** size - 1;
  let found: GroupPair | undefined;
  const breaks = (a: number, b: number) => confirm((found = [groupOf(a), groupOf(b)]));

  for (let mask = 1, splits = 0; mask <= all; mask++) {
    if (mask % 256 === 0) run.check();
    const cost = floats[mask];
    if (shape === 'subadditive') {
      const rest = mask & (mask - 1);
      for (let part = rest; part > 0; part = (part - 1) & rest, splits++) {
        if (cost - floats[part] - floats[mask ^ part] > doubt && breaks(mask ^ part, part))
          return found;
      }
      if (splits > MOST_SPLITS) return undefined;
      continue;
    }
    for (let members = mask; members > 0; members &= members - 1) {
      const smaller = mask ^ (members & -members);
      const added = cost - floats[smaller];
      if (shape === 'monotone') {
        if (-sign * added > doubt && breaks(smaller, mask)) return found;
        continue;
      }
      for (let later = members & (members - 1); later > 0; later &= later - 1) {
        const other = later & -later;
        const addedToFewer = floats[mask ^ other] - floats[smaller ^ other];
        if (added - addedToFewer > doubt && breaks(mask ^ other, smaller)) return found;
      }
    }
  }
  return null;
}
