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
import { complement, everyone, type Group } from '../../game/group';
import { memberNames } from '../../game/parties';
import { Problem } from '../../nucleolus/problem';
import { toFloats, type Fraction } from '../../numbers/fraction';
import { unlessStopped, type Run } from '../../run';
import { listSearch, type ListedGroup } from '../../search/list-search';
import { worse } from '../../search/questions';
import type { GroupMargin } from '../../search/search';
import { requireSolvable } from '../common/players';
import type { ConvexSearch } from './search';
import { objectors, separate, SEPARATION, type Separation } from './separation';
import { drainDown, fillUp } from './water-filling';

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
  const isReal = (excess: Fraction) => search.exact || excess.toNumber() > NOISE * problem.unit;
  const answer = await unlessStopped(async (): Promise<Allocation> => {
    const list = new GroupList(problem);
    for (let round = 1; ; round++) {
      const { shares, groups, splits } = await list.balance();
      const began = run.elapsed;
      const found = objectors(search.minimiserAt(shares), splits, run).filter(({ shortfall }) =>
        isReal(shortfall),
      );
      run.step(() => ({
        step: 'lp',
        shares: [...toFloats(shares)],
        level: round,
        upper: groups[0].margin.toNumber(),
        lower: found.reduce<GroupMargin>(worse, groups[0]).margin.toNumber(),
        rows: groups.length,
      }));
      if (found.length === 0) {
        if (groups[0].margin.sign < 0 && isReal(groups[0].margin.neg()))
          throw emptyCore(game, groups[0].group);
        const witness = groups.map(({ group }) => group);
        return {
          ...problem.finished(METHOD, shares),
          worst: groups[0],
          argument: search.exact ? { theorem: SEPARATION, witness } : undefined,
          proveSeconds: run.elapsed - began,
        };
      }
      const { margin, shortfall } = found.reduce((a, b) => (b.shortfall.gt(a.shortfall) ? b : a));
      const [lower, upper] = toFloats([margin, margin.add(shortfall)]);
      problem.best = { shares: toFloats(shares), lower, upper };
      for (const { group } of found) list.add(group);
    }
  });
  return answer ?? problem.stopped(METHOD);
}

/** No convex game has an empty core, so this can only come of a caller's wrong declaration. */
function emptyCore(game: Game, objector: Group): InputError {
  return new InputError(
    `The function is declared submodular, and it is not: ${quote(memberNames(game, objector).join(' + '))} objects to a split with balanced surpluses, which cannot happen in a convex game.`,
  );
}

/** The groups that have been heard so far. */
class GroupList {
  private readonly listed = new Map<string, ListedGroup>();
  /** What each player adds to all the others. */
  private readonly separable: Fraction[];
  /** The last balanced shares, near which the next ones lie. */
  private latest: Fraction[];

  /**
   * At first: single players, all but one, and together those with the least room between their
   * stand-alone and separable costs, who are the first to object to an even split of the savings.
   */
  constructor(private readonly problem: Problem) {
    const { size, total } = problem;
    const players = everyone(size);
    this.latest = problem.start;
    this.separable = players.map((i) => total.sub(this.add(complement([i], size))));
    const room = players.map((i) => this.add([i]).sub(this.separable[i]));
    const order = [...players].sort((i, j) => room[i].compare(room[j]));
    for (const count of players.slice(1)) this.add(order.slice(0, count).sort((a, b) => a - b));
  }

  /** Gives the group's cost. */
  add(group: Group): Fraction {
    const { game, run } = this.problem;
    run.check();
    const key = group.join();
    if (!this.listed.has(key)) this.listed.set(key, { group, cost: game.cost(group, run) });
    return this.listed.get(key)!.cost;
  }

  /** Shares whose surpluses are balanced over the list. */
  async balance(): Promise<Separation & { shares: Fraction[] }> {
    const { total, alone, run } = this.problem;
    const list = [...this.listed.values()];
    const candidates = [
      () => fillUp(list, this.separable, total, run),
      () => drainDown(list, alone, total, run),
      () => this.nucleolus(list),
    ];
    for (const candidate of candidates) {
      const shares = await candidate();
      run.check();
      const separation = separate(list, shares);
      if (separation.unbalanced) continue;
      this.latest = shares;
      return { ...separation, shares };
    }
    throw new Error('The nucleolus of a list is not balanced over it');
  }

  private async nucleolus(list: readonly ListedGroup[]): Promise<Fraction[]> {
    const { sequentialLp } = await import('../../nucleolus/sequential-lp');
    const { game, size, run } = this.problem;
    const cost = (group: Group) => this.listed.get(group.join())?.cost ?? game.cost(group, run);
    const search = { ...listSearch(size, list, run), start: () => this.latest };
    return (await sequentialLp(new Problem({ ...game, cost }, search, false, run))).shares;
  }
}
