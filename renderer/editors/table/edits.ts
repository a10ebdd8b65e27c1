/** Changes to the shape of a table: its players, and which groups it lists. */
import { LimitError } from '../../../app/errors';
import { playerName, type TableFile } from '../../../app/game/file';
import { groupOf } from '../../../app/game/group';
import { masksInOrder } from '../../../app/kinds/table/orders';
import { LIMITS } from '../../../app/limits';
import { leadingZero, tableRows } from './groups';

/** A list of named groups is filled up with blank rows for up to this many players. */
const FILLED_PLAYERS = 16;

/** New players come last, and the groups that hold them are blank. */
export function withPlayersAdded(file: TableFile, names: readonly string[]): TableFile {
  const players = [...file.players, ...names];
  const { values, order, coalitions = [] } = file;
  if (values && order) {
    if (players.length > LIMITS.listedPlayers) {
      throw new LimitError(
        `The editor lists every group for up to ${LIMITS.listedPlayers} players. Describe a larger game by its structure, such as a network.`,
      );
    }
    // In each of the four orders, the old groups keep their sequence among the new.
    const end = 2 ** file.players.length;
    let next = leadingZero(file);
    const masks = masksInOrder(order, players.length);
    return {
      ...file,
      players,
      values: Array.from(masks, (m) => (m < end ? values[next++] : null)),
    };
  }
  if (file.missing === undefined && players.length <= FILLED_PLAYERS) {
    return withAllGroups({ ...file, players });
  }
  const needed = [...names.map((name) => [name]), players.map(playerName)];
  const rows = needed.slice(0, players.length).map((members) => ({ members, value: null }));
  return { ...file, players, coalitions: [...coalitions, ...rows] };
}

export function withPlayersRemoved(file: TableFile, gone: ReadonlySet<string>): TableFile {
  const players = file.players.filter((entry) => !gone.has(playerName(entry)));
  if (!file.values) {
    const stays = (name: string) => !gone.has(name);
    const coalitions = file.coalitions?.filter(({ members }) => members.every(stays));
    return { ...file, players, coalitions };
  }
  const goneBits = file.players.reduce(
    (bits, entry, player) => (gone.has(playerName(entry)) ? bits | (1 << player) : bits),
    0,
  );
  const { masks } = tableRows(file).groups()!;
  const values = file.values.slice(leadingZero(file)).filter((_, row) => !(masks[row] & goneBits));
  return { ...file, players, values };
}

/** The groups that a list of up to `FILLED_PLAYERS` players leaves out, smallest first. */
export function unlistedGroups(file: TableFile): number[] {
  if (file.values || file.players.length > FILLED_PLAYERS) return [];
  const { rowOf } = tableRows(file).groups()!;
  return [...masksInOrder('size-lex', file.players.length).filter((mask) => rowOf(mask) < 0)];
}

/** Adds a blank row for each unlisted group. A list that ran from small to large still does. */
export function withAllGroups(file: TableFile): TableFile {
  const names = file.players.map(playerName);
  const { coalitions: listed = [] } = file;
  const coalitions = listed.concat(
    unlistedGroups(file).map((mask) => ({
      members: groupOf(mask).map((player) => names[player]),
      value: null,
    })),
  );
  if (listed.every((row, k) => k === 0 || listed[k - 1].members.length <= row.members.length)) {
    coalitions.sort((a, b) => a.members.length - b.members.length);
  }
  return { ...file, coalitions };
}
