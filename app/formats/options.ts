/** What the user can say about a file that does not say it itself. */
import { MISSING, ORDERS, ROUTINGS, SENSES } from '../game/file';
import type { Missing, Order, Routing, Sense } from '../game/file';

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export const SEPARATORS = ['tab', 'semicolon', 'comma', 'bar', 'space'] as const;
export const LAYOUTS = ['groups', 'edges', 'matrix', 'values', 'triangle'] as const;

export type DecimalMark = (typeof DECIMAL_MARKS)[number];
export type Separator = (typeof SEPARATORS)[number];
export type Layout = (typeof LAYOUTS)[number];

/** A file, or pasted text as UTF-8. The name may be empty: formats are told by their content. */
export interface ImportSource {
  name: string;
  bytes: Uint8Array;
}

export interface ImportOptions {
  sense?: Sense;
  order?: Order;
  /** `zero` is for tucoopy's files alone. */
  missing?: Missing | 'zero';
  source?: string;
  routing?: Routing;
  decimal?: DecimalMark;
  separator?: Separator;
  encoding?: string;
  sheet?: string;
  layout?: Layout;
  column?: string;
  price?: string;
  junctions?: 'all' | 'demand';
  repeated?: 'first' | 'last';
  unknown?: 'skip';
  capitals?: 'ignore' | 'distinguish';
  players?: ImportSource;
}

export interface ImportOption {
  /** The key in `ImportOptions`, and the flag after `--`. */
  name: keyof ImportOptions;
  /** The values that it takes; or a word that stands for its value, where `FILE` is to be read. */
  takes: readonly string[] | 'NAME' | 'AMOUNT' | 'FILE';
  help: string;
}

export const IMPORT_OPTIONS: readonly ImportOption[] = [
  { name: 'sense', takes: SENSES, help: 'whether the amounts are costs or gains' },
  { name: 'order', takes: ORDERS, help: 'the order of the groups in a bare list of values' },
  {
    name: 'missing',
    takes: [...MISSING, 'zero'],
    help: 'what a group without an amount means (zero: tucoopy files only)',
  },
  { name: 'source', takes: 'NAME', help: "a network's supply node, if it is not named source" },
  { name: 'routing', takes: ROUTINGS, help: 'which links of a network a group may use' },
  { name: 'decimal', takes: DECIMAL_MARKS, help: 'the decimal mark, where 1,234 reads two ways' },
  { name: 'separator', takes: SEPARATORS, help: 'what stands between the cells of a text file' },
  { name: 'encoding', takes: 'NAME', help: 'the code page of a text file, such as windows-1250' },
  { name: 'sheet', takes: 'NAME', help: 'the sheet of a workbook that holds the game' },
  { name: 'layout', takes: LAYOUTS, help: 'what the cells or the list hold' },
  { name: 'column', takes: 'NAME', help: 'the header of the column with the amounts' },
  { name: 'price', takes: 'AMOUNT', help: 'the cost per unit of length of a pipe or an edge' },
  {
    name: 'junctions',
    takes: ['all', 'demand'],
    help: 'which nodes of an EPANET file pay: all (default), or those with a demand',
  },
  { name: 'repeated', takes: ['first', 'last'], help: 'which amount of a repeated group counts' },
  { name: 'unknown', takes: ['skip'], help: 'leave out the rows that name an unknown player' },
  {
    name: 'capitals',
    takes: ['ignore', 'distinguish'],
    help: 'whether node names that differ only in letter case are different nodes',
  },
  { name: 'players', takes: 'FILE', help: 'a table of the players and their attributes' },
];
