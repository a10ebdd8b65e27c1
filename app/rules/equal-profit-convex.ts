/**
 * The most even ratios of share to weight in the core of a convex game, without an LP.
 *
 * Plot every group by its weight and its cost. The corners of the lower convex hull are nested
 * groups, and the players between two corners pay the slope there times their weight. That split
 * makes the highest ratio as low, and the lowest as high, as in any stable split, and so on inwards.
 * Method: one search at the slope between two known corners finds another, or shows that there is none.
 * Cost: two searches for each different ratio. Source: Fujishige (1980), the lexicographically optimal base.
 */
import { everyone, groupSum, type Group } from '../game/group';
import { Fraction } from '../numbers/fraction';
import { probeAt } from '../search/questions';
import { totalCost } from './formula';
import type { RuleContext } from './rule';

interface Corner {
  group: Group;
  weight: Fraction;
  cost: Fraction;
}

/** A share per player. Each weight must be above 0. */
export async function mostEvenSplit(
  context: RuleContext,
  weights: readonly Fraction[],
): Promise<Fraction[]> {
  const { game, run } = context;
  const search = await context.search();
  const shares: Fraction[] = [];
  let done: Corner = { group: [], weight: Fraction.ZERO, cost: Fraction.ZERO };
  const ahead: Corner[] = [
    { group: everyone(game.size), weight: Fraction.sum(weights), cost: totalCost(context) },
  ];
  while (ahead.length > 0) {
    run.check();
    run.progress('Evening out the ratios', done.group.length / game.size);
    const next = ahead.at(-1)!;
    const slope = next.cost.sub(done.cost).div(next.weight.sub(done.weight));
    if (next.group.length > done.group.length + 1) {
      const { group, margin } = probeAt(
        game,
        search,
        weights.map((weight) => weight.mul(slope)),
        run,
      ).worst();
      if (margin.lt(done.cost.sub(slope.mul(done.weight)))) {
        const weight = groupSum(group, weights);
        ahead.push({ group, weight, cost: margin.add(slope.mul(weight)) });
        continue;
      }
    }
    for (const player of next.group) shares[player] ??= weights[player].mul(slope);
    done = ahead.pop()!;
  }
  return shares;
}
