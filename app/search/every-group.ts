import type { Game } from '../game/game';
import { groupOf, type Group } from '../game/group';
import type { Run } from '../run';
import { tabulate } from './cost-table';
import type { Search } from './search';

/** Every group that can object, for the rare question that no search answers. Past the limit, a `LimitError`. */
export function* everyGroup(game: Game, search: Search, run: Run): Generator<Group> {
  if (game.isListed) {
    const query = { below: Infinity, limit: Infinity };
    for (const { group } of search.scout!(new Float64Array(game.size), query).sightings)
      yield group;
    return;
  }
  const all = tabulate(game, run).floats.length - 1;
  for (let mask = 1; mask < all; mask++) {
    if (mask % 1024 === 0) run.check();
    yield groupOf(mask);
  }
}
