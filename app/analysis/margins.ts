/** The groups with the smallest margins under a split. */
import { groupSum, type Group } from '../game/group';
import { firstPlayers } from '../game/parties';
import { Fraction, toFloats } from '../numbers/fraction';
import { openSearch } from '../search/open';
import { groupsBelow, scout } from '../search/questions';
import type { GroupMargin } from '../search/search';
import type { Shares } from './split';
import type { Study } from './study';

/** Up to here every group is listed, whatever the kind. */
const LISTED_PLAYERS = 12;

export interface Margins {
  /** The worst first. */
  groups: GroupMargin[];
  /** Whether these are the smallest of all, rather than the smallest that the search came across. */
  complete: boolean;
}

/** @param seen Groups whose margins are already known. */
export async function smallestMargins(
  study: Study,
  { shares }: Shares,
  limit: number,
  seen: readonly GroupMargin[],
): Promise<Margins> {
  const { game, options, run } = study;
  const mayList = (options.search ?? 'auto') === 'auto' && game.size <= LISTED_PLAYERS;
  const search = await (mayList ? openSearch(game, 'table', run) : study.search());
  const ceiling = Fraction.sum([game.costBound, ...shares.map((x) => x.abs())])
    .mul(Fraction.of(2))
    .add(Fraction.ONE);
  const complete = search.mode === 'table';

  let found: GroupMargin[];
  if (complete && !game.isListed) {
    found = groupsBelow(search, shares, ceiling, limit);
  } else {
    const query = { below: ceiling.toNumber(), limit: complete ? Infinity : limit };
    const groups: Group[] = [
      ...scout(search, toFloats(shares), query).sightings.map(({ group }) => group),
      ...firstPlayers(game).map((player) => [player]),
    ];
    found = groups.map((group) => {
      run.check();
      return { group, margin: game.cost(group, run).sub(groupSum(group, shares)) };
    });
  }
  const distinct = new Map([...seen, ...found].map((each) => [each.group.join(), each]));
  const groups = [...distinct.values()].sort((a, b) => a.margin.compare(b.margin));
  return { groups: groups.slice(0, limit), complete };
}
