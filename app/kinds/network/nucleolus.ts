/** A network's own ways to the nucleolus. Its costs are subadditive, so this is the prenucleolus too. */
import type { Allocation } from '../../game/allocation';
import type { Game } from '../../game/game';
import { unlessStopped, type Run } from '../../run';
import type { SearchMode } from '../../search/search';
import { birdLikeSplit, hungTree } from './hints';
import { isSpanningGame, isStandardTree, type Network } from './network';
import { bestKnownTree, cheapestTree } from './routing';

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
    if (isSpanningGame(network)) {
      const { spanningNucleolus } = await import('./spanning/nucleolus');
      const { openChallenger } = await import('./searches');
      return spanningNucleolus(network, () => openChallenger(network, mode, run), run);
    }
    // Junctions make the total itself a search, which must stop in time like any other.
    const tree = hungTree(network, cheapestTree(network, run));
    const search = await game.search?.(mode, run);
    if (!search) return null;
    return (await import('./junctions/nucleolus')).junctionNucleolus(game, search, tree, run);
  });
  return found === undefined ? stoppedEarly(network, game, run) : found;
}

function stoppedEarly(network: Network, game: Game, run: Run): Allocation {
  const { edges, exact } = bestKnownTree(network, run);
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
