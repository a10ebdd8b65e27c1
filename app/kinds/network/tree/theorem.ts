/**
 * Checks that shares are the nucleolus of a standard tree game, without computing it.
 *
 * A group's margin is what its outsiders pay beyond the edges that only they use. That is a sum of
 * two sorts of terms: one player's share, and the toll of a whole subtree, which is its shares less
 * its edges. So in the core only single players and subtrees matter, as outsiders. These sets are
 * nested, and for nested sets Kohlberg's criterion says: each of them must be part of a partition of
 * all players into such sets, none with a larger term than its own.
 *
 * Cost: O(n) operations on fractions.
 */
import { quote } from '../../../errors';
import { Fraction } from '../../../numbers/fraction';
import type { Run } from '../../../run';
import { amountOf, type Network } from '../network';
import type { StandardTree } from './standard-tree';

/** By node: what the players at and below it pay beyond the cost of their own edges. */
export function subtreeTolls(
  network: Network,
  { order, children, cost }: StandardTree,
  shares: readonly Fraction[],
  run: Run,
): Fraction[] {
  const tolls = Array<Fraction>(network.nodes);
  for (const node of [...order].reverse()) {
    run.check();
    const own = (shares[node] ?? Fraction.ZERO).sub(amountOf(network, cost[node]));
    tolls[node] = children[node].reduce((sum, child) => sum.add(tolls[child]), own);
  }
  return tolls;
}

/** The condition that fails, or null. */
export function checkTolls(
  network: Network,
  tree: StandardTree,
  shares: readonly Fraction[],
  tolls: readonly Fraction[],
  run: Run,
): string | null {
  const { order, parent } = tree;
  // First the least bound on the terms with which a node's subtree can be split into smaller sets.
  const bounds = network.names.map((_, node) => (shares[node] ?? Fraction.ZERO).max(Fraction.ZERO));
  for (const node of [...order].reverse()) {
    run.check();
    bounds[parent[node]] = bounds[parent[node]].max(tolls[node].min(bounds[node]));
  }
  // Then the bound with which all players can be, when the subtrees above it are split too.
  for (const node of order) {
    run.check();
    const name = () => quote(network.names[node]);
    if (tolls[node].lt(bounds[parent[node]])) {
      return `The players from ${name()} down pay too little towards the edges above them.`;
    }
    if (parent[node] === network.source && tolls[node].sign > 0) {
      return `The branch that begins at ${name()} pays more than its edges cost.`;
    }
    bounds[node] = bounds[node].max(bounds[parent[node]]);
    if (shares[node]?.lt(bounds[node])) return `${name()} pays too little against its neighbours.`;
  }
  return null;
}
