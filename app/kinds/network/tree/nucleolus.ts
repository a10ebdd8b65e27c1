/** The proved nucleolus of a standard tree game. Its core is never empty, so caps change nothing. */
import type { Allocation, Theorem } from '../../../game/allocation';
import { complement, everyone } from '../../../game/group';
import type { Fraction } from '../../../numbers/fraction';
import type { Run } from '../../../run';
import type { GroupMargin } from '../../../search/search';
import type { Network } from '../network';
import { TREE_THEOREM } from '../theorems';
import { megiddoShares } from './megiddo';
import { standardTree, type StandardTree } from './standard-tree';
import { checkTolls, subtreeTolls } from './theorem';

export function treeNucleolus(network: Network, run: Run): Allocation {
  const tree = standardTree(network);
  const shares = megiddoShares(network, tree, run);
  const began = run.elapsed;
  const tolls = subtreeTolls(network, tree, shares, run);
  const flaw = checkTolls(network, tree, shares, tolls, run);
  if (flaw) throw new Error(`The nucleolus of a tree failed its own check: ${flaw}`);
  return {
    method: 'megiddo',
    status: 'proved',
    shares,
    argument: { theorem: TREE_THEOREM },
    proveSeconds: run.elapsed - began,
    worst: network.size > 1 ? worstGroup(network, tree, shares, tolls) : undefined,
  };
}

export function treeTheorem(network: Network): Theorem {
  return async ({ shares }, run) => {
    const tree = standardTree(network);
    return checkTolls(network, tree, shares, subtreeTolls(network, tree, shares, run), run);
  };
}

/** In the core, the worst-off group leaves out one player or one subtree. */
function worstGroup(
  { size, source }: Network,
  { order, parent, children }: StandardTree,
  shares: readonly Fraction[],
  tolls: readonly Fraction[],
): GroupMargin {
  const lowest = (nodes: readonly number[], terms: readonly Fraction[]) =>
    nodes.reduce((best, node) => (terms[node].lt(terms[best]) ? node : best));
  // Down to the first player or fork, a subtree holds everyone.
  let stem = 0;
  for (let node = source; node >= size && children[node].length === 1; stem++) {
    node = children[node][0];
  }
  const [player, top] = [lowest(everyone(size), shares), lowest(order.slice(stem), tolls)];
  if (shares[player].lt(tolls[top])) {
    return { group: complement([player], size), margin: shares[player] };
  }
  const outside = new Set([top]);
  for (const node of order) if (outside.has(parent[node])) outside.add(node);
  return { group: everyone(size).filter((i) => !outside.has(i)), margin: tolls[top] };
}
