/**
 * The integer program of a network: choose nodes, and a tree of arcs that reaches them from the source.
 *
 * Every column lies between 0 and 1. One arc enters each chosen node, an edge is used only if both its
 * ends are, and `cuts.ts` adds that every set of nodes is entered. This directed formulation is so
 * tight that most questions need no branching.
 * Source: I. Ljubić and others, An algorithmic framework for the exact solution of the
 * prize-collecting Steiner tree problem (2006).
 */
import { LimitError } from '../../../errors';
import type { Run } from '../../../run';
import { byCost, Partition, shortestPaths, spanningForest, type Edge } from '../graph';
import { hasJunctions, type Network } from '../network';

/** The columns in `plus` add up to at least those in `minus`; to exactly those while it is `tight`. */
export interface Row {
  readonly plus: readonly number[];
  readonly minus: readonly number[];
  tight?: boolean;
}

export interface Arc extends Edge {
  readonly column: number;
}

/** An edge that a group can pay for, with the columns of its arcs. */
export interface Link extends Edge {
  readonly columns: readonly number[];
}

/** Past this, one LP takes minutes and its cuts outgrow the memory. */
const MOST_LINKS = 200_000;

/** Column v says that node v is on the tree. The arcs follow, then any columns for membership. */
export class Program {
  readonly nodes: number;
  readonly source: number;
  /** The cheapest first. */
  readonly links: Link[];
  readonly entering: Arc[][];
  /** By player: the column that says that it is a member. */
  readonly members: number[];
  readonly columns: number;
  readonly rows: Row[];

  /** With `passThrough` a tree may use nodes that are not members. */
  constructor(
    readonly network: Network,
    passThrough: boolean,
    run: Run,
  ) {
    const { size, source } = network;
    const nodes = (this.nodes = passThrough ? network.nodes : size + 1);
    this.source = source;
    this.entering = Array.from({ length: nodes }, (): Arc[] => []);
    const edges = usableEdges(network, run);
    const direct = new Map(
      edges.filter(({ to }) => to === source).map(({ from, cost }) => [from, cost]),
    );
    const keyOf = ({ from, to }: Edge) => Math.min(from, to) * nodes + Math.max(from, to);
    const onTree = new Set(hasJunctions(network) ? [] : spanningForest(network).map(keyOf));

    let column = nodes;
    const arc = (edge: Edge, from: number, to: number): number[] => {
      const isDetour = from !== source && edge.cost >= (direct.get(to) ?? Infinity);
      if (to === source || (isDetour && !onTree.has(keyOf(edge)))) return [];
      this.entering[to].push({ from, to, cost: edge.cost, column });
      return [column++];
    };
    this.links = edges
      .map((edge) => ({
        ...edge,
        columns: [...arc(edge, edge.from, edge.to), ...arc(edge, edge.to, edge.from)],
      }))
      .filter(({ columns }) => columns.length > 0)
      .sort(byCost);
    this.members = Array.from({ length: size }, (_, i) => (passThrough ? column++ : i));
    this.columns = column;
    this.rows = [
      ...this.entering.flatMap((arcs, node) =>
        node === source
          ? []
          : { plus: arcs.map((each) => each.column), minus: [node], tight: true },
      ),
      ...(passThrough ? this.members.map((member, i) => ({ plus: [i], minus: [member] })) : []),
    ];
  }

  /** The cost of the cheapest tree on exactly these nodes; null if they are not connected. */
  treeCost(isUsed: (node: number) => boolean): bigint | null {
    const used = Uint8Array.from({ length: this.nodes }, (_, node) => Number(isUsed(node)));
    const parts = new Partition(this.nodes);
    let missing = used.reduce((count, flag) => count + flag, -1);
    let total = 0n;
    for (const { from, to, cost } of this.links) {
      if (missing === 0) break;
      if (!(used[from] & used[to]) || !parts.join(from, to)) continue;
      total += cost;
      missing--;
    }
    return missing === 0 ? total : null;
  }
}

/** Under `shortest-path` every two players are linked. An edge at the source ends there. */
function usableEdges(network: Network, run: Run): Edge[] {
  const { routing, around, source, size } = network;
  const count = routing === 'shortest-path' ? (size * (size + 1)) / 2 : network.edges.length;
  if (count > MOST_LINKS) {
    throw new LimitError(
      `The integer search is made for up to ${MOST_LINKS} possible links, and this network has ${count}.`,
    );
  }
  if (routing !== 'shortest-path') {
    return network.edges.map(({ from, to, cost }) =>
      from === source ? { from: to, to: from, cost } : { from, to, cost },
    );
  }
  return Array.from({ length: size + 1 }, (_, to) => {
    run.check();
    return shortestPaths(around, [to])
      .distance.slice(0, to)
      .map((cost, from) => ({ from, to, cost }));
  }).flat();
}
