/** The total in proportion to an attribute of the players, or to their stand-alone amounts. */
import { InputError, NotApplicableError, quote } from '../errors';
import { readNonNegative } from '../game/fields';
import type { Game } from '../game/game';
import { Fraction } from '../numbers/fraction';
import { listText } from '../text/lists';
import { aloneCosts, fromParties, splitTheRest, totalCost } from './formula';
import type { Rule } from './rule';

export const proportional: Rule = async (context) => {
  const { game } = context;
  const { by } = context.options;
  const weights = by === undefined ? aloneCosts(context) : readAttribute(game, by);
  const total = totalCost(context);
  if (game.size === 1) return fromParties(game, [total]);

  const what = by === undefined ? 'stand-alone amounts' : `amounts of ${quote(by)}`;
  const advice = by === undefined ? ' Split by an attribute of the players instead (--by).' : '';
  if (weights.some(({ sign }) => sign < 0) && weights.some(({ sign }) => sign > 0)) {
    throw new NotApplicableError(
      `The ${what} differ in sign, so they give no proportions.${advice}`,
    );
  }
  const shares = splitTheRest(
    game,
    total,
    weights.map(() => Fraction.ZERO),
    weights,
  );
  if (!shares)
    throw new NotApplicableError(`The ${what} are all 0, so they give no proportions.${advice}`);
  return fromParties(game, shares);
};

/** An attribute that every party must have, and none below 0. */
export function readAttribute({ parties }: Game, attribute: string): Fraction[] {
  const known = new Set(parties.flatMap(({ attributes }) => Object.keys(attributes)));
  if (!known.has(attribute)) {
    const offer = known.size > 0 ? `; they have ${listText([...known].map(quote), 8)}` : '';
    throw new InputError(`no player has the attribute ${quote(attribute)}${offer}`, ['by']);
  }
  return parties.map(({ name, attributes }, i) => {
    const place = ['players', i, attribute];
    if (!Object.hasOwn(attributes, attribute)) {
      throw new InputError(`${quote(name)} has no ${quote(attribute)} to split by`, place);
    }
    return readNonNegative(attributes[attribute], place, `the ${attribute} of ${quote(name)}`);
  });
}
