/**
 * Completes a table: an unlisted group costs as much as its cheapest partition into listed groups.
 * Method: the part that holds a group's first player is tried in every way, smaller groups first.
 * Cost: for each group, the fewer of its subsets and the listed groups. Exact.
 */
import { LimitError } from '../../errors';
import { maskOf } from '../../game/group';
import { LIMITS } from '../../limits';
import { commonUnits, Fraction } from '../../numbers/fraction';
import { abs } from '../../numbers/integers';
import { tableOfFloats, tableOfFractions, type CostTable } from '../../search/cost-table';
import type { ListedGroup } from '../../search/list-search';
import { allocateTable } from '../../search/table/kernel';

/** About ten seconds of work. */
const MOST_TRIES = 4e9;

export function completeByBestSplit(size: number, list: readonly ListedGroup[]): CostTable {
  const end = 2 ** size;
  if (size > LIMITS.listedPlayers || Math.min(3 ** size, end * list.length) / 2 > MOST_TRIES) {
    throw new LimitError(
      `Splitting every unlisted group of ${size} players into ${list.length} listed ones is too much work (it is done for up to ${LIMITS.listedPlayers} players with a short list). Use "missing": "ignore".`,
    );
  }
  const masks = list.map(({ group }) => maskOf(group));
  const { units, scale } = commonUnits(list.map(({ cost }) => cost));
  const fitsFloats = scale < 2n ** 47n && units.every((value) => abs(value) < 2n ** 47n);
  if (fitsFloats) {
    const floats = allocateTable(size);
    floats.set(split(size, masks, units.map(Number), 0, (a, b) => a + b));
    return tableOfFloats(floats, scale);
  }
  const best = split(size, masks, units, 0n, (a, b) => a + b);
  return tableOfFractions(best.map((value) => Fraction.of(value, scale)));
}

function split<T extends number | bigint>(
  size: number,
  masks: readonly number[],
  costs: readonly T[],
  zero: T,
  add: (a: T, b: T) => T,
): T[] {
  const end = 2 ** size;
  const position = new Int32Array(end).fill(-1);
  const byFirstPlayer = Array.from({ length: size }, (): number[] => []);
  masks.forEach((mask, k) => {
    position[mask] = k;
    byFirstPlayer[31 - Math.clz32(mask & -mask)].push(mask);
  });

  const best = new Array<T>(end).fill(zero);
  const members = new Uint8Array(end);
  for (let mask = 1; mask < end; mask++) {
    const first = mask & -mask;
    const rest = mask ^ first;
    members[mask] = members[rest] + 1;
    let least = add(costs[position[first]], best[rest]);
    const tryPart = (part: number) => {
      const cost = add(costs[position[part]], best[mask ^ part]);
      if (cost < least) least = cost;
    };
    const listed = byFirstPlayer[31 - Math.clz32(first)];
    if (listed.length < 1 << members[rest]) {
      for (const part of listed) if ((part & mask) === part) tryPart(part);
    } else {
      for (let others = rest; others > 0; others = (others - 1) & rest) {
        if (position[others | first] >= 0) tryPart(others | first);
      }
    }
    best[mask] = least;
  }
  // A listed group keeps its own amount, even where a split of it is cheaper.
  masks.forEach((mask, k) => (best[mask] = costs[k]));
  return best;
}
