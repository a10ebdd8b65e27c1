/**
 * Compiles the vertex-weighted Steiner tree problem over a decomposition into a circuit.
 *
 * A state of a region says which of its boundary nodes a tree uses, and into which blocks the tree's
 * edges within the region join them. Each state is a wire, and each pair of states of two halves that
 * agree on their common nodes is a gate. A used node that leaves the boundary must be in a block
 * with the source or with a node that stays.
 *
 * Cost: linear in the size of the graph, and exponential in the width of the boundaries.
 * Source: R. Borie, R. Parker and C. Tovey, Automatic generation of linear-time algorithms from
 * predicate calculus descriptions of problems on recursively constructed graph families (1992).
 */
import type { Run } from '../../../run';
import { tooLarge, type CircuitBuilder, type Wire } from '../circuit/circuit';
import { spanningForest, type Edge, type Graph } from '../graph';
import { Join, SOURCE, UNUSED, type Lookahead, type Pattern } from './join';
import { bottomUp, type Region } from './regions';

/** A way to treat a single node or edge. */
export interface Option {
  /** Whether the node is used; or each end of the edge, `from` first. The source always is. */
  used: readonly boolean[];
  /** Whether the edge is part of the tree. */
  taken?: boolean;
  /** Whether this begins a gap. A derivation has at most one. */
  gap?: boolean;
  wire: Wire;
}

export interface Program {
  readonly source: number;
  node(node: number): Option[];
  edge(edge: Edge): Option[];
  lookahead?(region: Region): Lookahead;
}

/**
 * The options of each edge: left out, or taken at its price if both ends are used. An edge of the
 * graph's minimum spanning tree must then be taken, as it is in that of any nodes that hold its ends.
 */
export function edgeOptions(
  graph: Graph,
  source: number,
  zero: Wire,
  priceOf: (edge: Edge) => Wire,
): Program['edge'] {
  const tree = new Set(spanningForest(graph));
  const ways = (end: number) => (end === source ? [true] : [false, true]);
  return (edge) => {
    const leftOut = ways(edge.from)
      .flatMap((from) => ways(edge.to).map((to) => ({ used: [from, to], wire: zero })))
      .filter(({ used }) => !tree.has(edge) || used.includes(false));
    return [...leftOut, { used: [true, true], taken: true, wire: priceOf(edge) }];
  };
}

/** Pairs that do not fit cost time and make no gate, so they have a limit of their own. */
const TRIES_PER_GATE = 5;

/** The wire of all derivations: those with a gap, if the program has a lookahead. */
export function compile(whole: Region, program: Program, builder: CircuitBuilder, run: Run): Wire {
  let tried = 0;
  const tick = () => {
    if (++tried % 16384 > 0) return;
    run.check();
    if (tried > TRIES_PER_GATE * builder.mostGates) throw tooLarge();
  };
  const done: Pattern[][] = [];
  for (const region of bottomUp(whole)) {
    run.check();
    if ('halves' in region) {
      const [first, second] = done.splice(-2);
      const join = new Join(region, region.halves, builder, program.lookahead?.(region), tick);
      done.push(join.of(first, second));
    } else {
      done.push(single(region, program));
    }
  }
  const { states } = done[0].find(({ gap }) => gap === (program.lookahead !== undefined))!;
  return states.get(0)!.wire;
}

function single(region: Exclude<Region, { halves: unknown }>, program: Program): Pattern[] {
  const ends = 'node' in region ? [region.node] : [region.edge.from, region.edge.to];
  const options = 'node' in region ? program.node(region.node) : program.edge(region.edge);
  const { boundary } = region;
  return options.map(({ used, taken, gap = false, wire }) => {
    const blocks = Uint8Array.from(boundary, (node, k) => {
      if (!used[ends.indexOf(node)]) return UNUSED;
      return taken ? (ends.includes(program.source) ? SOURCE : 2) : 2 + k;
    });
    const bits = blocks.reduce((mask, block, k) => (block === UNUSED ? mask : mask | (1 << k)), 0);
    return { used: bits, gap, joinedTo: [], states: new Map([[0, { blocks, wire }]]) };
  });
}
