/**
 * Where the core and the prekernel share a single point, that point is the nucleolus (Faigle, Kern
 * and Kuipers 2001, Theorem 2.1). That is so in convex games (Maschler, Peleg and Shapley 1972) and
 * in spanning-tree games (Granot and Huberman 1984), and balanced surpluses are then a whole proof.
 */
import { quote } from '../errors';
import type { Game } from '../game/game';
import { memberNames } from '../game/parties';
import type { Fraction } from '../numbers/fraction';
import { surplusesAt } from '../paper/surpluses';
import type { Run } from '../run';
import type { Search } from '../search/search';

export const BALANCED_SURPLUSES = 'core-and-prekernel';

/** The condition that fails, or null. */
export function checkBalancedSurpluses(
  game: Game,
  search: Search,
  shares: readonly Fraction[],
  run: Run,
): string | null {
  if (!game.uniqueness)
    return 'This game is not known to have only one point in both its core and its prekernel.';
  const { pairs, unbalanced } = surplusesAt(game, search, shares, run);
  if (pairs[0]?.margin.sign < 0) {
    return `${quote(memberNames(game, pairs[0].group).join(' + '))} would do better alone.`;
  }
  if (!unbalanced) return null;
  const [first, second] = memberNames(game, [unbalanced.inside, unbalanced.outside]).map(quote);
  return `The surplus of ${first} against ${second} is ${unbalanced.margin}, and the opposite one is ${unbalanced.opposite.margin}.`;
}
