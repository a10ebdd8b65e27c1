/** What the grid shows and changes: a view of one list of a game file, as rows and columns. */
import type { Place } from '../../../app/errors';
import type { GameFile } from '../../../app/game/file';

export const CELL_FONT_SIZE = 13;

export interface Column {
  title: string;
  /** Amounts are right-aligned, and may be typed or pasted with a decimal comma. */
  type: 'text' | 'amount';
  hint?: string;
  /** Offered while typing. */
  choices?: readonly string[];
  readonly?: boolean;
}

export interface Mark {
  level: 'blank' | 'warning' | 'error';
  message: string;
}

export interface Cell {
  text: string;
  /** The text for a column of so many pixels. By default a long one loses its middle. */
  fit?(width: number): string;
  /** What a blank cell stands for. */
  placeholder?: string;
  /** Worked out when it is read, so that copying a million cells does not check them all. */
  readonly mark?: Mark;
  /** Where the cell is in the file, so that the engine's complaints can be marked on it. */
  place?: Place;
}

export interface Position {
  row: number;
  column: number;
}

export interface Change extends Position {
  text: string;
}

export interface Sheet<File extends GameFile = GameFile> {
  /** What a row is, for labels and undo steps: "player", "edge". */
  noun: string;
  plural?: string;
  columns: readonly Column[];
  rowCount: number;
  /** Whether writing below the last row adds rows. */
  grows: boolean;
  /** The number in the margin, where that is not the row's own: a filter keeps the old numbers. */
  rowNumber?(row: number): number;
  /** The row that holds a place in the file, if one does. */
  rowAt(place: Place): number | undefined;
  cell(row: number, column: number): Cell;
  /** The file with these cells changed. Throws an InputError for text that no file can hold. */
  write(changes: readonly Change[]): File;
  remove?(rows: readonly number[]): File;
}

/** Some rows of a sheet, as a sheet. */
export function filterSheet<File extends GameFile>(
  sheet: Sheet<File>,
  rows: readonly number[],
): Sheet<File> {
  const { remove } = sheet;
  return {
    ...sheet,
    rowCount: rows.length,
    grows: false,
    rowNumber: (row) => rows[row] + 1,
    rowAt(place) {
      const row = rows.indexOf(sheet.rowAt(place) ?? -1);
      return row < 0 ? undefined : row;
    },
    cell: (row, column) => sheet.cell(rows[row], column),
    write: (changes) =>
      sheet.write(changes.map((change) => ({ ...change, row: rows[change.row] }))),
    remove: remove && ((gone) => remove(gone.map((row) => rows[row]))),
  };
}

export const startsWith = (place: Place, prefix: Place): boolean =>
  prefix.every((key, depth) => place[depth] === key);

/** `rowAt` for a sheet of the list at this place, whose first `skipped` items have no row. */
export const rowsOfList =
  (list: Place, skipped = 0) =>
  (place: Place): number | undefined => {
    const index = place[list.length];
    return startsWith(place, list) && typeof index === 'number' ? index - skipped : undefined;
  };

export function withoutRows<Row>(list: readonly Row[], rows: readonly number[]): Row[] {
  const gone = new Set(rows);
  return list.filter((_, row) => !gone.has(row));
}
