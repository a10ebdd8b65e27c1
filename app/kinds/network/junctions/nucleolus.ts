/**
 * The nucleolus of a network with junctions, where the core can be empty and any group can matter.
 *
 * Method: the sequential LP with row generation, every level at once. Solve for a pool of groups,
 * check Kohlberg's criterion against all groups, add those that object, and repeat. The nucleolus of
 * a pool is a central point, so few groups object to it, where the corners that a single LP visits
 * meet with objections everywhere.
 */
import type { Allocation } from '../../../game/allocation';
import type { Game } from '../../../game/game';
import { complement, everyone, groupSum, type Group } from '../../../game/group';
import { Problem } from '../../../nucleolus/problem';
import { toFloats, type Fraction } from '../../../numbers/fraction';
import { checkLevels, checkShares } from '../../../proof/kohlberg';
import { unlessStopped, type Run } from '../../../run';
import { worse } from '../../../search/questions';
import type { Search } from '../../../search/search';
import type { RootedTree } from '../graph';
import { poolLevels, type Entry, type Guess } from './pool-levels';
import { Subtotals } from './subtotals';

const METHOD = 'sequential-lp';

/** `tree` is the cheapest for everyone. Null if floats cannot tell the levels apart. */
export async function junctionNucleolus(
  game: Game,
  search: Search,
  tree: RootedTree,
  run: Run,
): Promise<Allocation | null> {
  const problem = new Problem(game, search, false, run);
  const answer = await unlessStopped(() => growPool(problem, new Subtotals(problem.size, tree)));
  return answer === undefined ? problem.stopped(METHOD) : answer;
}

async function growPool(problem: Problem, subtotals: Subtotals): Promise<Allocation | null> {
  const { game, search, size, run } = problem;
  const pool = new Pool(problem, subtotals);
  const priced = { ...game, cost: (group: Group) => pool.costOf(group) };
  for (const player of everyone(size)) pool.add(complement([player], size));
  for (const group of search.seeds?.() ?? []) pool.add(group);

  for (let known = 0; known < pool.entries.length;) {
    known = pool.entries.length;
    const guess = await poolLevels(problem, subtotals, pool.entries);
    if (!guess) return null;
    const { shares, levels } = guess;
    const began = run.elapsed;
    const flaw =
      checkShares(game, shares, true, run) ??
      checkLevels(priced, search, { shares, levels, capped: false }, run);
    if (!flaw) {
      report(problem, guess, known, levels[levels.length - 1].margin);
      const worst = { group: levels[0].groups[0].group, margin: levels[0].margin };
      const proveSeconds = run.elapsed - began;
      return { ...problem.finished(METHOD, shares), argument: { levels }, worst, proveSeconds };
    }
    const { objectors } = flaw;
    if (!objectors) return null;
    report(problem, guess, known, objectors.reduce(worse).margin);

    // An objector mostly adds up several local complaints, and each makes a better row by itself.
    for (const { group } of objectors) for (const piece of subtotals.pieces(group)) pool.add(piece);
    if (pool.entries.length > known) continue;
    for (const { group, margin } of objectors) pool.add(group, margin.add(groupSum(group, shares)));
  }
  return null;
}

/** The levels up to the margin of the worst objector are those of the nucleolus. */
function report(problem: Problem, { shares, levels }: Guess, rows: number, reached: Fraction) {
  const floats = toFloats(shares);
  problem.offer(floats, reached.toNumber());
  const held = levels.filter(({ margin }) => margin.toNumber() <= problem.best.lower);
  const open = Math.min(held.length, levels.length - 1);
  const settled = held.reduce((count, { groups }) => count + groups.length - 1, 1);
  const point = Float64Array.from([...floats, levels[open].margin.toNumber()]);
  problem.report(open + 1, point, rows, Math.min(settled, problem.size));
}

/** The groups known so far, with their costs. */
class Pool {
  readonly entries: Entry[] = [];
  private readonly keys = new Set<string>();
  private readonly costs = new Map<Group, Fraction>();

  constructor(
    private readonly problem: Problem,
    private readonly subtotals: Subtotals,
  ) {}

  add(group: Group, cost?: Fraction): void {
    this.problem.run.check();
    const form = this.subtotals.formOf(group);
    const key = JSON.stringify(form);
    if (group.length === 0 || this.keys.has(key)) return;
    const entry = { group, form, cost: cost ?? this.costOf(group) };
    this.keys.add(key);
    this.costs.set(group, entry.cost);
    this.entries.push(entry);
  }

  costOf(group: Group): Fraction {
    return this.costs.get(group) ?? this.problem.game.cost(group, this.problem.run);
  }
}
