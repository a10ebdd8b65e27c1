/** The groups of a convex game that have been heard so far, and shares that are fair to them. */
import { complement, everyone, type Group } from '../../game/group';
import { Problem } from '../../nucleolus/problem';
import type { Fraction } from '../../numbers/fraction';
import { listSearch, type ListedGroup } from '../../search/list-search';
import { separate, type Separation } from './separation';
import { drainDown, fillUp } from './water-filling';

export interface Balance extends Separation {
  shares: Fraction[];
}

export class GroupList {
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
  async balance(): Promise<Balance> {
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
