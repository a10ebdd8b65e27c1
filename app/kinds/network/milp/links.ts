/** The links that a group may pay for, without those that no cheapest tree needs. */
import { LimitError } from '../../../errors';
import type { Run } from '../../../run';
import { byCost, hang, incidence, otherEnd, shortestPaths, type Edge, type Graph } from '../graph';
import type { Network } from '../network';

export interface Link extends Edge {
  /** Set if the link must stay usable in both directions. */
  readonly isKept?: boolean;
}

/** Past this, one LP takes minutes and its cuts outgrow the memory. */
const MOST_LINKS = 500_000;

/** With fewer links per player than this, an LP is quick enough as it is. */
export const DENSE = 4;

/** Under `shortest-path` every two players are linked. */
export function allLinks(network: Network, run: Run): readonly Link[] {
  const { routing, around, size } = network;
  const count = routing === 'shortest-path' ? (size * (size + 1)) / 2 : network.edges.length;
  if (count > MOST_LINKS) {
    throw new LimitError(
      `The integer search is made for up to ${MOST_LINKS} possible links, and this network has ${count}.`,
    );
  }
  if (routing !== 'shortest-path') return network.edges;
  return Array.from({ length: size + 1 }, (_, to) => {
    run.check();
    const { distance } = shortestPaths(around, [to]);
    return distance.slice(0, to).map((cost, from) => ({ from, to, cost }));
  }).flat();
}

/** Ties go to links at the source, which the program prefers to any other that is no cheaper. */
export function cheapestFirst<L extends Link>(links: readonly L[], source: number, run: Run): L[] {
  const atSource = ({ from, to }: Edge) => Number(from === source || to === source);
  let compared = 0;
  return [...links].sort((a, b) => {
    if (++compared % 65536 === 0) run.check();
    return byCost(a, b) || atSource(b) - atSource(a);
  });
}

/**
 * The links of groups whose outsiders are one piece of the cheapest tree. Such a group uses another
 * link only if the piece lies between its ends. Then all that lies behind either end is in the group
 * and joined by the tree, so the link must be the cheapest from each end to what is behind the other.
 * Cost: O(n^2 + m log m).
 */
export function linksAcrossPieces(network: Network, tree: Graph, run: Run): Link[] {
  const { nodes } = tree;
  const keyOf = ({ from, to }: Edge) => Math.min(from, to) * nodes + Math.max(from, to);
  const onTree = new Set(tree.edges.map(keyOf));
  const kept = tree.edges.map((edge) => ({ ...edge, isKept: true }));
  const others = allLinks(network, run).filter((link) => !onTree.has(keyOf(link)));
  if (others.length < DENSE * nodes) return [...kept, ...others];

  const ranked = cheapestFirst(others, network.source, run).map(({ from, to, cost }, rank) => ({
    from,
    to,
    cost,
    rank,
  }));
  const isBeaten = new Uint8Array(ranked.length);
  incidence({ nodes, edges: ranked }).forEach((links, end) => {
    run.check();
    const { order, parent } = hang(tree, end);
    const bestBehind = new Float64Array(nodes).fill(Infinity);
    for (const link of links) bestBehind[otherEnd(link, end)] = link.rank;
    for (const node of order.slice(1).reverse()) {
      bestBehind[parent[node]] = Math.min(bestBehind[parent[node]], bestBehind[node]);
    }
    for (const link of links)
      if (bestBehind[otherEnd(link, end)] < link.rank) isBeaten[link.rank] = 1;
  });
  return [...kept, ...ranked.filter(({ rank }) => !isBeaten[rank])];
}
