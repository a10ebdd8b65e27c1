/** The tree on the players and the source that everyone together pays for. */
import { shortestPaths, spanningForest, type Graph } from '../graph';
import { hasJunctions, type Network } from '../network';

/** Junctions are allowed under `shortest-path`: a link of the tree is then a path between players. */
export function playersTree(network: Network): Graph {
  const nodes = network.size + 1;
  if (!hasJunctions(network)) return { nodes, edges: spanningForest(network) };
  const { nearest, distance } = shortestPaths(network.around, [...Array(nodes).keys()]);
  const edges = network.edges.map(({ from, to, cost }) => ({
    from: nearest[from],
    to: nearest[to],
    cost: distance[from] + cost + distance[to],
  }));
  return { nodes, edges: spanningForest({ nodes, edges }) };
}
