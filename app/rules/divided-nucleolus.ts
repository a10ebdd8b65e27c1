/**
 * The nucleolus of margins that are divided by a group's size (per capita: Grotte 1970), by its own
 * amount (Lemaire 1984) or by its savings (Young, Okada and Hashimoto 1982). A group whose divisor is
 * 0 only needs a margin of at least 0. Method: the exact sequential LP, with the divisor on the level.
 */
import { NotApplicableError, quote } from '../errors';
import type { Allocation } from '../game/allocation';
import { readChoice } from '../game/fields';
import { groupOf, groupSum, type Group } from '../game/group';
import { firstPlayers, memberNames, signed } from '../game/parties';
import type { Divisor } from '../nucleolus/exact-pass';
import { Problem } from '../nucleolus/problem';
import { exactSequentialLp } from '../nucleolus/sequential-lp';
import { Fraction, toFloats } from '../numbers/fraction';
import { tabulate } from '../search/cost-table';
import { everyGroup } from '../search/every-group';
import type { Search } from '../search/search';
import { floatHalves } from '../search/table/halves';
import { dividedByParty } from './divided-by-party';
import { aloneCosts, byPlayer } from './formula';
import { requireImputation } from './nucleolus';
import type { Rule, RuleContext } from './rule';

const { ZERO, ONE } = Fraction;

export const perCapitaNucleolus: Rule = (context) =>
  solveDivided(context, { cost: ZERO, players: Array<Fraction>(context.game.size).fill(ONE) });

export const proportionalNucleolus: Rule = async (context) => {
  const { game, options } = context;
  const on = readChoice(options.on ?? 'value', ['value', 'savings'], ['on']);
  // Dividing by the largest amount changes no order, and keeps the level at the scale of the shares.
  const part = ONE.div(game.costBound.sign ? game.costBound : ONE);
  const divisor: Divisor =
    on === 'value'
      ? { cost: signed(game, part), players: Array<Fraction>(game.size).fill(ZERO) }
      : {
          cost: part.neg(),
          players: byPlayer(
            game,
            aloneCosts(context).map((c) => c.mul(part)),
          ),
        };

  const negative = negativeGroup(context, await context.search(), divisor);
  if (negative) {
    const [what, verb] = on === 'value' ? ['own amount', 'that of'] : ['savings', 'the saving of'];
    throw new NotApplicableError(
      `The proportional nucleolus divides a margin by the group's ${what}, and ${verb} ${quote(memberNames(game, negative).join(' + '))} is below 0.`,
    );
  }
  return solveDivided(context, divisor);
};

async function solveDivided(context: RuleContext, divisor: Divisor): Promise<Allocation> {
  const { game, run } = context;
  if (game.size > game.parties.length) return dividedByParty(context, divisor);
  requireImputation(game, run);
  return exactSequentialLp(new Problem(game, await context.search(), true, run), { divisor });
}

/**
 * A group whose divisor is below 0. Only a table can hide one among its larger groups: a group of
 * any other kind may act as its members would alone.
 */
function negativeGroup(context: RuleContext, search: Search, divisor: Divisor): Group | undefined {
  const { game, run } = context;
  for (const group of suspects(context, search, divisor)) {
    run.check();
    const amount = divisor.cost.mul(game.cost(group, run)).add(groupSum(group, divisor.players));
    if (amount.sign < 0) return group;
  }
  return undefined;
}

function* suspects({ game, run }: RuleContext, search: Search, divisor: Divisor): Iterable<Group> {
  if (search.mode !== 'table') {
    yield* firstPlayers(game).map((player) => [player]);
  } else if (game.isListed) {
    yield* everyGroup(game, search, run);
  } else {
    const { floats, scale, largest } = tabulate(game, run);
    const factor = divisor.cost.toNumber() / Number(scale);
    const { low, high } = floatHalves(toFloats(divisor.players));
    // Far more than the floats can be off by.
    const doubt = divisor.players.some(({ sign }) => sign) ? 1e-9 * largest * Math.abs(factor) : 0;
    for (let mask = 1; mask < floats.length - 1; mask++) {
      const rough =
        factor * floats[mask] + low[mask % low.length] + high[Math.floor(mask / low.length)];
      if (rough < doubt) yield groupOf(mask);
    }
  }
}
