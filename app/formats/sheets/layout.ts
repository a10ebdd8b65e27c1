/** Finds what a sheet holds, below any title, and hands it to the reader of that layout. */
import { InputError } from '../../errors';
import type { GameFile } from '../../game/file';
import { readingsOf } from '../local-amount';
import type { Reading } from '../reading';
import { readValueList } from '../value-list';
import { isAmount, isGap } from './amounts';
import { endColumns, readEdgeList } from './edge-list';
import { readGroupList } from './group-list';
import { GROUP_HEADER, HEADER_DEPTH, headerWord, isAmountHeader, senseOfHeader } from './headers';
import { findMatrix, readMatrix } from './matrix';
import { isMembership, readMembership } from './membership';
import { filledCount, isFilled, showRows, textAt, widthOf, type Row, type Table } from './sheet';

const isComment = (row: Row) =>
  /^#/.test(textAt(row, 0)) && (row.cells.length === 1 || /^#\s/.test(textAt(row, 0)));

export function readSheet(allRows: readonly Row[], reading: Reading): GameFile {
  const { options, preview } = reading;
  const { layout } = options;
  showRows(allRows, reading);
  const rows = allRows.filter((row) => !isComment(row));

  const matrix = (!layout || layout === 'matrix') && findMatrix(rows);
  if (matrix) {
    preview.layout = 'matrix';
    return readMatrix(matrix, reading);
  }
  if (layout === 'matrix') throw new InputError('The cells are no square with 0 on its diagonal.');
  const list = layout !== 'groups' && layout !== 'edges' && readAsList(rows, reading);
  if (list) return list;

  const table = findTable(rows);
  if (table.body.length === 0 || layout === 'values' || layout === 'triangle') {
    throw new InputError(
      'No game was found. Give a row for each group (group, cost) or each link (from, to, cost), a cost matrix, or a list of values.',
    );
  }
  const saysFrom = table.header?.cells.some((cell) => /^from$/i.test(String(cell)));
  const isMarked = layout !== 'edges' && !saysFrom && isMembership(table);
  const isEdges = layout ? layout === 'edges' : !isMarked && isEdgeList(table);
  preview.layout = isEdges ? 'edges' : 'groups';
  if (isEdges) return readEdgeList(table, reading);
  return isMarked ? readMembership(table, reading) : readGroupList(table, reading);
}

/** One column of amounts below any titles, or one row of them. */
function readAsList(rows: readonly Row[], reading: Reading): GameFile | undefined {
  const isValue = (cell: Row['cells'][number]) => isAmount(cell) || isGap(cell);
  const top = rows.findIndex(({ cells }) => cells.every(isValue));
  if (top < 0 || top > HEADER_DEPTH) return undefined;
  const [titles, body] = [rows.slice(0, top), rows.slice(top)];
  const title = titles.at(-1);
  const { order } = reading.options;
  const isWrapped =
    !title && reading.preview.separator === 'space' && (order || body[0].cells.length === 1);
  const isRow = body.length === 1 && (title?.cells.length ?? 1) === 1;
  if (widthOf(body) > 1 && !isRow && !isWrapped) return undefined;
  const cells = body.flatMap(({ cells, number }) => cells.map((cell) => ({ cell, row: number })));
  // A header is a word or two; a longer line is a title, which settles nothing.
  const header = title && textAt(title, 0);
  const sense = header && /^\S+( \S+)?$/.test(header) ? senseOfHeader(header) : undefined;
  return readValueList(cells, reading, sense);
}

/** A header that names its columns in known words, which no title or row of data does. */
export function isPlainHeader(row: Row): boolean {
  if (endColumns(row)) return true;
  const words = row.cells.slice(0, 100).map((_, column) => headerWord(row, column));
  const group = words.findIndex((word) => GROUP_HEADER.test(word) && word.length < 20);
  return group >= 0 && words.some((word, k) => k !== group && isAmountHeader(word));
}

export function findTable(rows: readonly Row[]): Table {
  const top = rows.slice(0, HEADER_DEPTH);
  const below = (index: number) => {
    const header = rows[index];
    const text = header.cells.join().toLowerCase();
    // A list that was printed in pages, or put together from two, repeats its header.
    const isRepeat = ({ cells }: Row) =>
      cells[0] === header.cells[0] && cells.join().toLowerCase() === text;
    const body = rows
      .slice(index + 1)
      .filter((row, k) => !isRepeat(row) && (k > 0 || !isUnitsRow(row)));
    return { header, body };
  };
  const first = top.findIndex(({ cells }) => cells.length > 1 && isAmount(cells.at(-1)));
  const plain = top.findIndex(isPlainHeader);
  if (plain >= 0 && !isAmount(top[plain].cells.at(-1))) {
    const next = plain + 1 < top.length && isPlainHeader(top[plain + 1]) && first > plain + 1;
    return below(next ? plain + 1 : plain);
  }
  let start = first >= 0 ? first : top.findIndex(({ cells }) => cells.some(isAmount));
  if (start < 0) return { body: [] };
  const isWide = (row: Row | undefined) => row !== undefined && row.cells.length > 1;
  while (isWide(rows[start - 1]) && isRowOfData(rows[start - 1], rows.slice(start))) start--;
  return isWide(rows[start - 1]) ? below(start - 1) : { body: rows.slice(start) };
}

/** A second line of the header, such as `€` under `cost`. */
const isUnitsRow = ({ cells }: Row) =>
  cells.every((cell) => cell === '' || readingsOf(`1 ${cell}`.replace(/[()[\]]/g, '')).currency) &&
  cells[0] === '';

/** A first row whose amount is blank or spoilt must not pass for a header. */
function isRowOfData(row: Row, body: readonly Row[]): boolean {
  if (isAmountHeader(headerWord(row, row.cells.length - 1)) && widthOf(body) <= row.cells.length) {
    return false;
  }
  const name = row.cells[0];
  return isFilled(name) && body.some(({ cells }) => cells[0] === name || cells[1] === name);
}

function isEdgeList({ header, body }: Table): boolean {
  if (header && endColumns(header)) return true;
  if (header && (header.cells.length !== 3 || isPlainHeader(header))) return false;
  // Members in cells of their own also make three columns, but a single player leaves one empty.
  const hasSingle = body.some((row) => filledCount(row) === 2 && isAmount(row.cells.at(-1)));
  const hasSecondAmount = body.every(({ cells }) => isAmount(cells[1]) && !isAmount(cells[0]));
  return widthOf(body) === 3 && !hasSingle && !hasSecondAmount;
}
