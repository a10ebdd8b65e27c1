/** Undirected graphs with whole costs, and the textbook algorithms that the routings share. */
import { Heap } from './heap';

export interface Edge {
  readonly from: number;
  readonly to: number;
  readonly cost: bigint;
}

/** Nodes are numbered from 0. */
export interface Graph<E extends Edge = Edge> {
  readonly nodes: number;
  readonly edges: readonly E[];
}

export const otherEnd = ({ from, to }: Edge, node: number): number => (from === node ? to : from);

export const byCost = (a: { cost: bigint }, b: { cost: bigint }): number =>
  a.cost < b.cost ? -1 : a.cost > b.cost ? 1 : 0;

export const totalCost = (edges: readonly Edge[]): bigint =>
  edges.reduce((sum, { cost }) => sum + cost, 0n);

/** The edges at each node. */
export function incidence<E extends Edge>({ nodes, edges }: Graph<E>): E[][] {
  const around = Array.from({ length: nodes }, (): E[] => []);
  for (const edge of edges) {
    around[edge.from].push(edge);
    around[edge.to].push(edge);
  }
  return around;
}

/** Disjoint sets of the numbers from 0. */
export class Partition {
  private readonly parent: Int32Array;

  constructor(size: number) {
    this.parent = new Int32Array(size);
    for (let item = 0; item < size; item++) this.parent[item] = item;
  }

  find(item: number): number {
    const { parent } = this;
    while (parent[item] !== item) item = parent[item] = parent[parent[item]];
    return item;
  }

  /** Merges the first set into the second, which keeps its name. False if they were one already. */
  join(first: number, second: number): boolean {
    const [a, b] = [this.find(first), this.find(second)];
    this.parent[a] = b;
    return a !== b;
  }
}

/** A minimum spanning forest, by Kruskal's method. Of tied edges the earlier one is taken. */
export function spanningForest<E extends Edge>({ nodes, edges }: Graph<E>): E[] {
  const parts = new Partition(nodes);
  return [...edges].sort(byCost).filter(({ from, to }) => parts.join(from, to));
}

/** A tree hung from its root. */
export interface RootedTree<E extends Edge = Edge> {
  /** The nodes that the root reaches, the root first, each subtree in one stretch. */
  order: number[];
  /** -1 for the root and for nodes outside the tree. */
  parent: Int32Array;
  /** The edge to the parent. */
  uplink: (E | undefined)[];
}

/** The edges must hold no cycle. */
export function hang<E extends Edge>(forest: Graph<E>, root: number): RootedTree<E> {
  const around = incidence(forest);
  const order: number[] = [];
  const parent = new Int32Array(forest.nodes).fill(-1);
  const uplink = Array<E | undefined>(forest.nodes).fill(undefined);
  for (const stack = [root]; stack.length > 0;) {
    const node = stack.pop()!;
    order.push(node);
    for (const edge of around[node]) {
      if (edge === uplink[node]) continue;
      const child = otherEnd(edge, node);
      parent[child] = node;
      uplink[child] = edge;
      stack.push(child);
    }
  }
  return { order, parent, uplink };
}

export interface Paths<E extends Edge = Edge> {
  /** To the nearest start; 0 where `nearest` is -1. */
  distance: bigint[];
  /** -1 for a node that no start reaches. */
  nearest: Int32Array;
  /** The first edge on the way to the nearest start. */
  via: (E | undefined)[];
}

/** Shortest paths from every node to the nearest of the starts, by Dijkstra's method. */
export function shortestPaths<E extends Edge>(
  around: readonly (readonly E[])[],
  starts: readonly number[],
): Paths<E> {
  const distance = Array<bigint>(around.length).fill(0n);
  const nearest = new Int32Array(around.length).fill(-1);
  const via = Array<E | undefined>(around.length).fill(undefined);
  const queue = new Heap<{ node: number; cost: bigint }>((a, b) => a.cost < b.cost);
  const leave = (node: number) => {
    for (const edge of around[node]) {
      const next = otherEnd(edge, node);
      const cost = distance[node] + edge.cost;
      if (nearest[next] >= 0 && distance[next] <= cost) continue;
      distance[next] = cost;
      nearest[next] = nearest[node];
      via[next] = edge;
      queue.push({ node: next, cost });
    }
  };
  for (const start of starts) nearest[start] = start;
  starts.forEach(leave);
  for (let next; (next = queue.pop());) if (next.cost === distance[next.node]) leave(next.node);
  return { distance, nearest, via };
}

/** The edges from a node to its nearest start. */
export function pathFrom<E extends Edge>({ via }: Paths<E>, node: number): E[] {
  const path: E[] = [];
  for (let edge; (edge = via[node]); node = otherEnd(edge, node)) path.push(edge);
  return path;
}
