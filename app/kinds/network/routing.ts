/** What a group pays for under each routing. */
import type { NetworkFile, Routing } from '../../game/file';
import { everyone, type Group } from '../../game/group';
import type { Run } from '../../run';
import { pathFrom, shortestPaths, spanningForest, totalCost } from './graph';
import { readNetwork, type Network, type NetworkEdge } from './network';
import { steinerTree } from './steiner';

type Router = (network: Network, terminals: readonly number[], run?: Run) => NetworkEdge[];

const ownTree: Router = ({ nodes, edges }, terminals) => {
  const inside = new Uint8Array(nodes);
  for (const node of terminals) inside[node] = 1;
  return spanningForest({
    nodes,
    edges: edges.filter(({ from, to }) => inside[from] & inside[to]),
  });
};

/**
 * A minimum spanning tree on the shortest paths between terminals needs only the paths between
 * terminals whose regions touch. Source: K. Mehlhorn, A faster approximation algorithm for the
 * Steiner problem in graphs (1988).
 */
const shortestPathTree: Router = ({ nodes, edges, around }, terminals) => {
  const paths = shortestPaths(around, terminals);
  const { nearest, distance } = paths;
  const links = edges.map((edge) => ({
    from: nearest[edge.from],
    to: nearest[edge.to],
    cost: distance[edge.from] + edge.cost + distance[edge.to],
    edge,
  }));
  return spanningForest({ nodes, edges: links }).flatMap(({ edge }) => [
    ...pathFrom(paths, edge.from),
    edge,
    ...pathFrom(paths, edge.to),
  ]);
};

const ROUTERS: Record<Routing, Router> = {
  shared: steinerTree,
  'shortest-path': shortestPathTree,
  own: ownTree,
};

/** The edges that a group pays for. Under `shortest-path` one edge can be paid more than once. */
export function paidEdges(network: Network, group: Group, run?: Run): NetworkEdge[] {
  const { routing, nodes, source } = network;
  const route = group.length === nodes - 1 ? ownTree : ROUTERS[routing];
  return route(network, [...group, source], run);
}

/** What each player would pay alone, in the units of the edges' costs. */
export function soloCosts({ routing, around, source, size }: Network): bigint[] {
  if (routing !== 'own') return shortestPaths(around, [source]).distance.slice(0, size);
  const costs = Array<bigint>(size);
  for (const { from, to, cost } of around[source]) costs[Math.min(from, to)] = cost;
  return costs;
}

/** A group's cost in the units of the edges' costs. Single players and everyone are remembered. */
export function groupCosts(network: Network): (group: Group, run?: Run) => bigint {
  let solo: bigint[] | undefined;
  let total: bigint | undefined;
  return (group, run) => {
    if (group.length === 0) return 0n;
    if (group.length === 1) return (solo ??= soloCosts(network))[group[0]];
    if (group.length < network.size) return totalCost(paidEdges(network, group, run));
    return (total ??= totalCost(paidEdges(network, group, run)));
  };
}

/** The edges that everyone together pays for, as ascending indices into the file's `edges`. */
export function cheapestTree(file: NetworkFile, run?: Run): number[] {
  const network = readNetwork(file);
  const edges = paidEdges(network, everyone(network.size), run);
  return [...new Set(edges.map(({ index }) => index))].sort((a, b) => a - b);
}
