/** Rectangles of cells, and where the keys of a spreadsheet move within a sheet. */
import type { Position } from './sheet';

/** All four sides are inclusive. */
export interface Range {
  top: number;
  left: number;
  bottom: number;
  right: number;
}

export interface Extent {
  rows: number;
  columns: number;
}

export function rangeBetween(a: Position, b: Position): Range {
  return {
    top: Math.min(a.row, b.row),
    left: Math.min(a.column, b.column),
    bottom: Math.max(a.row, b.row),
    right: Math.max(a.column, b.column),
  };
}

export const contains = ({ top, left, bottom, right }: Range, row: number, column: number) =>
  row >= top && row <= bottom && column >= left && column <= right;

/** `first` to `last`, both included. */
export const span = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, k) => first + k);

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(most, value));

export const within = ({ row, column }: Position, { rows, columns }: Extent): Position => ({
  row: clamp(row, 0, rows - 1),
  column: clamp(column, 0, columns - 1),
});

/** Where a navigation key leads, before clamping; `far` is Ctrl. Null for any other key. */
export function destination(
  key: string,
  far: boolean,
  { row, column }: Position,
  pageRows: number,
): Position | null {
  const step = far ? Infinity : 1;
  const moves: Partial<Record<string, [number, number]>> = {
    ArrowUp: [-step, 0],
    ArrowDown: [step, 0],
    ArrowLeft: [0, -step],
    ArrowRight: [0, step],
    PageUp: [-pageRows, 0],
    PageDown: [pageRows, 0],
    Home: [far ? -Infinity : 0, -Infinity],
    End: [far ? Infinity : 0, Infinity],
  };
  const move = moves[key];
  return move ? { row: row + move[0], column: column + move[1] } : null;
}

/** The next or the previous cell in reading order; null past either end. */
export function neighbour(from: Position, step: 1 | -1, extent: Extent): Position | null {
  const index = from.row * extent.columns + from.column + step;
  if (index < 0 || index >= extent.rows * extent.columns) return null;
  return { row: Math.floor(index / extent.columns), column: index % extent.columns };
}
