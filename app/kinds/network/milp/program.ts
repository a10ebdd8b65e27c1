/**
 * The integer program of a network: choose nodes, and a tree of arcs that reaches them from the source.
 *
 * Every column lies between 0 and 1. One arc enters each chosen node, an edge is used only if both its
 * ends are, and `cuts.ts` adds that every set of nodes is entered. This directed formulation is so
 * tight that most questions need no branching.
 * Source: I. Ljubić and others, An algorithmic framework for the exact solution of the
 * prize-collecting Steiner tree problem (2006).
 */
import type { Run } from '../../../run';
import { otherEnd, Partition, type Edge } from '../graph';
import type { Network } from '../network';
import { cheapestFirst, type Link } from './links';

/** The columns in `plus` add up to at least those in `minus`; to exactly those while it is `tight`. */
export interface Row {
  readonly plus: readonly number[];
  readonly minus: readonly number[];
  tight?: boolean;
}

export interface Arc extends Edge {
  readonly column: number;
}

/** A link with the columns of its arcs. */
interface ArcPair extends Edge {
  readonly columns: readonly number[];
}

/** Column v says that node v is on the tree. The arcs follow, then any columns for membership. */
export class Program {
  readonly nodes: number;
  readonly source: number;
  /** The cheapest first. */
  readonly links: ArcPair[];
  readonly entering: Arc[][];
  /** By player: the column that says that it is a member. */
  readonly members: number[];
  readonly columns: number;
  readonly rows: Row[];

  /** With `passThrough` a tree may use nodes that are not members. */
  constructor(
    readonly network: Network,
    links: readonly Link[],
    passThrough: boolean,
    run: Run,
  ) {
    const { size, source } = network;
    const nodes = (this.nodes = passThrough ? network.nodes : size + 1);
    this.source = source;
    this.entering = Array.from({ length: nodes }, (): Arc[] => []);
    const direct = new Map(
      links
        .filter(({ from, to }) => from === source || to === source)
        .map((link) => [otherEnd(link, source), link.cost]),
    );

    let column = nodes;
    const arc = ({ cost, isKept }: Link, from: number, to: number): number[] => {
      const isDetour = from !== source && cost >= (direct.get(to) ?? Infinity);
      if (to === source || (isDetour && !isKept)) return [];
      this.entering[to].push({ from, to, cost, column });
      return [column++];
    };
    this.links = cheapestFirst(links, source, run)
      .map((link, k) => {
        if (k % 4096 === 0) run.check();
        const { from, to, cost } = link;
        return { from, to, cost, columns: [...arc(link, from, to), ...arc(link, to, from)] };
      })
      .filter(({ columns }) => columns.length > 0);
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
