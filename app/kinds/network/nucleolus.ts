/** A network's own ways to the nucleolus. Where they apply the core is not empty, so caps are idle. */
import type { Allocation } from '../../game/allocation';
import type { Game } from '../../game/game';
import { everyone } from '../../game/group';
import { unlessStopped, type Run } from '../../run';
import type { SearchMode } from '../../search/search';
import { birdLikeSplit } from './hints';
import { hasJunctions, isStandardTree, type Network } from './network';
import { everyonesEdges } from './routing';

/** Null leaves it to the sequential LP over the network's search. */
export async function networkNucleolus(
  network: Network,
  game: Game,
  mode: Exclude<SearchMode, 'table'>,
  run: Run,
): Promise<Allocation | null> {
  const found = await unlessStopped(async () => {
    if (isStandardTree(network) && mode !== 'milp') {
      return (await import('./tree/nucleolus')).treeNucleolus(network, run);
    }
    if (!hasJunctions(network)) {
      const { spanningNucleolus } = await import('./spanning/nucleolus');
      const { openChallenger } = await import('./searches');
      return spanningNucleolus(network, () => openChallenger(network, mode, run), run);
    }
    // Junctions make the total itself a search, which must stop in time like any other.
    game.cost(everyone(game.size), run);
    return null;
  });
  return found === undefined ? stoppedEarly(network, game, run) : found;
}

function stoppedEarly(network: Network, game: Game, run: Run): Allocation {
  const { edges, exact } = everyonesEdges(network, run);
  const notes = ['The run stopped early; here each edge is paid by a player just beyond it.'];
  if (!exact) notes.push('The total is that of the cheapest tree found so far, and may yet fall.');
  return {
    method: 'formula',
    status: 'stopped',
    shares: birdLikeSplit(network, edges),
    gap: 2 * game.costBound.toNumber(),
    notes,
  };
}
