/**
 * The cheapest subnetwork that joins some terminals: a Steiner tree, exactly.
 * Method: shrink the graph, and bound what is left from both sides. If a gap remains, drop the edges
 * that the bound rules out, solve over a decomposition where that is narrow, or else branch on a node.
 * Cost: near linear on narrow networks. The problem is NP-hard, so wide ones can take long.
 */
import { Fraction } from '../../../numbers/fraction';
import { Run } from '../../../run';
import { CircuitBuilder } from '../circuit/circuit';
import { ExactPass } from '../circuit/pass';
import { compile, edgeOptions, type Program } from '../decomposition/compile';
import { decompose } from '../decomposition/decompose';
import type { Region } from '../decomposition/regions';
import { incidence, totalCost, type Edge, type Graph } from '../graph';
import { approximateTree } from './approximate';
import { dualAscent } from './dual-ascent';
import { reduce, unfold, type Instance, type Link } from './reduce';

/** A decomposition is used when it leaves at most so much work for each node. */
const NARROW = 2000;

/** Losing this part of the edges is worth shrinking and bounding again. */
const WORTH_ANOTHER_ROUND = 0.1;

/** The graph is connected. */
export function steinerTree<E extends Edge>(
  graph: Graph<E>,
  terminals: readonly number[],
  run = new Run(),
): E[] {
  const edges = graph.edges.map((edge) => {
    const { from, to, cost } = edge;
    return { from, to, cost, parts: { edge } };
  });
  return unfold(
    cheapestBelow({ nodes: graph.nodes, edges, terminals }, totalCost(edges) + 1n, run)!,
  );
}

/** The cheapest tree, if it costs less than the budget. */
function cheapestBelow<E>(instance: Instance<E>, budget: bigint, run: Run): Link<E>[] | null {
  const reduced = reduce(instance);
  if (!reduced) return null;
  const { sure, rest } = reduced;
  const left = budget - totalCost(sure);
  if (rest.terminals.length === 1) return left > 0n ? sure : null;
  return boundAndBranch(rest, left, run)?.concat(sure) ?? null;
}

function boundAndBranch<E>(instance: Instance<E>, budget: bigint, run: Run): Link<E>[] | null {
  const { nodes, edges, terminals } = instance;
  let best: Link<E>[] | null = null;
  const offer = (tree: Link<E>[] | null) => {
    if (tree && totalCost(tree) < budget) [best, budget] = [tree, totalCost(tree)];
  };

  const { bound, isFree, boundWith } = dualAscent(instance, terminals, run);
  const guess = approximateTree({ nodes, edges: edges.filter((_, k) => isFree[k]) }, terminals);
  offer(guess);
  if (bound >= budget) return best;

  const hopeful = edges.filter((_, k) => boundWith[k] < budget);
  if (hopeful.length <= (1 - WORTH_ANOTHER_ROUND) * edges.length) {
    offer(cheapestBelow({ nodes, edges: hopeful, terminals }, budget, run));
    return best;
  }
  const whole = decompose(instance, terminals[0], run);
  if (whole && whole.work <= NARROW * nodes) {
    offer(treeOverRegions(instance, whole, run));
    return best;
  }
  const node = busiestOptional(instance, guess);
  offer(cheapestBelow({ nodes, edges: hopeful, terminals: [...terminals, node] }, budget, run));
  const avoiding = hopeful.filter(({ from, to }) => from !== node && to !== node);
  offer(cheapestBelow({ nodes, edges: avoiding, terminals }, budget, run));
  return best;
}

/** The node that is not a terminal and has the most edges in the tree, then in the graph. */
function busiestOptional<E>(instance: Instance<E>, tree: readonly Link<E>[]): number {
  const { nodes, terminals } = instance;
  const inTree = incidence({ nodes, edges: tree });
  const scores = incidence(instance).map(
    ({ length }, node) => length + nodes * inTree[node].length,
  );
  for (const terminal of terminals) scores[terminal] = -1;
  return scores.reduce((best, score, node) => (score > scores[best] ? node : best), 0);
}

/** The edges stand in for the circuit's players, so that the best derivation names them. */
function treeOverRegions<E>({ edges, terminals }: Instance<E>, whole: Region, run: Run): Link<E>[] {
  const builder = new CircuitBuilder(edges.length, 1n);
  const wires = new Map<Edge, number>(edges.map((edge, k) => [edge, k]));
  const isTerminal = new Set(terminals);
  const program: Program = {
    source: terminals[0],
    node: (node) =>
      (isTerminal.has(node) ? [true] : [false, true]).map((used) => ({
        used: [used],
        wire: builder.zero,
      })),
    edge: (edge) => edgeOptions(edge, terminals[0], builder.zero, wires.get(edge)!),
  };
  const circuit = builder.finish(compile(whole, program, builder, run));
  const pass = new ExactPass(
    circuit,
    edges.map(({ cost }) => Fraction.of(-cost)),
    run,
  );
  return pass.throughWire(circuit.root).group.map((k) => edges[k]);
}
