/**
 * The tau value: the point between two vectors at which the shares add up. One is the separable
 * costs M. The other adds each player's concession, the smallest gap c(S) - M(S) of a group that
 * holds it. The game must be quasi-balanced: no gap is negative, and the concessions cover the gap
 * of everyone. Method: a gap is a margin at the shares M, so a concession is one search.
 * Source: Tijs (1981); for convex games, Driessen and Tijs (1985).
 */
import { NotApplicableError, quote } from '../errors';
import { firstPlayers, playerNames } from '../game/parties';
import { Fraction } from '../numbers/fraction';
import { forcing } from '../search/questions';
import {
  aloneCosts,
  byPlayer,
  fromParties,
  separableCost,
  splitTheRest,
  sumOverPlayers,
  totalCost,
} from './formula';
import type { Rule, RuleContext } from './rule';

const refusal = (reason: string) =>
  new NotApplicableError(`The game is not quasi-balanced: ${reason}.`);

export const tau: Rule = async (context) => {
  const { game } = context;
  const total = totalCost(context);
  const separable = firstPlayers(game).map((player) => separableCost(context, player, total));
  const gap = total.sub(sumOverPlayers(game, separable));
  if (gap.sign < 0) {
    const size = game.sense === 'cost' ? 'more' : 'less';
    throw refusal(`what each player adds to everyone else comes to ${size} than the total`);
  }

  const { concessions, exact } = await concessionsAt(context, separable);
  if (sumOverPlayers(game, concessions).lt(gap)) {
    throw refusal(
      game.sense === 'cost'
        ? 'the most that each player can be asked to pay does not cover the total'
        : 'the least that each player can claim comes to more than the total',
    );
  }
  return fromParties(game, splitTheRest(game, total, separable, concessions)!, { exact });
};

async function concessionsAt(
  context: RuleContext,
  separable: readonly Fraction[],
): Promise<{ concessions: Fraction[]; exact: boolean }> {
  const { game, run } = context;
  // In a convex game a gap only grows with the group.
  if (game.size === 1 || game.uniqueness === 'convex') {
    const concessions = aloneCosts(context).map((alone, i) => alone.sub(separable[i]));
    return { concessions, exact: true };
  }
  // Everyone but one player has the gap of everyone, so the search misses nothing by leaving it out.
  const search = await context.search();
  const worstWith = forcing(game, search, byPlayer(game, separable), run);
  const gap = totalCost(context).sub(sumOverPlayers(game, separable));
  const concessions = firstPlayers(game).map((player, party) => {
    run.progress('Finding what each player can concede', party / separable.length);
    const { margin } = worstWith([player], [])!;
    if (margin.sign >= 0) return margin.min(gap);
    const name = quote(playerNames(game)[player]);
    throw refusal(`a group can offer ${name} better terms than what it adds to everyone else`);
  });
  return { concessions, exact: search.exact };
}
