/** Decides whether the core is empty: a split that nobody objects to, or groups that rule one out. */
import type { Game } from '../../game/game';
import { everyone } from '../../game/group';
import { leastCorePoint, type LeastCore } from '../../nucleolus/least-core';
import { Problem } from '../../nucleolus/problem';
import { Fraction } from '../../numbers/fraction';
import type { Run } from '../../run';
import { openSearch } from '../../search/open';

export type CoreFinding =
  | { shares: readonly Fraction[]; exact: boolean }
  | { objectors: LeastCore['groups']; margin: Fraction };

/** Above this many players, a convex game's own nucleolus is quicker than adding them one by one. */
const MANY_PLAYERS = 2000;

export async function decideCore(game: Game, convex: boolean, run: Run): Promise<CoreFinding> {
  if (convex && game.size > MANY_PLAYERS) {
    const nucleolus = await game.nucleolus?.(false, run, 'auto');
    if (nucleolus?.status === 'proved') return { shares: nucleolus.shares, exact: true };
  }
  if (convex || game.size === 1) return { shares: addedInTurn(game, run), exact: true };

  const search = await openSearch(game, 'auto', run);
  const start = search.start?.();
  if (start && search.at(start).worst().margin.sign >= 0)
    return { shares: start, exact: search.exact };
  const { shares, margin, groups } = await leastCorePoint(new Problem(game, search, false, run));
  const isEmpty = margin.lt(Fraction.fromFloat(-2 * (game.costError ?? 0)));
  return isEmpty ? { objectors: groups, margin } : { shares, exact: search.exact };
}

/** Each player pays what it adds to those before it, which is in a convex game's core (Shapley 1971). */
function addedInTurn(game: Game, run: Run): Fraction[] {
  const costs = everyone(game.size + 1).map(
    (count) => (run.check(), game.cost(everyone(count), run)),
  );
  return costs.slice(1).map((cost, i) => cost.sub(costs[i]));
}
