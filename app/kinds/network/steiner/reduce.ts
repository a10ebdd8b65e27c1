/**
 * Shrinks a Steiner tree problem by the tests that look at one node at a time. They leave nothing of
 * a tree, of a network in which every node is a terminal, or of most groups of a utility network.
 * Source: C. Duin and A. Volgenant, Reduction tests for the Steiner problem in graphs (1989).
 */
import type { Edge, Graph } from '../graph';

/** An edge of a smaller graph. It stands for one edge of the network, or for two links in a row. */
export interface Link<E> extends Edge {
  readonly parts: { edge: E } | [Link<E>, Link<E>];
}

export interface Instance<E> extends Graph<Link<E>> {
  readonly terminals: readonly number[];
}

/** The edges of the network that these links stand for. */
export function unfold<E>(links: readonly Link<E>[]): E[] {
  const edges: E[] = [];
  for (const open = [...links]; open.length > 0;) {
    const { parts } = open.pop()!;
    if ('edge' in parts) edges.push(parts.edge);
    else open.push(...parts);
  }
  return edges;
}

/**
 * `sure` and a cheapest tree of `rest` make a cheapest tree. `rest` is connected and numbered anew.
 * Null if no tree joins the terminals.
 */
export function reduce<E>(instance: Instance<E>): { sure: Link<E>[]; rest: Instance<E> } | null {
  const shrinking = new Shrinking(instance);
  const rest = shrinking.rest();
  return rest && { sure: shrinking.sure, rest };
}

class Shrinking<E> {
  readonly sure: Link<E>[] = [];
  /** By node: the cheapest link to each neighbour. A link's own ends are out of date. */
  private readonly links: Map<number, Link<E>>[];
  private readonly terminals: Set<number>;
  private readonly untested: Set<number>;

  constructor({ nodes, edges, terminals }: Instance<E>) {
    this.links = Array.from({ length: nodes }, () => new Map<number, Link<E>>());
    this.terminals = new Set(terminals);
    this.untested = new Set(this.links.keys());
    for (const link of edges) this.connect(link.from, link.to, link);
    for (const node of this.untested) {
      if (this.terminals.size === 1) break;
      this.untested.delete(node);
      if (this.terminals.has(node)) this.testTerminal(node);
      else this.testOther(node);
    }
  }

  rest(): Instance<E> | null {
    const [first] = this.terminals;
    const numbers = new Map([[first, 0]]);
    const edges: Link<E>[] = [];
    for (const [node, from] of this.terminals.size > 1 ? numbers : []) {
      for (const [neighbour, { cost, parts }] of this.links[node]) {
        if (!numbers.has(neighbour)) numbers.set(neighbour, numbers.size);
        const to = numbers.get(neighbour)!;
        if (from < to) edges.push({ from, to, cost, parts });
      }
    }
    const terminals = [...this.terminals].flatMap((node) => numbers.get(node) ?? []);
    return terminals.length < this.terminals.size
      ? null
      : { nodes: numbers.size, edges, terminals };
  }

  /** A dead end is of no use, and a node with two links is only ever passed through. */
  private testOther(node: number): void {
    if (this.links[node].size > 2) return;
    const [first, second] = this.detach(node);
    if (!second) return;
    const [[from, a], [to, b]] = [first, second];
    this.connect(from, to, { from, to, cost: a.cost + b.cost, parts: [a, b] });
  }

  /** A terminal takes its cheapest link if that reaches another terminal before any other link can. */
  private testTerminal(node: number): void {
    let nearest: [number, Link<E>] | undefined;
    let runnerUp: bigint | undefined;
    for (const entry of this.links[node]) {
      const beaten = nearest && entry[1].cost >= nearest[1].cost ? entry : nearest;
      if (beaten !== entry) nearest = entry;
      if (beaten && (runnerUp === undefined || beaten[1].cost < runnerUp))
        runnerUp = beaten[1].cost;
    }
    if (!nearest) return;
    const [neighbour, link] = nearest;
    const leadsOn = ([next, { cost }]: [number, Link<E>]) =>
      next !== node && this.terminals.has(next) && link.cost + cost <= runnerUp!;
    const isSure =
      runnerUp === undefined ||
      link.cost === 0n ||
      this.terminals.has(neighbour) ||
      [...this.links[neighbour]].some(leadsOn);
    if (!isSure) return;
    this.sure.push(link);
    this.merge(node, neighbour);
  }

  private merge(first: number, second: number): void {
    const isSmaller = this.links[first].size < this.links[second].size;
    const [gone, kept] = isSmaller ? [first, second] : [second, first];
    this.terminals.delete(gone);
    this.terminals.add(kept);
    for (const [neighbour, link] of this.detach(gone)) this.connect(kept, neighbour, link);
  }

  private connect(first: number, second: number, link: Link<E>): void {
    const rival = this.links[first].get(second);
    if (first === second || (rival && rival.cost <= link.cost)) return;
    this.links[first].set(second, link);
    this.links[second].set(first, link);
  }

  /** Takes a node out of the graph and gives the links that it had. */
  private detach(node: number): [number, Link<E>][] {
    const had = [...this.links[node]];
    this.links[node].clear();
    for (const [neighbour] of had) {
      this.links[neighbour].delete(node);
      this.untested.add(neighbour);
    }
    return had;
  }
}
