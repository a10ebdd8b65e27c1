/** Finds what a sheet holds, below any title, and hands it to the reader of that layout. */
import { InputError } from '../../errors';
import type { GameFile } from '../../game/file';
import type { Reading } from '../reading';
import { readValueList } from '../value-list';
import { isAmount, isGap } from './amounts';
import { endColumns, readEdgeList } from './edge-list';
import { findTable, isPlainHeader } from './find-table';
import { readGroupList } from './group-list';
import { HEADER_DEPTH, senseOfHeader } from './headers';
import { findMatrix, readMatrix } from './matrix';
import { isMembership, readMembership } from './membership';
import { filledCount, showRows, textAt, widthOf, type Row, type Table } from './sheet';

/** A remark after `#`, or a footnote such as "Source: ...". A player may be named "#1". */
const isComment = (row: Row) =>
  (row.cells.length === 1 ? /^(#|(sources?|notes?) ?:)/i : /^#\s/).test(textAt(row, 0));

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

function isEdgeList({ header, body }: Table): boolean {
  if (header && endColumns(header)) return true;
  if (header && (header.cells.length !== 3 || isPlainHeader(header))) return false;
  // Members in cells of their own also make three columns, but a single player leaves one empty.
  const hasSingle = body.some((row) => filledCount(row) === 2 && isAmount(row.cells.at(-1)));
  const hasSecondAmount = body.every(({ cells }) => isAmount(cells[1]) && !isAmount(cells[0]));
  return widthOf(body) === 3 && !hasSingle && !hasSecondAmount;
}
