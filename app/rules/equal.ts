/** The equal split: the same share for every player. */
import { Fraction } from '../numbers/fraction';
import { fromParties, totalCost } from './formula';
import type { Rule } from './rule';

export const equal: Rule = async (context) => {
  const { game } = context;
  const share = totalCost(context).div(Fraction.of(game.size));
  return fromParties(
    game,
    game.parties.map(() => share),
  );
};
