/** One point of the kernel or of the prekernel. The nucleolus and the prenucleolus are such points. */
import { NotApplicableError, quote } from '../errors';
import type { Allocation } from '../game/allocation';
import { playerNames } from '../game/parties';
import { Problem, standAloneCosts } from '../nucleolus/problem';
import { stearns } from '../paper/stearns';
import { requireSmallEnough } from '../paper/surpluses';
import { leastCoreBy } from './least-core-by';
import { requireImputation, solveNucleolus } from './nucleolus';
import { asPointOf } from './point-of-set';
import type { Rule, RuleContext } from './rule';

async function findPoint(context: RuleContext, capped: boolean): Promise<Allocation> {
  const { game, options, run } = context;
  if (options.method === 'transfers') {
    requireSmallEnough(game, 'transfers');
    return stearns(new Problem(game, await context.search(), capped, run), options.tolerance);
  }
  if (!options.method?.startsWith('preker')) return solveNucleolus(context, capped);

  const point = await leastCoreBy(context);
  const alone = capped && point.status !== 'stopped' ? standAloneCosts(game, run) : [];
  const over = alone.findIndex((cost, i) => point.shares[i].gt(cost));
  if (over < 0) return point;
  throw new NotApplicableError(
    `PREKER found a split in the prekernel that is not in the kernel: ${quote(playerNames(game)[over])} does worse than alone. Use --method auto or transfers.`,
  );
}

async function kernelPoint(context: RuleContext, capped: boolean): Promise<Allocation> {
  const { game, run } = context;
  if (capped) requireImputation(game, run, 'prekernel');
  // Both sets are one point in convex games, and for up to three players (Davis and Maschler 1965).
  const unique = game.uniqueness === 'convex' || (game.size <= 3 && !game.isListed);
  return asPointOf(capped ? 'kernel' : 'prekernel', await findPoint(context, capped), unique);
}

export const kernel: Rule = (context) => kernelPoint(context, true);
export const prekernel: Rule = (context) => kernelPoint(context, false);
