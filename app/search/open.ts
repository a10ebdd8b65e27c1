import { NotApplicableError } from '../errors';
import type { Game } from '../game/game';
import type { Run } from '../run';
import { tabulate } from './cost-table';
import type { Search, SearchMode } from './search';
import { tableSearch } from './table/table-search';

/** The search of the given sort. `auto` takes the kind's own, and lists the groups without one. */
export async function openSearch(game: Game, mode: SearchMode, run: Run): Promise<Search> {
  // A game in which only some groups can object has no full table: its own search is its list.
  const wanted = mode === 'table' && game.isListed ? 'auto' : mode;
  const own = wanted === 'table' ? null : await game.search?.(wanted, run);
  if (own) return own;
  if (mode === 'auto' || mode === 'table') return tableSearch(tabulate(game, run), run);
  throw new NotApplicableError(`The ${mode} search does not apply to this ${game.kind} game.`);
}
