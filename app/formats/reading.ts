/** What every importer is handed, and what it tells beside the game. */
import type { DecimalMark, ImportOptions, Layout, Separator } from './options';

/** What has been found out about a file so far. */
export interface Preview {
  /** In words: "Excel workbook". */
  format: string;
  encoding?: string;
  separator?: Separator;
  decimal?: DecimalMark;
  layout?: Layout;
  /** A workbook's sheets, and the one that was read. */
  sheets?: string[];
  sheet?: string;
  /** The first rows that hold anything, each with its number in the file. */
  rows: { number: number; cells: string[] }[];
  rowCount: number;
}

export interface Reading {
  readonly options: ImportOptions;
  /** Sentences for the user: what was taken by default, and what was left out. */
  readonly notes: string[];
  readonly preview: Preview;
}

export const newReading = (options: ImportOptions): Reading => ({
  options,
  notes: [],
  preview: { format: 'Unknown', rows: [], rowCount: 0 },
});

export const PREVIEW_ROWS = 20;

/** The same reading, for a part of the file that settles some options itself. */
export const withOptions = (reading: Reading, options: ImportOptions): Reading => ({
  ...reading,
  options: { ...reading.options, ...options },
});

/** For program code and machine-written files, whose decimal mark is always the point. */
export const withDecimalPoint = (reading: Reading): Reading =>
  withOptions(reading, { decimal: 'point' });
