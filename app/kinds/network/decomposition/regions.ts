/** A tree decomposition as a plan of work: single nodes and edges, joined two regions at a time. */
import type { Run } from '../../../run';
import type { Edge, Graph } from '../graph';

interface Bounded {
  /** The nodes that the region shares with the rest of the graph. The source is never listed. */
  readonly boundary: readonly number[];
  /** For each of them, how many single nodes and edges of the region touch it. */
  readonly touches: readonly number[];
  /** A guess at how many pairs of states its joins will try. */
  readonly work: number;
}

export type Region = Bounded &
  ({ readonly node: number } | { readonly edge: Edge } | { readonly halves: [Region, Region] });

/** About how many states a boundary of this width has in a utility network. */
const states = (width: number) => (2.3 + width / 7) ** width;

/** The chance that two states agree on whether a common node is used. */
const AGREEMENT = 0.6;

export class Planner {
  /** How many single nodes and edges touch each node. */
  private readonly touches: Int32Array;
  private readonly singles: Region[] = [];

  constructor({ nodes, edges }: Graph, source: number) {
    this.touches = new Int32Array(nodes);
    for (let node = 0; node < nodes; node++) {
      if (node !== source) this.singles.push({ node, boundary: [node], touches: [1], work: 0 });
    }
    for (const edge of edges) {
      const boundary = [edge.from, edge.to].filter((node) => node !== source);
      this.singles.push({ edge, boundary, touches: boundary.map(() => 1), work: 0 });
    }
    for (const { boundary } of this.singles) for (const node of boundary) this.touches[node]++;
  }

  /** The whole graph, built by joining all that touches each node of the order in turn. */
  plan(order: readonly number[], run?: Run): Region {
    const turn = new Int32Array(this.touches.length);
    order.forEach((node, k) => (turn[node] = k));
    const waiting = Array.from({ length: order.length + 1 }, (): Region[] => []);
    const shelve = (region: Region) =>
      waiting[Math.min(order.length, ...region.boundary.map((node) => turn[node]))].push(region);
    this.singles.forEach(shelve);
    for (const regions of waiting.slice(0, -1)) {
      run?.check();
      if (regions.length > 0) shelve(this.joinAll(regions));
    }
    return this.joinAll(waiting[order.length]);
  }

  join(first: Region, second: Region): Region {
    const nodes = [...first.boundary];
    const counts = [...first.touches];
    second.boundary.forEach((node, k) => {
      const at = nodes.indexOf(node);
      if (at >= 0) counts[at] += second.touches[k];
      else counts[nodes.push(node) - 1] = second.touches[k];
    });
    const isOpen = (_: number, k: number) => counts[k] < this.touches[nodes[k]];
    const [a, b] = [first.boundary.length, second.boundary.length];
    const pairs = states(a) * states(b) * AGREEMENT ** (a + b - nodes.length);
    return {
      halves: [first, second],
      boundary: nodes.filter(isOpen),
      touches: counts.filter(isOpen),
      work: first.work + second.work + pairs,
    };
  }

  /** From the narrowest up, each region goes into the one that it widens least. */
  private joinAll(regions: Region[]): Region {
    const open = regions.sort((a, b) => b.boundary.length - a.boundary.length);
    while (open.length > 1) {
      const narrow = open.pop()!;
      let best = { at: -1, growth: Infinity };
      for (let at = open.length - 1; at >= 0 && best.growth > 0; at--) {
        const growth = narrow.boundary.filter((node) => !open[at].boundary.includes(node)).length;
        if (growth < best.growth) best = { at, growth };
      }
      open[best.at] = this.join(open[best.at], narrow);
    }
    return open[0];
  }
}

/** A region and all within it, each after its halves, and each with its own in one stretch. */
export function bottomUp(whole: Region): Region[] {
  const regions: Region[] = [];
  for (const stack = [whole]; stack.length > 0;) {
    const region = stack.pop()!;
    regions.push(region);
    if ('halves' in region) stack.push(...region.halves);
  }
  return regions.reverse();
}
