/** Blocks of cells as spreadsheets put them on the clipboard: tabs, line breaks and quotes. */
import { readTypedAmounts } from '../amounts';
import { span, type Range } from './range';
import type { Change, Sheet } from './sheet';

export function formatField(text: string, type: 'text' | 'amount'): string {
  // A spreadsheet would run such a name as a formula; the space keeps it text.
  const inert = type === 'text' && /^[=+\-@]/.test(text) ? ` ${text}` : text;
  return /["\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export function copyBlock(sheet: Sheet, range: Range): string {
  const columns = span(range.left, range.right);
  const line = (row: number) =>
    columns.map((k) => formatField(sheet.cell(row, k).text, sheet.columns[k].type)).join('\t');
  return span(range.top, Math.min(range.bottom, sheet.rowCount - 1))
    .map(line)
    .join('\n');
}

/** The same text in every cell of the range that exists and can be changed. */
export function fillRange(sheet: Sheet, range: Range, text: string): Change[] {
  const columns = span(range.left, range.right).filter((k) => !sheet.columns[k].readonly);
  return span(range.top, Math.min(range.bottom, sheet.rowCount - 1)).flatMap((row) =>
    columns.map((column) => ({ row, column, text })),
  );
}

export interface Paste {
  changes: Change[];
  /** The cells that the block covers. */
  range: Range;
  /** Cells that had text, and no place to go. */
  leftOut: number;
}

/** Where a block lands: at the corner of the selection, which a single cell fills. */
export function planPaste(sheet: Sheet, block: string[][], selection: Range): Paste {
  const { top, left, bottom, right } = selection;
  const width = block.reduce((most, cells) => Math.max(most, cells.length), 0);
  if (block.length === 1 && width === 1 && (bottom > top || right > left)) {
    const changes = fillRange(sheet, selection, block[0][0]);
    return { changes: withAmountsRead(sheet, changes), range: selection, leftOut: 0 };
  }

  const isTitle = (text: string, k: number) =>
    text.toLowerCase() === sheet.columns[left + k]?.title.toLowerCase();
  const rows = block.length > 1 && block[0].some(isTitle) ? block.slice(1) : block;
  const changes: Change[] = [];
  let leftOut = 0;
  let row = top;
  for (const cells of rows) {
    const isNew = row >= sheet.rowCount;
    if (isNew && cells.every((text) => text === '')) continue;
    cells.forEach((text, k) => {
      const column = sheet.columns.at(left + k);
      if (column && !column.readonly && (!isNew || sheet.grows)) {
        changes.push({ row, column: left + k, text });
      } else if (text !== '') leftOut++;
    });
    row++;
  }
  const range = { top, left, bottom: Math.max(top, row - 1), right: left + width - 1 };
  return { changes: withAmountsRead(sheet, changes), range, leftOut };
}

/** The changes with their amounts as a game file writes them: `1.234,50 €` becomes `1234.50`. */
export function withAmountsRead(sheet: Sheet, changes: readonly Change[]): Change[] {
  const isAmount = ({ column }: Change) => sheet.columns[column].type === 'amount';
  const amounts = readTypedAmounts(changes.filter(isAmount).map(({ text }) => text));
  let next = 0;
  return changes.map((change) =>
    isAmount(change) ? { ...change, text: amounts[next++] } : change,
  );
}
