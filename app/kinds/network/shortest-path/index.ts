/**
 * The exact searches for `shortest-path` routing: a dynamic program on a tree, and branch and cut over
 * the shortest paths between players where there are loops.
 */
import type { Game } from '../../../game/game';
import type { Run } from '../../../run';
import type { Search } from '../../../search/search';
import { circuitSearch } from '../circuit/search';
import { hasJunctions, isTree, type Network } from '../network';
import { barringChallenger, circuitChallenger, type Challenger } from '../spanning/challenger';
import { cheapestHung } from '../spanning/pool';
import { treeCircuit } from './tree-circuit';

export async function shortestPathSearch(
  network: Network,
  game: Pick<Game, 'cost'>,
  run: Run,
): Promise<Search> {
  if (isTree(network)) return circuitSearch(treeCircuit(network, run).circuit, game, run);
  return (await import('../milp/index')).milpSearch(network, run, 'structure');
}

export async function shortestPathChallenger(network: Network, run: Run): Promise<Challenger> {
  if (!isTree(network)) return (await import('../milp/index')).milpChallenger(network, run);
  const { circuit, sides } = treeCircuit(network, run);
  return hasJunctions(network)
    ? barringChallenger(circuit, cheapestHung(network), run)
    : circuitChallenger(circuit, sides, run);
}
