/**
 * The folk rule: the Shapley value of the game in which every link is made as cheap as it can be
 * without making the cheapest spanning tree cheaper. It is stable, and the same for every such tree.
 * Method: as edges are added in order of cost, each cluster that does not yet reach the source shares
 * the rise in cost equally among its players.
 * Cost: O(m log m) for m edges, and O(n) operations on fractions. Exact.
 * Source: V. Feltkamp, S. Tijs and S. Muto, On the irreducible core and the equal remaining
 * obligations rule of minimum cost spanning extension problems (1994).
 */
import { Fraction } from '../../../numbers/fraction';
import { Partition, spanningForest, type Graph } from '../graph';
import type { Network } from '../network';

interface Cluster {
  /** How many players it holds; 0 once it reaches the source. */
  payers: number;
  /** The cost of the edge that formed it. */
  formedAt: bigint;
  parent?: Cluster;
  /** What each of its players pays from then on. */
  share: Fraction;
}

/** The graph's nodes are the players and the source. */
export function folkShares(network: Network, graph: Graph = network): Fraction[] {
  const { source, size, scale } = network;
  const { nodes } = graph;
  const cluster = (payers: number, formedAt: bigint): Cluster => ({
    payers,
    formedAt,
    share: Fraction.ZERO,
  });
  const all = Array.from({ length: nodes }, (_, node) => cluster(node === source ? 0 : 1, 0n));
  const current = [...all];
  const parts = new Partition(nodes);
  for (const { from, to, cost } of spanningForest(graph)) {
    const [a, b] = [current[parts.find(from)], current[parts.find(to)]];
    const merged = cluster(a.payers && b.payers && a.payers + b.payers, cost);
    parts.join(from, to);
    a.parent = b.parent = current[parts.find(to)] = merged;
    all.push(merged);
  }
  for (const each of [...all].reverse()) {
    const { parent, payers, formedAt } = each;
    if (!parent || payers === 0) continue;
    each.share = parent.share.add(Fraction.of(parent.formedAt - formedAt, scale * BigInt(payers)));
  }
  return all.slice(0, size).map(({ share }) => share);
}
