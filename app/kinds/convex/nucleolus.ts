/**
 * Nucleolus of a convex game, with few searches.
 *
 * Method: balance the surpluses over a short list of groups, by water-filling or else by the
 * sequential LP. `separation.ts` then checks that no other group upsets the balance; those that do
 * join the list. Balanced shares lie deep inside what the list allows, so few rounds are needed.
 * Cost: 2(n - 1) searches a round, and about ten rounds for 500 players.
 */
import { InputError, quote } from '../../errors';
import type { Allocation } from '../../game/allocation';
import type { Game } from '../../game/game';
import { memberNames } from '../../game/parties';
import { Problem } from '../../nucleolus/problem';
import { toFloats, type Fraction } from '../../numbers/fraction';
import { unlessStopped, type Run } from '../../run';
import { worse } from '../../search/questions';
import { requireSolvable } from '../common/players';
import { GroupList, type Balance } from './group-list';
import type { ConvexSearch } from './search';
import { objectors, SEPARATION, type Objector } from './separation';

const METHOD = 'balanced-surpluses';

/** With a search in floats, a smaller shortfall is rounding. It is a part of the largest amount. */
const NOISE = 1e-11;

export async function convexNucleolus(
  game: Game,
  search: ConvexSearch,
  run: Run,
): Promise<Allocation> {
  requireSolvable(game);
  const problem = new Problem(game, search, false, run);
  const answer = await unlessStopped(async (): Promise<Allocation> => {
    const list = new GroupList(problem);
    for (let round = 1; ; round++) {
      const balance = await list.balance();
      const began = run.elapsed;
      const found = objectors(search.minimiserAt(balance.shares), balance.splits, run).filter(
        ({ shortfall }) => exceedsNoise(problem, shortfall),
      );
      report(problem, round, balance, found);
      if (found.length === 0)
        return { ...conclude(problem, balance), proveSeconds: run.elapsed - began };
      for (const { group } of found) list.add(group);
    }
  });
  return answer ?? problem.stopped(METHOD);
}

function exceedsNoise({ search, unit }: Problem, amount: Fraction): boolean {
  return search.exact ? amount.sign > 0 : amount.toNumber() > NOISE * unit;
}

/** Tells whoever follows the run, and keeps the shares in case it is stopped. */
function report(problem: Problem, level: number, balance: Balance, found: Objector[]): void {
  const shares = toFloats(balance.shares);
  const [listed] = balance.groups;
  const [lower, upper] = toFloats([found.reduce(worse, listed).margin, listed.margin]);
  const gap = found.reduce((most, { shortfall }) => Math.max(most, shortfall.toNumber()), 0);
  problem.best = { shares, lower, upper: lower + gap };
  const rows = balance.groups.length;
  problem.run.step(() => ({ step: 'lp', shares: [...shares], level, lower, upper, rows }));
}

function conclude(problem: Problem, { shares, groups }: Balance): Allocation {
  const [worst] = groups;
  // No convex game has an empty core, so this can only come of a caller's wrong declaration.
  if (exceedsNoise(problem, worst.margin.neg())) {
    const objector = quote(memberNames(problem.game, worst.group).join(' + '));
    throw new InputError(
      `The function is declared submodular, and it is not: ${objector} objects to a split with balanced surpluses, which cannot happen in a convex game.`,
    );
  }
  const witness = groups.map(({ group }) => group);
  const argument = problem.search.exact ? { theorem: SEPARATION, witness } : undefined;
  return { ...problem.finished(METHOD, shares), worst, argument };
}
