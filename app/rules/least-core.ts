import { leastCoreBy } from './least-core-by';
import { fromStructure } from './nucleolus';
import { asPointOf } from './point-of-set';
import type { Rule } from './rule';

/** One point of the least core: the prenucleolus, where the kind has a quick way to it. */
export const leastCore: Rule = async (context) => {
  const point = (await fromStructure(context, false)) ?? (await leastCoreBy(context));
  return asPointOf('least core', point, point.unique === true || context.game.size === 2);
};
