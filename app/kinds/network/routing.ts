/** What a group pays for under each routing. */
import { StoppedError } from '../../errors';
import type { NetworkFile, Routing } from '../../game/file';
import { everyone, type Group } from '../../game/group';
import { Run } from '../../run';
import { shortestPaths, totalCost } from './graph';
import { readNetwork, type Network, type NetworkEdge } from './network';
import { perNetwork } from './per-network';
import { approximateTree, inducedTree, shortestPathTree } from './steiner/approximate';
import { steinerSolver } from './steiner/branches';

type Router = (network: Network, terminals: readonly number[], run?: Run) => NetworkEdge[];

const solverOf = perNetwork((network) => steinerSolver(network, network.source));

const ROUTERS: Record<Routing, Router> = {
  shared: (network, terminals, run) => solverOf(network)(terminals, run),
  'shortest-path': shortestPathTree,
  own: inducedTree,
};

/** The edges that a group pays for. Under `shortest-path` one edge can be paid more than once. */
function paidEdges(network: Network, group: Group, run?: Run): NetworkEdge[] {
  const { routing, nodes, source } = network;
  const route = group.length === nodes - 1 ? inducedTree : ROUTERS[routing];
  return route(network, [source, ...group], run);
}

/** The edges that everyone together pays for. */
export const cheapestTree = perNetwork((network, run?: Run): readonly NetworkEdge[] =>
  paidEdges(network, everyone(network.size), run),
);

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
    return (total ??= totalCost(cheapestTree(network, run)));
  };
}

/** The cheapest tree, or a near guess if the run stops before that is known. */
export function bestKnownTree(
  network: Network,
  run: Run,
): { edges: readonly NetworkEdge[]; exact: boolean } {
  try {
    return { edges: cheapestTree(network, run), exact: true };
  } catch (error) {
    if (!(error instanceof StoppedError)) throw error;
    return { edges: approximateTree(network, everyone(network.size + 1)), exact: false };
  }
}

/** Seconds that a drawing can wait for the cheapest tree. */
const DRAWING_TIME = 0.1;

/** The cheapest tree for a drawing, as ascending indices into the file's `edges`. */
export function drawnTree(file: NetworkFile): { edges: number[]; exact: boolean } {
  const { edges, exact } = bestKnownTree(readNetwork(file), new Run({ timeLimit: DRAWING_TIME }));
  return { edges: [...new Set(edges.map(({ index }) => index))].sort((a, b) => a - b), exact };
}
