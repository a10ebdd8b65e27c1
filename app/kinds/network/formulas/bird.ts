/**
 * Bird's rule: in a cheapest spanning tree, each player pays the edge that leads from it towards the
 * source. The split is always stable.
 * Cost: O(m log m) for m edges, the test for other answers included. Exact.
 * Source: C. G. Bird, On cost allocation for a spanning tree (1976).
 */
import type { Fraction } from '../../../numbers/fraction';
import { byCost, hang, Partition, spanningForest } from '../graph';
import { amountOf, type Network } from '../network';

/** `undecided` is a player whom another cheapest tree charges differently, if there is one. */
export function birdShares(network: Network): { shares: Fraction[]; undecided: number | null } {
  const { nodes, source, size } = network;
  const { order, uplink } = hang({ nodes, edges: spanningForest(network) }, source);
  return {
    shares: uplink.slice(0, size).map((edge) => amountOf(network, edge!.cost)),
    undecided: undecidedPlayer(network, order),
  };
}

/** An edge as seen from one cluster: the node at which it leaves, and the one at which it arrives. */
interface Exit {
  here: number;
  there: number;
}

/**
 * The edges of one cost join the clusters that cheaper edges have formed. A cheapest tree enters each
 * cluster at one node, which pays that cost, so the split is unique unless a cluster can be entered
 * at two nodes. `order` lists a cheapest tree from the source down.
 */
function undecidedPlayer({ nodes, edges }: Network, order: readonly number[]): number | null {
  const rank = new Int32Array(nodes);
  order.forEach((node, k) => (rank[node] = k));
  const fromTheTop = (a: number, b: number) => rank[a] - rank[b];
  // A cluster goes by the name of its node nearest the source.
  const clusters = new Partition(nodes);
  const sorted = [...edges].sort(byCost);

  for (let first = 0, end = 0; first < sorted.length; first = end) {
    while (sorted[end]?.cost === sorted[first].cost) end++;
    const tied = sorted.slice(first, end);
    const exits = new Map<number, Exit[]>();
    for (const { from, to } of tied) {
      if (clusters.find(from) === clusters.find(to)) continue;
      for (const exit of [
        { here: from, there: to },
        { here: to, there: from },
      ]) {
        const cluster = clusters.find(exit.here);
        if (!exits.has(cluster)) exits.set(cluster, []);
        exits.get(cluster)!.push(exit);
      }
    }
    const depths = new Map<number, number>();
    for (const root of [...exits.keys()].sort(fromTheTop)) {
      const entrance = depths.has(root) ? null : secondEntrance(root, exits, clusters, depths);
      if (entrance !== null) return entrance;
    }
    for (const { from, to } of tied) {
      const [upper, lower] = [clusters.find(from), clusters.find(to)].sort(fromTheTop);
      clusters.join(lower, upper);
    }
  }
  return null;
}

interface Visit {
  cluster: number;
  entrance: number;
  /** The least depth that an edge from here or from below leads back to. */
  low: number;
  /** Another node of the cluster, at which the branch being searched touches it. */
  touched?: number;
}

/**
 * Depth-first search over clusters. A second node is an entrance too if an edge leads from it to a
 * cluster above, either at once or through a branch below.
 */
function secondEntrance(
  root: number,
  exits: Map<number, Exit[]>,
  clusters: Partition,
  depths: Map<number, number>,
): number | null {
  const path: Visit[] = [{ cluster: root, entrance: root, low: 0 }];
  depths.set(root, 0);
  for (;;) {
    const depth = path.length - 1;
    const visit = path[depth];
    const exit = exits.get(visit.cluster)!.pop();
    if (!exit) {
      if (depth === 0) return null;
      const above = path[depth - 1];
      if (visit.low < depth - 1 && above.touched !== undefined) return above.touched;
      above.low = Math.min(above.low, visit.low);
      above.touched = undefined;
      path.pop();
      continue;
    }
    const next = clusters.find(exit.there);
    const reached = depths.get(next);
    if (reached === undefined) {
      depths.set(next, depth + 1);
      path.push({ cluster: next, entrance: exit.there, low: depth + 1 });
    } else if (reached < depth) {
      if (exit.here !== visit.entrance) return exit.here;
      if (exit.there !== path[reached].entrance) path[reached].touched = exit.there;
      visit.low = Math.min(visit.low, reached);
    }
  }
}
