/** One rule's split of a game, as users and scripts get it. */
import { allocate, ruleContext } from './allocate';
import { LimitError } from './errors';
import type { Allocation } from './game/allocation';
import type { Game } from './game/game';
import { firstPlayers, signed, toPartyShares } from './game/parties';
import { Fraction } from './numbers/fraction';
import type { RuleName } from './rules/catalogue';
import type { RuleContext, RuleOptions } from './rules/rule';
import { Run, unlessStopped, type RunOptions, type TraceStep } from './run';
import type { GroupMargin } from './search/search';
import { toMarginValue, toValue, type Solution } from './solution';

export interface SolveOptions extends RuleOptions, RunOptions {
  /** The nucleolus by default. */
  rule?: RuleName;
  /** Keep every step in the solution's `trace`. */
  trace?: boolean;
}

export async function solve(game: Game, options: SolveOptions = {}): Promise<Solution> {
  return (await solveInFull(game, options)).solution;
}

/** The solution together with the allocation behind it, which holds the proof. */
export async function solveInFull(
  game: Game,
  options: SolveOptions = {},
): Promise<{ solution: Solution; allocation: Allocation }> {
  const rule = options.rule ?? 'nucleolus';
  const trace: TraceStep[] | undefined = options.trace ? [] : undefined;
  const translate = stepTranslator(game);
  const onStep = (engineStep: TraceStep) => {
    const step = translate(engineStep);
    trace?.push(step);
    options.onStep?.(step);
  };
  const run = new Run({ ...options, onStep: trace || options.onStep ? onStep : undefined });
  const context = ruleContext(game, options, run);
  const allocation = await allocate(rule, context);
  return {
    allocation,
    solution: { ...(await toSolution(rule, allocation, context)), ...(trace && { trace }) },
  };
}

/** Puts an allocation in the user's terms, finding its worst-off group if that is not yet known. */
export async function toSolution(
  rule: string,
  allocation: Allocation,
  context: RuleContext,
): Promise<Solution> {
  const { game, run } = context;
  const { method, status, shares, tolerance, gap, unique, proveSeconds: prove = 0 } = allocation;
  const exact = status === 'proved';
  const worst = await findWorst(allocation, context);
  const notes = [...(allocation.notes ?? []), ...(worst.note ? [worst.note] : [])];
  return {
    rule,
    method,
    status,
    total: toValue(signed(game, Fraction.sum(shares)), exact),
    shares: toPartyShares(game, shares).map((share, i) => {
      const { name: player, count } = game.parties[i];
      return { player, ...toValue(share, exact), ...(count !== 1 && { count }) };
    }),
    smallestMargin: worst.found ? toMarginValue(game, worst.found, exact && worst.exact) : null,
    seconds: { read: 0, solve: run.elapsed - prove, prove },
    ...(tolerance !== undefined && { tolerance }),
    ...(gap !== undefined && { gap }),
    ...(unique !== undefined && { unique }),
    ...(notes.length > 0 && { notes }),
  };
}

/** Seconds that a stopped run may still spend on naming the worst-off group of its split. */
const GRACE = 0.5;

async function findWorst(
  { worst, shares, status }: Allocation,
  context: RuleContext,
): Promise<{ found?: GroupMargin; exact: boolean; note?: string }> {
  const { game, options, run } = context;
  if (worst || game.size === 1) return { found: worst, exact: true };
  const late = status === 'stopped' || run.stopped;
  try {
    const answer = await unlessStopped(async () => {
      const search = await (
        late ? ruleContext(game, options, new Run({ timeLimit: GRACE })) : context
      ).search();
      return { found: search.at(shares).worst(), exact: search.exact };
    });
    return answer ?? { exact: false, note: 'There was no time left to find the worst-off group.' };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    return { exact: false, note: `The worst-off group is not known. ${error.message}` };
  }
}

/** Steps leave the engine with one share per party, in the user's sign. */
function stepTranslator(game: Game): (step: TraceStep) => TraceStep {
  const sign = game.sense === 'gain' ? -1 : 1;
  let firsts: number[] | undefined;
  return (step) => {
    const starts = (firsts ??= firstPlayers(game));
    const shares = starts.map((first) => sign * step.shares[first] || 0);
    if (step.step !== 'transfer') return { ...step, shares };
    const partyOf = (player: number) => starts.filter((first) => first <= player).length - 1;
    const [from, to] = sign > 0 ? [step.from, step.to] : [step.to, step.from];
    return { ...step, shares, from: partyOf(from), to: partyOf(to) };
  };
}
