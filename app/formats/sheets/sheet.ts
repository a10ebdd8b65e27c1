/** Rows of cells, as a CSV file, a workbook or the clipboard gives them. */
import { LimitError } from '../../errors';
import { LIMITS } from '../../limits';
import { rowError } from '../question';
import { PREVIEW_ROWS, type Reading } from '../reading';

/** Text is trimmed, and a blank is ''. Only a workbook has numbers, which read one way. */
export type Cell = string | number;

export interface Row {
  /** As a spreadsheet counts it: from 1, empty rows included. */
  number: number;
  cells: Cell[];
}

export interface Sheet {
  name: string;
  /** None is empty, and none ends in a blank. */
  rows: Row[];
}

export const textAt = ({ cells }: Row, column: number): string => String(cells[column] ?? '');

export const filledCount = ({ cells }: Row): number => cells.filter((cell) => cell !== '').length;

export const widthOf = (rows: readonly Row[]): number =>
  rows.reduce((width, { cells }) => Math.max(width, cells.length), 0);

export function checkCellCount(count: number): void {
  if (count <= LIMITS.cells) return;
  throw new LimitError(
    `The file has more than ${LIMITS.cells} values or cells, blank ones included.`,
  );
}

/** Trims the cells in place, and leaves out empty rows and the empty columns on the left. */
export function toRows(grid: Cell[][]): Row[] {
  const rows: Row[] = [];
  let margin = Infinity;
  grid.forEach((cells, index) => {
    cells.forEach((cell, k) => (cells[k] = typeof cell === 'string' ? cell.trim() : cell));
    while (cells.at(-1) === '') cells.pop();
    if (cells.length === 0) return;
    if (margin > 0) margin = Math.min(margin, cells.findIndex(isFilled));
    rows.push({ number: index + 1, cells });
  });
  if (margin > 0) for (const { cells } of rows) cells.splice(0, margin);
  return rows;
}

export const isFilled = (cell: Cell | undefined): boolean => cell !== undefined && cell !== '';

export function showRows(rows: readonly Row[], { preview }: Reading): void {
  preview.rowCount = rows.length;
  preview.rows = rows
    .slice(0, PREVIEW_ROWS)
    .map(({ number, cells }) => ({ number, cells: cells.slice(0, 30).map(String) }));
}

/** A sheet's rows below any title. */
export interface Table {
  header?: Row;
  body: Row[];
}

/** A row with too many cells has most likely been cut at a comma inside an amount or a name. */
export function checkWidths(rows: readonly Row[], width: number, { preview }: Reading): void {
  const wide = preview.separator && rows.find(({ cells }) => cells.length > width);
  if (!wide) return;
  throw rowError(
    wide.number,
    `there are ${wide.cells.length} cells for ${width} columns. Put quotation marks around a cell that holds a ${preview.separator}.`,
  );
}
