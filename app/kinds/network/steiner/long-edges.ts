/**
 * No Steiner tree holds an edge whose ends are also joined by a chain of shorter hops from terminal to
 * terminal: one of the hops would mend the tree for less.
 * Source: C. Duin and A. Volgenant, An edge elimination test for the Steiner problem in graphs (1989).
 */
import { byCost, incidence, Partition, shortestPaths, type Edge, type Graph } from '../graph';

export function withoutLongEdges<E extends Edge>(
  graph: Graph<E>,
  terminals: readonly number[],
): E[] {
  const { nearest, distance } = shortestPaths(incidence(graph), terminals);
  const hops = graph.edges
    .map(({ from, to, cost }) => ({
      from: nearest[from],
      to: nearest[to],
      cost: distance[from] + cost + distance[to],
    }))
    .sort((a, b) => byCost(b, a));
  const chained = new Partition(graph.nodes);
  return [...graph.edges].sort(byCost).filter(({ from, to, cost }) => {
    while (hops.length > 0 && hops[hops.length - 1].cost < cost) {
      const hop = hops.pop()!;
      chained.join(hop.from, hop.to);
    }
    const isNear = distance[from] < cost && distance[to] < cost;
    return !isNear || chained.find(nearest[from]) !== chained.find(nearest[to]);
  });
}
