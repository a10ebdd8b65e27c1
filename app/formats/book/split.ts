/** A game file taken apart into rows and columns, for sheets and for a report's inputs. */
import { LimitError } from '../../errors';
import { playerName, type GameFile, type TableFile } from '../../game/file';
import { groupOf } from '../../game/group';
import { masksInOrder } from '../../kinds/table/orders';
import { listsOf, type List } from './layout';

/** Their groups just fill a sheet of a workbook. */
const MOST_PLAYERS_IN_ROWS = 20;

type Entry = Record<string, unknown>;

export interface FilledList extends List {
  /** A value for each column; undefined where the entry has none. */
  rows: unknown[][];
}

/** The file must be valid, though a table's values may all be gaps. */
export function splitGame(file: GameFile): { lists: FilledList[]; settings: Map<string, unknown> } {
  const settings = new Map(Object.entries(file).filter(([, value]) => value !== undefined));
  if (file.kind === 'table' && file.values) {
    settings.set('coalitions', groupsOfValues(file)).delete('values');
  } else if (file.kind === 'table') {
    settings.delete('order');
  }
  const lists = listsOf(file.kind).flatMap((list) => {
    const entries = settings.get(list.key);
    if (!Array.isArray(entries)) return [];
    settings.delete(list.key);
    return fill(
      list,
      entries.map((entry) => (typeof entry === 'string' ? { name: entry } : entry)),
    );
  });
  return { lists, settings };
}

function fill(list: List, entries: readonly Entry[]): FilledList {
  const keys = new Set(list.columns);
  for (const entry of entries) for (const key of Object.keys(entry)) keys.add(key);
  const columns = [...keys];
  const rows = entries.map((entry) =>
    columns.map((key) => (Object.hasOwn(entry, key) ? entry[key] : undefined)),
  );
  return { ...list, columns, rows };
}

function groupsOfValues({ players, order, values = [] }: TableFile): Entry[] {
  const names = players.map(playerName);
  if (names.length > MOST_PLAYERS_IN_ROWS) {
    throw new LimitError(
      `A row for each group is written for up to ${MOST_PLAYERS_IN_ROWS} players. Write a .game.json file.`,
    );
  }
  const masks = masksInOrder(order!, names.length);
  return values.slice(-masks.length).map((value, k) => ({
    members: groupOf(masks[k]).map((player) => names[player]),
    value: value ?? undefined,
  }));
}
