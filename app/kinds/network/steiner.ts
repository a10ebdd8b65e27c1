/** The cheapest subnetwork that joins some terminals: a Steiner tree. */
import type { Run } from '../../run';
import { spanningForest, totalCost, type Edge, type Graph } from './graph';

export function steinerTree<E extends Edge>(
  graph: Graph<E>,
  terminals: readonly number[],
  run?: Run,
): E[] {
  const optional = [...Array(graph.nodes).keys()].filter((node) => !terminals.includes(node));
  let best: E[] | undefined;
  for (let mask = 0; mask < 2 ** optional.length; mask++) {
    run?.check();
    const used = new Set([...terminals, ...optional.filter((_, k) => (mask >> k) & 1)]);
    const edges = graph.edges.filter(({ from, to }) => used.has(from) && used.has(to));
    const tree = spanningForest({ nodes: graph.nodes, edges });
    if (tree.length === used.size - 1 && (!best || totalCost(tree) < totalCost(best))) best = tree;
  }
  return best!;
}
