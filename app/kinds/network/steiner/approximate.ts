/** Trees that join some terminals and are quick to find. */
import {
  hang,
  incidence,
  pathFrom,
  shortestPaths,
  spanningForest,
  type Edge,
  type Graph,
} from '../graph';

/** A minimum spanning tree on the edges among these nodes. */
export function inducedTree<E extends Edge>(
  { nodes, edges }: Graph<E>,
  among: Iterable<number>,
): E[] {
  const inside = new Uint8Array(nodes);
  for (const node of among) inside[node] = 1;
  return spanningForest({
    nodes,
    edges: edges.filter(({ from, to }) => inside[from] & inside[to]),
  });
}

/**
 * The edges along a minimum spanning tree of the shortest paths between terminals, an edge once for
 * each path that takes it. Only paths between terminals whose regions touch are needed.
 * Source: K. Mehlhorn, A faster approximation algorithm for the Steiner problem in graphs (1988).
 */
export function shortestPathTree<E extends Edge>(
  graph: Graph<E>,
  terminals: readonly number[],
): E[] {
  const paths = shortestPaths(incidence(graph), terminals);
  const { nearest, distance } = paths;
  const links = graph.edges
    .filter(({ from, to }) => nearest[from] !== nearest[to])
    .map((edge) => ({
      from: nearest[edge.from],
      to: nearest[edge.to],
      cost: distance[edge.from] + edge.cost + distance[edge.to],
      edge,
    }));
  return spanningForest({ nodes: graph.nodes, edges: links }).flatMap(({ edge }) => [
    ...pathFrom(paths, edge.from),
    edge,
    ...pathFrom(paths, edge.to),
  ]);
}

/** At most twice the cost of a Steiner tree, and mostly within a few percent of it. */
export function approximateTree<E extends Edge>(
  graph: Graph<E>,
  terminals: readonly number[],
): E[] {
  const visited = shortestPathTree(graph, terminals).flatMap(({ from, to }) => [from, to]);
  const tree = { nodes: graph.nodes, edges: inducedTree(graph, visited) };
  const { order, parent, uplink } = hang(tree, terminals[0]);
  const needed = new Set(terminals);
  const upward = order.slice(1).reverse();
  for (const node of upward) if (needed.has(node)) needed.add(parent[node]);
  return upward.flatMap((node) => (needed.has(node) ? uplink[node]! : []));
}
