/** The nucleolus and the prenucleolus: from the kind's structure where it has a way, else by LPs. */
import { NotApplicableError } from '../errors';
import type { Allocation } from '../game/allocation';
import type { Game } from '../game/game';
import { everyone } from '../game/group';
import { signed } from '../game/parties';
import { Problem, standAloneCosts } from '../nucleolus/problem';
import { sequentialLp } from '../nucleolus/sequential-lp';
import { formatAmount } from '../numbers/amount';
import { Fraction } from '../numbers/fraction';
import type { Run } from '../run';
import type { Rule, RuleContext } from './rule';

/** Refuses a game in which every split leaves some player worse off than alone. */
export function requireImputation(game: Game, run: Run, instead = 'prenucleolus'): void {
  const alone = Fraction.sum(standAloneCosts(game, run));
  const total = game.cost(everyone(game.size), run);
  if (!alone.lt(total)) return;
  const [apart, together] = [alone, total].map((cost) => formatAmount(signed(game, cost)));
  const [verb, other] = game.sense === 'cost' ? ['pay', 'gain'] : ['gain', 'cost'];
  throw new NotApplicableError(
    `Every split leaves some player worse off than alone (the game has no imputation): apart the players ${verb} ${apart}, and together ${together}. The ${instead} allows that (--rule ${instead}). If these amounts are ${other}s, set the sense to ${other}.`,
  );
}

/** The kind's own answer, unless the user chose a method, or asked for every group to be listed. */
export async function fromStructure(
  { game, options, run }: RuleContext,
  capped: boolean,
): Promise<Allocation | null> {
  const { method = 'auto', search = 'auto' } = options;
  if (method !== 'auto' || search === 'table') return null;
  return (await game.nucleolus?.(capped, run, search)) ?? null;
}

export async function solveNucleolus(context: RuleContext, capped: boolean): Promise<Allocation> {
  const { game, options, run } = context;
  const direct = await fromStructure(context, capped);
  if (direct) return direct;
  if (capped) requireImputation(game, run);
  if (options.method?.startsWith('preker')) {
    return (await import('./nucleolus-by-preker')).nucleolusByPreker(context, capped);
  }
  return sequentialLp(new Problem(game, await context.search(), capped, run));
}

export const nucleolus: Rule = (context) => solveNucleolus(context, true);
export const prenucleolus: Rule = (context) => solveNucleolus(context, false);
