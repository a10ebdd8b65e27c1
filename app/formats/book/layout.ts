/**
 * A game of any kind as sheets: one for each list in the file, and one named Game for its other
 * keys. A cell holds plain text or an amount where that reads back the same, and JSON otherwise.
 */

export interface List {
  /** In the game file. */
  key: string;
  sheet: string;
  /** The keys that every entry has. Others follow in columns of their own. */
  columns: readonly string[];
}

export const LISTS: readonly List[] = [
  { key: 'coalitions', sheet: 'Groups', columns: ['members', 'value'] },
  { key: 'edges', sheet: 'Edges', columns: ['from', 'to', 'cost'] },
  { key: 'pairs', sheet: 'Pairs', columns: ['from', 'to', 'value'] },
  { key: 'facilities', sheet: 'Facilities', columns: ['name'] },
  { key: 'players', sheet: 'Players', columns: ['name'] },
  { key: 'positions', sheet: 'Positions', columns: ['node', 'x', 'y'] },
];

export const SETTINGS_SHEET = 'Game';

const OWN_LISTS = new Map([
  ['table', ['coalitions']],
  ['network', ['edges', 'positions']],
  ['facilities', ['facilities']],
  ['assignment', ['pairs', 'positions']],
  ['matching', ['pairs', 'positions']],
]);

/** The lists that a kind has. The first is its main one, which a CSV file starts with. */
export function listsOf(kind: unknown): List[] {
  const keys = ['players', ...(OWN_LISTS.get(kind as string) ?? [])];
  return LISTS.filter(({ key }) => keys.includes(key));
}

/** Keys whose value is text even where it looks like a number. */
export const TEXT_KEYS = new Set([
  'name',
  'from',
  'to',
  'node',
  'source',
  'unit',
  'notes',
  'citation',
]);

/** Keys whose value is a list of players, which is written `Ash + Birch`. */
export const NAME_LIST_KEYS = new Set(['members', 'users']);

/** How JSON starts, in a cell that may also hold text. */
export const JSON_START = /^(["[{]|(true|false|null)$)/;
