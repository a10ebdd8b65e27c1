/** The groups that keep one player's share from moving. */
import { forcing } from '../search/questions';
import type { GroupMargin } from '../search/search';
import type { Shares } from './split';
import type { Study } from './study';

/** So many searches look for the player that this one is most closely tied to. */
const RIVAL_SEARCHES = 6;

export interface Limits {
  /** The worst-off group that holds the player, and the worst-off one that does not. */
  inside: GroupMargin;
  outside: GroupMargin;
  /** The same against one member of `inside`, with whom cost could be traded without touching it. */
  against?: { rival: number; inside: GroupMargin; outside: GroupMargin };
}

export async function findLimits(
  study: Study,
  split: Shares,
  player: number,
  closely: boolean,
): Promise<Limits> {
  const { game, run } = study;
  const worst = split.worst!;
  const forced = forcing(game, await study.search(), split.shares, run);
  const isIn = worst.group.includes(player);
  const inside = isIn ? worst : forced([player], [])!;
  const outside = isIn ? forced([], [player])! : worst;

  // Each answer rules out everyone that it leaves out: their surplus is no larger than its margin.
  let partners = closely ? inside.group.filter((other) => other !== player) : [];
  let closest: { rival: number; inside: GroupMargin } | undefined;
  for (let asked = 0; asked < RIVAL_SEARCHES && partners.length > 0; asked++) {
    const rival = partners.reduce((a, b) => (Math.abs(b - player) < Math.abs(a - player) ? b : a));
    const found = forced([player], [rival])!;
    if (found.margin.gt((closest?.inside ?? inside).margin)) closest = { rival, inside: found };
    const members = new Set(found.group);
    partners = partners.filter((other) => members.has(other));
  }
  return {
    inside,
    outside,
    against: closest && { ...closest, outside: forced([closest.rival], [player])! },
  };
}
