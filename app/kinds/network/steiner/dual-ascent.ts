/**
 * A lower bound on a Steiner tree, in whole numbers. Direct the tree away from one terminal: it must
 * enter every set of nodes that holds another terminal and not that root. Charge such a set the price
 * of the cheapest arc into it, take that off every arc into it, and go on until free arcs reach all.
 * Source: R. Wong, A dual ascent approach for Steiner tree problems on a directed graph (1984).
 */
import type { Run } from '../../../run';
import { shortestPaths, type Edge, type Graph } from '../graph';
import { Heap } from '../heap';

/** `cost` is what is left of the edge's price in this direction. */
interface Arc {
  from: number;
  to: number;
  cost: bigint;
}

export interface Ascent {
  /** By edge: whether it has become free in one direction. Such edges join all terminals. */
  isFree: boolean[];
  /** By edge: a bound on the trees that use it and have only terminals as leaves. */
  boundWith: bigint[];
}

export function dualAscent(
  { nodes, edges }: Graph,
  terminals: readonly number[],
  run?: Run,
): Ascent {
  const [root, ...others] = terminals;
  const pairs = edges.map(({ from, to, cost }: Edge): Arc[] => [
    { from, to, cost },
    { from: to, to: from, cost },
  ]);
  const into = Array.from({ length: nodes }, (): Arc[] => []);
  const outOf = Array.from({ length: nodes }, (): Arc[] => []);
  for (const arc of pairs.flat()) {
    into[arc.to].push(arc);
    outOf[arc.from].push(arc);
  }

  // Sets with few arcs go first, which spends the least of the prices on each unit of the bound.
  let bound = 0n;
  const waiting = new Set([root, ...others]);
  const queue = new Heap<{ terminal: number; arcs: number }>((a, b) => a.arcs < b.arcs);
  for (const terminal of others) queue.push({ terminal, arcs: into[terminal].length });
  for (let next; (next = queue.pop());) {
    run?.check();
    const { terminal } = next;
    const cut = arcsInto(terminal, into, waiting);
    if (!cut) {
      waiting.delete(terminal);
      continue;
    }
    if (cut.length <= (queue.peek()?.arcs ?? Infinity)) {
      const charge = cut.reduce((least, { cost }) => (cost < least ? cost : least), cut[0].cost);
      for (const arc of cut) arc.cost -= charge;
      bound += charge;
    }
    queue.push({ terminal, arcs: cut.length });
  }

  const fromRoot = shortestPaths(outOf, [root]).distance;
  const toTerminal = shortestPaths(into, others).distance;
  const boundWith = pairs.map((pair) => {
    const [a, b] = pair.map(({ from, to, cost }) => fromRoot[from] + cost + toTerminal[to]);
    return bound + (a < b ? a : b);
  });
  return { isFree: pairs.map((pair) => pair.some(({ cost }) => cost === 0n)), boundWith };
}

/** The arcs into the nodes that reach a terminal for free; null if another waiting one is among them. */
function arcsInto(terminal: number, into: readonly Arc[][], waiting: Set<number>): Arc[] | null {
  const inside = new Set([terminal]);
  const priced: Arc[] = [];
  for (const node of inside) {
    if (node !== terminal && waiting.has(node)) return null;
    for (const arc of into[node]) {
      if (arc.cost === 0n) inside.add(arc.from);
      else priced.push(arc);
    }
  }
  return priced.filter(({ from }) => !inside.has(from));
}
