/** The set of stable splits (the core): why it is empty, or how far a share can move within it. */
import { complement, type Group } from '../game/group';
import { firstPlayers } from '../game/parties';
import { Fraction } from '../numbers/fraction';
import { CoreProgram } from '../rules/core-program';
import { totalCost } from '../rules/formula';
import type { RuleContext } from '../rules/rule';
import type { Shares } from './split';

const { ONE } = Fraction;

export interface Shortfall {
  /** The least amount from outside with which a stable split exists; at most 0 if one does. */
  subsidy: Fraction;
  /** Taken so many times, they hold every player once and cost the total less the subsidy. */
  groups: { group: Group; weight: Fraction }[];
  /** Shares by party to which no group objects. They add up to the total less the subsidy. */
  shares: Fraction[];
}

/**
 * The most that can be charged without any group leaving, by an exact LP. Its duals are the balanced
 * collection of the Bondareva-Shapley theorem. It starts from a split with a known worst group.
 */
export async function shortfall(context: RuleContext, split: Shares): Promise<Shortfall> {
  const { game } = context;
  const core = new CoreProgram(context, await context.search(), true);
  const relief = split.worst!.margin.min(Fraction.ZERO);
  const lowered = firstPlayers(game).map((player) => split.shares[player].add(relief));
  const { point, value, duals } = (await core.maximise({
    objective: [[core.size, ONE.neg()]],
    box: [core.reach.mul(Fraction.of(game.size))],
    anchor: [...lowered, relief.mul(Fraction.of(-game.size))],
  }))!;
  const groups = duals.flatMap(({ row, weight }) => {
    const group = core.groupOf(row);
    return group ? { group, weight } : [];
  });
  return { subsidy: value.neg(), groups, shares: point.slice(0, core.size) };
}

/**
 * A function from a party to its lowest and highest share in a stable split, in the engine's sign.
 * Identical players are charged alike. Given one such split, by party, LPs are quicker.
 */
export function rangeFinder(
  context: RuleContext,
  stable?: readonly Fraction[],
): (party: number) => Promise<[Fraction, Fraction] | null> {
  const { game, run } = context;
  const { search: mode = 'auto' } = context.options;
  const firsts = firstPlayers(game);
  let core: CoreProgram | undefined;
  return async (party) => {
    if (game.uniqueness === 'convex' || game.size === 1) {
      // In a convex game every order of joining gives a stable split (Shapley 1971).
      const { count } = game.parties[party];
      const own = Array.from({ length: count }, (_, k) => firsts[party] + k);
      const last = totalCost(context).sub(game.cost(complement(own, game.size), run));
      return [last.div(Fraction.of(count)), game.cost(own, run).div(Fraction.of(count))];
    }
    const own = mode === 'table' ? null : await game.stableRange?.(firsts[party], run, mode);
    if (own) return own;
    core ??= new CoreProgram(context, await context.search());
    const low = await core.maximise({ objective: [[party, ONE.neg()]], anchor: stable });
    const high = await core.maximise({ objective: [[party, ONE]], anchor: stable });
    return low && high && [low.value.neg(), high.value];
  };
}
