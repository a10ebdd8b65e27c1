/** The `table` kind: an amount for each group, as listed. */
import { InputError, quote } from '../../errors';
import { playerReader, readChoice, readParties } from '../../game/fields';
import { MISSING, SENSES, type TableFile } from '../../game/file';
import type { Game, Input, Kind, Party } from '../../game/game';
import { everyone, groupOf, maskOf } from '../../game/group';
import { signed } from '../../game/parties';
import { Fraction } from '../../numbers/fraction';
import { tableOfFractions } from '../../search/cost-table';
import type { ListedGroup } from '../../search/list-search';
import { completeByBestSplit } from './best-split';
import { forEachEntry } from './entries';
import { masksInOrder } from './orders';
import { checkTableSize, groupLabel, partialGame, tableGame } from './table-game';

function build(file: TableFile): Game {
  const sense = readChoice(file.sense, SENSES, ['sense']);
  const parties = readParties(file.players);
  const size = parties.length;
  const missing =
    file.missing === undefined ? undefined : readChoice(file.missing, MISSING, ['missing']);
  if (missing !== 'ignore') checkTableSize(size);

  const list: ListedGroup[] = [];
  const costs = [Fraction.ZERO];
  let count = 0;
  forEachEntry(file, parties, ({ group, amount }) => {
    const cost = signed({ sense }, amount);
    if (missing) list.push({ group, cost });
    if (size < 31) costs[maskOf(group)] = cost;
    count++;
  });
  if (count === 2 ** size - 1) return tableGame(parties, sense, tableOfFractions(costs));

  const place = [file.values ? 'values' : 'coalitions'];
  if (!missing) {
    let absent = 1;
    while (costs[absent]) absent++;
    const others = 2 ** size - 2 - count;
    throw new InputError(
      `${quote(groupLabel(parties, groupOf(absent)))}${others > 0 ? ` and ${others} more groups have` : ' has'} no amount. List every group, or set "missing" (--missing) to ignore or best-split`,
      place,
    );
  }
  requireBasics(parties, list, place);
  return missing === 'ignore'
    ? partialGame(parties, sense, list)
    : tableGame(parties, sense, completeByBestSplit(size, list));
}

function requireBasics(parties: readonly Party[], list: readonly ListedGroup[], place: string[]) {
  const alone = new Set(list.flatMap(({ group }) => (group.length === 1 ? group : [])));
  const absent = everyone(parties.length).find((player) => !alone.has(player));
  if (absent !== undefined) {
    throw new InputError(
      `${quote(parties[absent].name)} has no amount of its own; each single player needs one`,
      place,
    );
  }
  if (!list.some(({ group }) => group.length === parties.length)) {
    throw new InputError(
      'the group of all players has no amount, and that is the total to split',
      place,
    );
  }
}

function inputs(file: TableFile): Input[] {
  const parties = readParties(file.players);
  const found: Input[] = [];
  forEachEntry(file, parties, ({ group, place }) =>
    found.push({ label: groupLabel(parties, group), place }),
  );
  return found;
}

function without(file: TableFile, name: string): TableFile {
  const gone = playerReader(readParties(file.players))(name, []);
  const players = file.players.filter((_, i) => i !== gone);
  if (file.coalitions) {
    return {
      ...file,
      players,
      coalitions: file.coalitions.filter((row) => !row.members.includes(name)),
    };
  }
  // In each of the four orders, the groups that remain keep their sequence.
  const masks = masksInOrder(file.order!, file.players.length);
  const values = file.values!.slice(-masks.length).filter((_, k) => !((masks[k] >>> gone) & 1));
  return { ...file, players, values };
}

export const table: Kind<TableFile> = { name: 'table', build, inputs, without };
