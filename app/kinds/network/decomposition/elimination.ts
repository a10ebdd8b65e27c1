/**
 * An order in which to take a graph apart, which is the same as a tree decomposition: each node in
 * turn is removed and its neighbours are joined to each other.
 * Method: min-fill, which takes the node whose removal adds the fewest edges.
 */
import type { Random } from '../../../numbers/random';
import type { Run } from '../../../run';
import type { Graph } from '../graph';
import { Heap } from '../heap';

/** A node with more neighbours than this is never removed. */
const WIDEST = 24;

/**
 * Every node but the source, which belongs to every bag; null if the graph is too wide.
 * With `random`, close calls go either way, so that several orders can be compared.
 */
export function eliminationOrder(
  { nodes, edges }: Graph,
  source: number,
  run?: Run,
  random?: Random,
): number[] | null {
  const neighbours = Array.from({ length: nodes }, () => new Set<number>());
  for (const { from, to } of edges) {
    if (from === source || to === source) continue;
    neighbours[from].add(to);
    neighbours[to].add(from);
  }
  const missingPairs = (node: number) => {
    const near = [...neighbours[node]];
    return near.flatMap((a, k) =>
      near.slice(0, k).flatMap((b) => (neighbours[a].has(b) ? [] : [[a, b]])),
    );
  };

  const scores = new Float64Array(nodes);
  const queue = new Heap<{ node: number; score: number }>((a, b) => a.score < b.score);
  const rate = (node: number) => {
    const degree = neighbours[node].size;
    if (degree > WIDEST) return void (scores[node] = Infinity);
    const fill = degree <= 2 ? 0 : missingPairs(node).length * (1 + (random?.float() ?? 0));
    queue.push({ node, score: (scores[node] = fill + degree / WIDEST) });
  };
  for (let node = 0; node < nodes; node++) if (node !== source) rate(node);

  const order: number[] = [];
  for (let next; (next = queue.pop());) {
    const { node, score } = next;
    if (score !== scores[node]) continue;
    run?.check();
    scores[node] = Infinity;
    order.push(node);
    const changed = new Set(neighbours[node]);
    for (const [a, b] of missingPairs(node)) {
      const [few, many] = [neighbours[a], neighbours[b]].sort((p, q) => p.size - q.size);
      for (const other of few) if (other !== node && many.has(other)) changed.add(other);
      neighbours[a].add(b);
      neighbours[b].add(a);
    }
    for (const other of neighbours[node]) neighbours[other].delete(node);
    changed.forEach(rate);
  }
  return order.length === nodes - 1 ? order : null;
}
