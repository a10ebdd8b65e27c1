import type { Allocation } from '../game/allocation';
import { leastCorePoint } from '../nucleolus/least-core';
import { Problem } from '../nucleolus/problem';
import { ellipsoidGuide } from '../paper/ellipsoid';
import { preker } from '../paper/preker';
import { requireSmallEnough } from '../paper/surpluses';
import { unlessStopped } from '../run';
import type { RuleContext } from './rule';

/** A point of the least core by the chosen method. PREKER's lies in the prekernel too. */
export async function leastCoreBy(context: RuleContext): Promise<Allocation> {
  const { game, options, run } = context;
  const method = options.method && options.method !== 'auto' ? options.method : 'sequential-lp';
  if (method !== 'sequential-lp') requireSmallEnough(game, method);
  const problem = new Problem(game, await context.search(), false, run);
  const guide = method.endsWith('ellipsoid') ? ellipsoidGuide(game.size) : undefined;
  const find = method.startsWith('preker') ? preker : leastCorePoint;
  const point = await unlessStopped(() => find(problem, guide));
  if (!point) return problem.stopped(method);
  const { shares, margin, groups, unique } = point;
  return { ...problem.finished(method, shares), worst: { group: groups[0].group, margin }, unique };
}
