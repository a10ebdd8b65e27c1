/**
 * Nucleolus of a matching game whose core is not empty, as that of an assignment game never is.
 *
 * Method: the sequential LP over single players and pairs alone. If none of them objects to its
 * answer, every other group's margin is a sum of theirs, so that group can be left out.
 * Source: G. Huberman, The nucleolus and the essential coalitions (1980).
 */
import type { Allocation } from '../../game/allocation';
import type { Game } from '../../game/game';
import { Problem } from '../../nucleolus/problem';
import { sequentialLp } from '../../nucleolus/sequential-lp';
import type { Run } from '../../run';
import { listSearch } from '../../search/list-search';
import { requireSolvable } from '../common/players';
import type { Market } from './market';

/** Null if the core is empty. */
export async function nucleolusInCore(
  game: Game,
  market: Market,
  run: Run,
): Promise<Allocation | null> {
  requireSolvable(game);
  const search = listSearch(game.size, market.singlesAndPairs(), run);
  const small: Game = { ...game, isListed: (group) => group.length <= 2 };
  const answer = await sequentialLp(new Problem(small, search, false, run));
  return answer.worst && answer.worst.margin.sign < 0 ? null : answer;
}
