/** The theorems that a proof about a network may name. Their checks are loaded on demand. */
import type { Theorem } from '../../game/allocation';
import { isSpanningGame, isStandardTree, type Network } from './network';

export const TREE_THEOREM = 'standard-tree';
export const SPANNING_THEOREM = 'spanning-tree-surpluses';

export function networkTheorems(network: Network): Map<string, Theorem> {
  const theorems = new Map<string, Theorem>();
  if (isStandardTree(network)) {
    theorems.set(TREE_THEOREM, async (claim, run) => {
      const { treeTheorem } = await import('./tree/nucleolus');
      return treeTheorem(network)(claim, run);
    });
  }
  if (isSpanningGame(network)) {
    theorems.set(SPANNING_THEOREM, async (claim, run) => {
      const { spanningTheorem } = await import('./spanning/nucleolus');
      const { openChallenger } = await import('./searches');
      return spanningTheorem(network, () => openChallenger(network, 'auto', run))(claim, run);
    });
  }
  return theorems;
}
