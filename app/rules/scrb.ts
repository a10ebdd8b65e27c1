/**
 * Separable costs, remaining benefits (SCRB), and its form without benefits, alternate cost avoided.
 * Each player pays its separable cost s = c(N) - c(N without i). The rest is split in proportion to
 * min(benefit, c(i)) - s. Cost: two groups per party. Exact.
 * Source: Young, Okada and Hashimoto (1982).
 */
import { NotApplicableError, quote } from '../errors';
import type { Allocation } from '../game/allocation';
import { readNonNegative } from '../game/fields';
import { firstPlayers } from '../game/parties';
import type { Fraction } from '../numbers/fraction';
import { listText } from '../text/lists';
import { aloneCosts, fromParties, separableCost, splitTheRest, totalCost } from './formula';
import type { Rule, RuleContext } from './rule';

export const aca: Rule = async (context) => byRemainder(context, aloneCosts(context));

export const scrb: Rule = async (context) => {
  const { game } = context;
  const ceilings = aloneCosts(context).map((alone, i) => {
    const { name, attributes } = game.parties[i];
    if (attributes.benefit === undefined) return alone;
    if (game.sense === 'gain') {
      throw new NotApplicableError(
        'A benefit limits what a player would pay, so it has no meaning in a gain game. The rule aca leaves benefits out.',
      );
    }
    const place = ['players', i, 'benefit'];
    return alone.min(readNonNegative(attributes.benefit, place, `the benefit of ${quote(name)}`));
  });
  return byRemainder(context, ceilings);
};

/** @param ceilings The most that each party would pay. */
function byRemainder(context: RuleContext, ceilings: readonly Fraction[]): Allocation {
  const { game } = context;
  const total = totalCost(context);
  const separable = firstPlayers(game).map((player) => separableCost(context, player, total));
  const remaining = ceilings.map((ceiling, i) => ceiling.sub(separable[i]));
  const shares = splitTheRest(game, total, separable, remaining);
  if (!shares) {
    throw new NotApplicableError(
      'The remaining benefits add up to 0, so they give no proportions in which to split the rest.',
    );
  }
  const losers = game.parties.filter((_, i) => remaining[i].sign < 0).map(({ name }) => name);
  const note = `The remaining benefit is negative for ${listText(losers, 5)}. The formula still gives a split, but it assumes that every player is worth including.`;
  return { ...fromParties(game, shares), ...(losers.length > 0 && { notes: [note] }) };
}
