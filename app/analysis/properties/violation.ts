/** What it means for two groups to break a property, in the engine's sign. */
import type { Game } from '../../game/game';
import type { Group } from '../../game/group';
import { signed } from '../../game/parties';
import { Fraction } from '../../numbers/fraction';
import type { Run } from '../../run';

export type Shape = 'convex' | 'subadditive' | 'monotone';

/** For `subadditive` they are disjoint; for `monotone` the first is a part of the second. */
export type GroupPair = readonly [Group, Group];

export const union = ([a, b]: GroupPair): Group => [...new Set([...a, ...b])].sort((i, j) => i - j);

export function intersection([a, b]: GroupPair): Group {
  const members = new Set(b);
  return a.filter((player) => members.has(player));
}

/** The groups whose amounts show a violation: the pair, then their union and their intersection. */
export function groupsInvolved(shape: Shape, pair: GroupPair): Group[] {
  if (shape === 'monotone') return [...pair];
  return shape === 'convex' ? [...pair, union(pair), intersection(pair)] : [...pair, union(pair)];
}

/** Exact, and false where the rounding of irrational costs could be to blame. */
export function violates(game: Game, shape: Shape, pair: GroupPair, run: Run): boolean {
  run.check();
  const groups = groupsInvolved(shape, pair);
  if (game.isListed && !groups.every(game.isListed)) return false;
  const [first, second, ...joined] = groups.map((group) => game.cost(group, run));
  const excess =
    shape === 'monotone'
      ? signed(game, first.sub(second))
      : Fraction.sum(joined).sub(first).sub(second);
  return excess.gt(Fraction.fromFloat(4 * (game.costError ?? 0)));
}
