import { LimitError, NotApplicableError, quote } from '../../errors';
import type { Sense } from '../../game/file';
import type { Game, Party } from '../../game/game';
import { maskOf, type Group } from '../../game/group';
import { LIMITS } from '../../limits';
import { Fraction } from '../../numbers/fraction';
import type { CostTable } from '../../search/cost-table';
import { listSearch, type ListedGroup } from '../../search/list-search';

export function checkTableSize(size: number): void {
  if (size <= LIMITS.tablePlayers) return;
  throw new LimitError(
    `A table holds up to ${LIMITS.tablePlayers} players, and this one has ${size}. Describe the game by its structure instead: as a network, facilities, airport, bankruptcy, voting, assignment or matching game.`,
  );
}

export const groupLabel = (parties: readonly Party[], group: Group): string =>
  group.map((i) => parties[i].name).join(' + ');

/** The game with a cost for every group. */
export function tableGame(parties: readonly Party[], sense: Sense, table: CostTable): Game {
  return {
    kind: 'table',
    sense,
    parties,
    size: table.size,
    costBound: Fraction.fromFloat((table.largest / Number(table.scale)) * (1 + 2 ** -40)),
    cost: (group) => table.exact(maskOf(group)),
    table: () => table,
  };
}

/** The game in which only the listed groups can object. It may have any number of players. */
export function partialGame(parties: readonly Party[], sense: Sense, list: ListedGroup[]): Game {
  const size = parties.length;
  const costs = new Map(list.map(({ group, cost }) => [group.join(), cost])).set('', Fraction.ZERO);
  const proper = list.filter(({ group }) => group.length < size);
  const unlisted = (what: string) =>
    new NotApplicableError(`This needs the amount of ${what}, which the table does not list.`);
  return {
    kind: 'table',
    sense,
    parties,
    size,
    costBound: list.reduce((bound, { cost }) => bound.max(cost.abs()), Fraction.ZERO),
    isListed: (group) => costs.has(group.join()),
    cost(group) {
      const cost = costs.get(group.join());
      if (!cost) throw unlisted(quote(groupLabel(parties, group)));
      return cost;
    },
    table() {
      throw unlisted('every group');
    },
    search: async (mode, run) => (mode === 'auto' ? listSearch(size, proper, run) : null),
  };
}
