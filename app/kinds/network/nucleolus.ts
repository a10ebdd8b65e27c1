/** A network's own ways to the nucleolus. Its costs are subadditive, so this is the prenucleolus too. */
import { LimitError, StoppedError } from '../../errors';
import type { Allocation } from '../../game/allocation';
import type { Game } from '../../game/game';
import type { Run } from '../../run';
import type { SearchMode } from '../../search/search';
import { birdLikeSplit, hungTree } from './hints';
import { isSpanningGame, isStandardTree, type Network } from './network';
import { bestKnownTree, cheapestTree } from './routing';

type Mode = Exclude<SearchMode, 'table'>;

/** Kohlberg's levels list their groups' members, so their memory grows with the square of this. */
const MOST_PLAYERS_WITH_LEVELS = 4000;

/** Null leaves it to the sequential LP over the network's search. */
export async function networkNucleolus(
  network: Network,
  game: Game,
  mode: Mode,
  run: Run,
): Promise<Allocation | null> {
  try {
    return await byStructure(network, game, mode, run);
  } catch (error) {
    if (error instanceof StoppedError) return firstSplit(network, game, run, []);
    if (error instanceof LimitError) return firstSplit(network, game, run, [error.message]);
    throw error;
  }
}

async function byStructure(
  network: Network,
  game: Game,
  mode: Mode,
  run: Run,
): Promise<Allocation | null> {
  if (isStandardTree(network) && mode !== 'milp') {
    return (await import('./tree/nucleolus')).treeNucleolus(network, run);
  }
  if (isSpanningGame(network)) {
    const { spanningNucleolus } = await import('./spanning/nucleolus');
    const { openChallenger } = await import('./searches');
    return spanningNucleolus(network, () => openChallenger(network, mode, run), run);
  }
  if (game.size > MOST_PLAYERS_WITH_LEVELS) {
    throw new LimitError(
      `A network with both loops and junctions is solved for up to ${MOST_PLAYERS_WITH_LEVELS} players; this one has ${game.size}.`,
    );
  }
  // Junctions make the total itself a search, which must stop in time like any other.
  const tree = hungTree(network, cheapestTree(network, run));
  const search = await game.search?.(mode, run);
  if (!search) return null;
  return (await import('./junctions/nucleolus')).junctionNucleolus(game, search, tree, run);
}

/** No margin of this split is below minus the total, and no level is above the largest cost. */
function firstSplit(network: Network, game: Game, run: Run, reasons: string[]): Allocation {
  const { edges, exact } = bestKnownTree(network, run);
  const notes = [
    ...reasons,
    'The run stopped early; here each edge is paid by a player just beyond it.',
  ];
  if (!exact) notes.push('The total is that of the cheapest tree found so far, and may yet fall.');
  const shares = birdLikeSplit(network, edges);
  return {
    method: 'formula',
    status: 'stopped',
    shares,
    gap: 2 * game.costBound.toNumber(),
    notes,
  };
}
