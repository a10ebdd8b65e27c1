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
import { withoutLongEdges } from './long-edges';
import { dualAscent } from './dual-ascent';
import { reduce, unfold, type Instance, type Link } from './reduce';

/** A decomposition is used when it leaves at most so much work for each node. */
const NARROW = 4000;

/** The lower bound depends on the terminal that is taken as the root, so several are tried. */
const ROOTS = 3;

/** A graph with at most this part of the edges is worth shrinking and bounding afresh. */
const MUCH_LESS = 0.95;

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
  return new Subproblem(rest, left, run).solve()?.concat(sure) ?? null;
}

class Subproblem<E> {
  private best: Link<E>[] | null = null;
  /** The edges that a tree below the budget can still use. */
  private hopeful: Link<E>[];
  /** The edges of every guess so far. */
  private readonly guessed = new Set<Link<E>>();

  constructor(
    private readonly instance: Instance<E>,
    private budget: bigint,
    private readonly run: Run,
  ) {
    this.hopeful = withoutLongEdges(instance, instance.terminals);
  }

  solve(): Link<E>[] | null {
    const { instance, run } = this;
    const isMuchLess = (edges: number) => edges <= MUCH_LESS * instance.edges.length;
    for (let k = 0; k < ROOTS && !isMuchLess(this.hopeful.length); k++) {
      const boundWith = this.boundFrom(Math.floor((k * instance.terminals.length) / ROOTS));
      if (k === ROOTS - 1 && isMuchLess(this.guessed.size)) this.tryWithin([...this.guessed]);
      this.hopeful = this.hopeful.filter((link) => boundWith.get(link)! < this.budget);
    }
    if (isMuchLess(this.hopeful.length)) {
      this.tryWithin(this.hopeful);
      return this.best;
    }
    const whole = decompose(instance, instance.terminals[0], run);
    if (whole && whole.work <= NARROW * instance.nodes) {
      this.offer(treeOverRegions(instance, whole, run));
    } else {
      const node = busiestOptional(instance, [...this.guessed]);
      this.tryWithin(this.hopeful, [...instance.terminals, node]);
      this.tryWithin(this.hopeful.filter(({ from, to }) => from !== node && to !== node));
    }
    return this.best;
  }

  /** Bounds the trees through each edge, and makes a guess from the edges that the bound favours. */
  private boundFrom(root: number): Map<Link<E>, bigint> {
    const { nodes, edges, terminals } = this.instance;
    const rooted = [...terminals.slice(root), ...terminals.slice(0, root)];
    const { isFree, boundWith } = dualAscent(this.instance, rooted, this.run);
    const guess = approximateTree({ nodes, edges: edges.filter((_, k) => isFree[k]) }, terminals);
    this.offer(guess);
    for (const link of guess) this.guessed.add(link);
    return new Map(edges.map((link, k) => [link, boundWith[k]]));
  }

  private tryWithin(edges: readonly Link<E>[], terminals = this.instance.terminals): void {
    this.offer(
      cheapestBelow({ nodes: this.instance.nodes, edges, terminals }, this.budget, this.run),
    );
  }

  private offer(tree: Link<E>[] | null): void {
    if (tree && totalCost(tree) < this.budget) [this.best, this.budget] = [tree, totalCost(tree)];
  }
}

/** The node that is not a terminal and has the most edges in the guesses, then in the graph. */
function busiestOptional<E>(instance: Instance<E>, guessed: readonly Link<E>[]): number {
  const { nodes, terminals } = instance;
  const inGuesses = incidence({ nodes, edges: guessed });
  const scores = incidence(instance).map(
    ({ length }, node) => length + nodes * inGuesses[node].length,
  );
  for (const terminal of terminals) scores[terminal] = -1;
  return scores.reduce((best, score, node) => (score > scores[best] ? node : best), 0);
}

/** The edges stand in for the circuit's players, so that the best derivation names them. */
function treeOverRegions<E>(instance: Instance<E>, whole: Region, run: Run): Link<E>[] {
  const { edges, terminals } = instance;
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
    edge: edgeOptions(instance, terminals[0], builder.zero, (edge) => wires.get(edge)!),
  };
  const circuit = builder.finish(compile(whole, program, builder, run));
  const pass = new ExactPass(
    circuit,
    edges.map(({ cost }) => Fraction.of(-cost)),
    run,
  );
  return pass.throughWire(circuit.root).group.map((k) => edges[k]);
}
