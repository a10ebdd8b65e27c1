/**
 * A quick hunt for bad groups in a dense network, so that the integer search is mostly left to confirm.
 *
 * Each side of each tree edge keeps the worst piece found for it. From there the piece grows along a
 * path, takes in a whole branch or the piece kept for a neighbouring side, or loses a branch, while
 * that lowers the margin. Every piece that is priced is offered to all the sides on its boundary.
 */
import type { Run } from '../../../run';
import type { Derivation } from '../circuit/pass';
import { hang, Partition, type Graph, type RootedTree } from '../graph';
import { amountOf } from '../network';
import type { Program } from './program';

/** 1 for each outsider, by node. */
type Outsiders = Uint8Array;

interface Side {
  edge: number;
  outside: number;
  inside: number;
  outsiders: Outsiders;
  margin: number;
  /** Whether its piece has yet to be tried against its neighbours. */
  isFresh: boolean;
}

export class LocalSearch {
  private readonly sides: Side[];
  /** By edge: the side on which its lower end is out, and the one on which its upper end is. */
  private readonly sidesOf: [Side, Side][] = [];
  private readonly ends: Int32Array;
  private readonly prices: Float64Array;
  private readonly parent: Int32Array;
  private shares: Float64Array = new Float64Array();

  constructor(
    private readonly program: Program,
    private readonly tree: Graph,
    private readonly run: Run,
  ) {
    const { links, source, network } = program;
    this.ends = new Int32Array(2 * links.length);
    this.prices = new Float64Array(links.length);
    links.forEach(({ from, to, cost }, k) => {
      if (k % 4096 === 0) run.check();
      this.ends.set([from, to], 2 * k);
      this.prices[k] = amountOf(network, cost).toNumber();
    });
    this.parent = hang(tree, source).parent;
    this.parent.forEach((above, edge) => {
      if (edge === source || above === source) return;
      const side = (outside: number, inside: number): Side => {
        const outsiders = new Uint8Array(tree.nodes).fill(1, outside, outside + 1);
        return { edge, outside, inside, outsiders, margin: Infinity, isFresh: true };
      };
      this.sidesOf[edge] = [side(edge, above), side(above, edge)];
    });
    this.sides = this.sidesOf.flat();
  }

  *below(shares: Float64Array, bars: Float64Array): Generator<Derivation> {
    this.shares = shares;
    for (const side of this.sides) side.margin = Infinity;
    for (const outsiders of this.sides.map((side) => side.outsiders)) this.offer(outsiders);
    for (const side of this.sides) {
      const seen = hang(this.tree, side.outside);
      while (side.isFresh) {
        side.isFresh = false;
        for (const outsiders of this.neighbours(side, seen)) this.offer(outsiders);
      }
    }
    for (const { edge, outsiders, margin } of this.sides) {
      if (margin >= bars[edge]) continue;
      const group = [...shares.keys()].filter((i) => !outsiders[i]);
      yield { group, cost: this.program.treeCost((node) => !outsiders[node])! };
    }
  }

  /** Takes a group found elsewhere as a starting point, at the shares of the last hunt. */
  learn(group: readonly number[]): void {
    const outsiders = new Uint8Array(this.tree.nodes).fill(1, 0, this.program.source);
    for (const player of group) outsiders[player] = 0;
    this.offer(outsiders);
  }

  /** `seen` is the tree hung from the side's outsider. The side's piece may change along the way. */
  private *neighbours(side: Side, { order, parent }: RootedTree): Generator<Outsiders> {
    const extent = new Int32Array(order.length).fill(1);
    for (const node of order.slice(1).reverse()) extent[parent[node]] += extent[node];
    const { source } = this.program;

    for (let k = 1; k < order.length; k++) {
      const node = order[k];
      if (node === side.inside || node === source) {
        k += extent[node] - 1;
        continue;
      }
      const { outsiders } = side;
      const branch = order.slice(k, k + extent[node]);
      const changed = (nodes: readonly number[], value: number) => {
        const next = outsiders.slice();
        for (const each of nodes) next[each] = value;
        return next;
      };
      if (outsiders[node]) {
        yield changed(branch, 0);
        continue;
      }
      const path: number[] = [];
      for (let step = node; !outsiders[step]; step = parent[step]) path.push(step);
      yield changed(path, 1);
      if (path.length > 1) continue;
      const beyond =
        this.parent[node] === parent[node] ? this.sidesOf[node][0] : this.sidesOf[parent[node]][1];
      yield changed(
        branch.filter((each) => beyond.outsiders[each]),
        1,
      );
      if (!branch.includes(source)) yield changed(branch, 1);
    }
  }

  private offer(outsiders: Outsiders): void {
    const { parent, shares } = this;
    this.run.check();
    let margin = this.priceWithout(outsiders);
    for (let i = 0; i < shares.length; i++) if (!outsiders[i]) margin -= shares[i];
    for (let edge = 0; edge < shares.length; edge++) {
      if (outsiders[edge] === outsiders[parent[edge]]) continue;
      const side = this.sidesOf[edge]?.[outsiders[parent[edge]]];
      if (side && margin < side.margin) Object.assign(side, { outsiders, margin, isFresh: true });
    }
  }

  private priceWithout(outsiders: Outsiders): number {
    const { ends, prices } = this;
    const parts = new Partition(outsiders.length);
    let missing = -1;
    for (const isOut of outsiders) missing += 1 - isOut;
    let total = 0;
    for (let k = 0; k < prices.length && missing > 0; k++) {
      const from = ends[2 * k];
      const to = ends[2 * k + 1];
      if (outsiders[from] | outsiders[to] || !parts.join(from, to)) continue;
      total += prices[k];
      missing--;
    }
    return missing === 0 ? total : Infinity;
  }
}
