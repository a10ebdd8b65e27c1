/** What the cheapest tree suggests to a solver: a split to start from, and groups that will matter. */
import { complement, type Group } from '../../game/group';
import { Fraction } from '../../numbers/fraction';
import type { Run } from '../../run';
import type { Search } from '../../search/search';
import { hang, spanningForest, totalCost, type Edge, type RootedTree } from './graph';
import { amountOf, type Network } from './network';
import { cheapestTree } from './routing';

export function withHints(search: Search, network: Network, run: Run): Search {
  return Object.assign(search, {
    start: () => birdLikeSplit(network, cheapestTree(network, run)),
    seeds: () => withoutSubtrees(network, hungTree(network, cheapestTree(network, run))),
  });
}

/** Shortest paths can take an edge twice, and can close a loop. */
export function hungTree({ nodes, source }: Network, edges: readonly Edge[]): RootedTree {
  return hang({ nodes, edges: spanningForest({ nodes, edges }) }, source);
}

/**
 * Each edge is paid by the nearest player at or below it, and what is paid twice by all alike.
 * Without junctions that is Bird's rule, which is in the core.
 */
export function birdLikeSplit(network: Network, edges: readonly Edge[]): Fraction[] {
  const { size } = network;
  const { order, parent, uplink } = hungTree(network, edges);
  const payer = Int32Array.from(parent, (_, node) => (node < size ? node : -1));
  const paid = Array<bigint>(size).fill(0n);
  for (const node of order.slice(1).reverse()) {
    if (payer[node] < 0) continue;
    paid[payer[node]] += uplink[node]!.cost;
    if (payer[parent[node]] < 0) payer[parent[node]] = payer[node];
  }
  const rest = paid.reduce((left, cost) => left - cost, totalCost(edges));
  const each = amountOf(network, rest).div(Fraction.of(size));
  return paid.map((cost) => amountOf(network, cost).add(each));
}

/** Everyone but the players of one subtree. */
function withoutSubtrees({ size }: Network, { order, parent }: RootedTree): Group[] {
  const below = Array.from(parent, (_, node): number[] => (node < size ? [node] : []));
  const groups: Group[] = [];
  for (const node of order.slice(1).reverse()) {
    const players = below[node].sort((a, b) => a - b);
    if (players.length > 1) groups.push(complement(players, size));
    below[parent[node]] = below[parent[node]].concat(players);
  }
  return groups;
}
