import type { Game } from '../../game/game';
import type { Run } from '../../run';
import type { ConvexSearch } from './search';
import { checkSeparation, SEPARATION } from './separation';

type Methods = Pick<Game, 'uniqueness' | 'search' | 'nucleolus' | 'theorems'>;

/** What a convex game gains from having a search. `game` gives the game that is being built. */
export function convexMethods(
  game: () => Game,
  open: (run: Run) => Promise<ConvexSearch>,
): Methods {
  return {
    uniqueness: 'convex',
    search: async (mode, run) => (mode === 'milp' ? null : open(run)),
    // The core is not empty, so the nucleolus is the prenucleolus.
    nucleolus: async (_, run) =>
      (await import('./nucleolus')).convexNucleolus(game(), await open(run), run),
    theorems: new Map([
      [SEPARATION, async (claim, run) => checkSeparation(game(), await open(run), claim, run)],
    ]),
  };
}
