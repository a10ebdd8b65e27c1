/**
 * The cost of every group of a small network.
 * Method: a minimum spanning tree is a smaller one plus a leaf, joined by its cheapest link. Under
 * `shared` a group then takes the cheapest tree on any set of nodes that holds it.
 * Cost: O(n 2^n) for n nodes, in floats that hold whole numbers exactly.
 */
import { LIMITS } from '../../limits';
import type { Run } from '../../run';
import { tableOfFloats, type CostTable } from '../../search/cost-table';
import { allocateTable } from '../../search/table/kernel';
import { otherEnd, shortestPaths, totalCost } from './graph';
import type { Network } from './network';

/** The nodes whose subsets are listed: the players, and the junctions at which a tree can fork. */
function listedNodes({ routing, around, source }: Network): number[] {
  const canFork = (node: number) => routing === 'shared' && around[node].length > 2;
  return [...around.keys()].filter((node) => node < source || (node > source && canFork(node)));
}

export function canTabulate(network: Network): boolean {
  return (
    listedNodes(network).length <= LIMITS.listedPlayers &&
    2n * totalCost(network.edges) <= Number.MAX_SAFE_INTEGER
  );
}

export function networkTable(network: Network, run: Run): CostTable {
  const listed = listedNodes(network);
  const lowBits = listed.length >> 1;
  const halves = listed.map((node) => {
    const links = linksFrom(network, node);
    const toListed = listed.map((other) => links[other]);
    return {
      low: cheapestBySubset(toListed.slice(0, lowBits), links[network.source]),
      high: cheapestBySubset(toListed.slice(lowBits), Infinity),
    };
  });

  const costs = new Float64Array(2 ** listed.length);
  for (let mask = 1; mask < costs.length; mask++) {
    if (mask % 65536 === 0) run.check();
    let best = Infinity;
    for (let left = mask; left; left &= left - 1) {
      const leaf = 31 - Math.clz32(left & -left);
      const rest = mask ^ (1 << leaf);
      const { low, high } = halves[leaf];
      const link = Math.min(low[rest & ((1 << lowBits) - 1)], high[rest >> lowBits]);
      best = Math.min(best, costs[rest] + link);
    }
    costs[mask] = best;
  }
  if (network.routing === 'shared') takeCheapestSuperset(costs, run);
  const ofPlayers = allocateTable(network.size);
  ofPlayers.set(costs.subarray(0, ofPlayers.length));
  return tableOfFloats(ofPlayers, network.scale);
}

/** The price of a link from one node to each other. */
function linksFrom({ routing, around, nodes }: Network, node: number): number[] {
  if (routing !== 'own') return shortestPaths(around, [node]).distance.map(Number);
  const links = Array<number>(nodes).fill(Infinity);
  for (const edge of around[node]) links[otherEnd(edge, node)] = Number(edge.cost);
  return links;
}

function cheapestBySubset(links: readonly number[], always: number): Float64Array {
  const cheapest = new Float64Array(2 ** links.length).fill(always);
  for (let mask = 1; mask < cheapest.length; mask++) {
    const top = 31 - Math.clz32(mask);
    cheapest[mask] = Math.min(cheapest[mask ^ (1 << top)], links[top]);
  }
  return cheapest;
}

function takeCheapestSuperset(costs: Float64Array, run: Run): void {
  for (let bit = 1; bit < costs.length; bit *= 2) {
    run.check();
    for (let mask = bit; mask < costs.length; mask = (mask + 1) | bit) {
      if (costs[mask] < costs[mask ^ bit]) costs[mask ^ bit] = costs[mask];
    }
  }
}
