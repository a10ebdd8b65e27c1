/** The deals of a matching game as a graph with whole weights. */
import { everyone, type Group } from '../../game/group';
import { commonUnits, Fraction } from '../../numbers/fraction';
import type { Run } from '../../run';
import type { ListedGroup } from '../../search/list-search';
import { Matching, type Neighbour } from './blossom';
import type { Deal } from './pairs';

export class Market {
  /** The deals that gain something; of several between the same two players, the best. */
  readonly deals: Deal[];
  /** Each player's deals, their values multiplied by `scale`. */
  readonly neighbours: Neighbour[][];
  readonly scale: bigint;

  constructor(
    readonly size: number,
    listed: readonly Deal[],
  ) {
    const best = new Map<number, Deal>();
    for (const deal of listed) {
      const key = deal.group[0] * size + deal.group[1];
      if (deal.value.gt(best.get(key)?.value ?? Fraction.ZERO)) best.set(key, deal);
    }
    this.deals = [...best.values()];
    const { units, scale } = commonUnits(this.deals.map(({ value }) => value));
    this.scale = scale;
    this.neighbours = Array.from({ length: size }, () => []);
    this.deals.forEach(({ group: [i, j] }, k) => {
      this.neighbours[i].push({ other: j, weight: units[k] });
      this.neighbours[j].push({ other: i, weight: units[k] });
    });
  }

  /** The value of the best matching inside a group. */
  gain(group: Group, run?: Run): Fraction {
    if (group.length < 2) return Fraction.ZERO;
    const matching = new Matching(this.neighbours);
    for (const player of group) {
      run?.check();
      matching.add(player);
    }
    return Fraction.of(matching.weight, this.scale);
  }

  /** The groups of which every other is made, with their costs. A pair that is everyone is none. */
  singlesAndPairs(): ListedGroup[] {
    const singles = everyone(this.size).map((i) => ({ group: [i], cost: Fraction.ZERO }));
    const pairs = this.deals.map(({ group, value }) => ({ group, cost: value.neg() }));
    return this.size > 2 ? [...singles, ...pairs] : singles;
  }

  /** No matching gains more than half of each player's best deal. */
  bound(): Fraction {
    const best = (edges: Neighbour[]) =>
      edges.reduce((a, { weight }) => (weight > a ? weight : a), 0n);
    return Fraction.of(
      this.neighbours.reduce((sum, edges) => sum + best(edges), 0n),
      2n * this.scale,
    );
  }

  /** What each player adds to the engine's cost when all join in this order. */
  marginals(order: readonly number[], run: Run): Float64Array {
    const added = new Float64Array(this.size);
    const matching = new Matching(this.neighbours);
    run.check();
    for (const player of order) {
      const before = matching.weight;
      matching.add(player);
      added[player] = Fraction.of(before - matching.weight, this.scale).toNumber();
    }
    return added;
  }
}
