import { NotApplicableError } from '../errors';
import type { Allocation } from '../game/allocation';
import { Problem } from '../nucleolus/problem';
import { sequentialLp } from '../nucleolus/sequential-lp';
import { BALANCED_SURPLUSES } from '../proof/balanced-surpluses';
import { leastCoreBy } from './least-core-by';
import type { RuleContext } from './rule';

/** PREKER's point, where a theorem or the exact check shows it to be the (pre)nucleolus. */
export async function nucleolusByPreker(
  context: RuleContext,
  capped: boolean,
): Promise<Allocation> {
  const { game, run } = context;
  const { unique, ...point } = await leastCoreBy(context);
  if (point.status === 'stopped') return point;
  if (game.uniqueness && point.worst!.margin.sign >= 0) {
    const kind = game.uniqueness === 'convex' ? 'convex' : 'spanning-tree';
    return {
      ...point,
      argument: { theorem: BALANCED_SURPLUSES },
      notes: [
        `In a ${kind} game the nucleolus is the only point in both the core and the prekernel.`,
      ],
    };
  }

  const began = run.elapsed;
  const quiet = run.part({ onStep: undefined });
  const { status, shares, argument } = await sequentialLp(
    new Problem(game, await context.search(), capped, quiet),
  );
  const rule = capped ? 'nucleolus' : 'prenucleolus';
  if (status === 'stopped') {
    const note = `This point is in the least core and the prekernel; the check that it is the ${rule} did not finish.`;
    return { ...point, status, gap: 0, notes: [note] };
  }
  if (shares.some((share, i) => !share.equals(point.shares[i]))) {
    throw new NotApplicableError(
      `PREKER found a split in the least core and the prekernel, but the exact check shows that it is not the ${rule}, which it need not be outside convex and spanning-tree games. Use --rule prekernel for that split, or --method auto for the ${rule}.`,
    );
  }
  return { ...point, argument, proveSeconds: run.elapsed - began };
}
