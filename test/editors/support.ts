import { readPastedCells } from '../../app/formats/paste';
import { planPaste } from '../../renderer/editors/grid/clipboard';

export const game = (keys) => frozen({ format: 'costshare/1', ...keys });

/** Any edit that changed its input would throw. */
export function frozen(value) {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

export const type = (sheet, row, column, text) => sheet.write([{ row, column, text }]);

export const cellAt = (row, column) => ({ top: row, bottom: row, left: column, right: column });

export const paste = (sheet, row, column, text) =>
  sheet.write(planPaste(sheet, readPastedCells(text), cellAt(row, column)).changes);

export const textsOf = (sheet) =>
  Array.from({ length: sheet.rowCount }, (_, row) =>
    sheet.columns.map((_, column) => sheet.cell(row, column).text),
  );
