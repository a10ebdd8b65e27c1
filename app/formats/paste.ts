/** Cells and amounts from the clipboard, for a grid. It uses no Node APIs. */
import { parse } from 'csv-parse/browser/esm/sync';
import { markShownBy, readingsOf, settledReading } from './local-amount';
import type { DecimalMark } from './options';

/** The rows of a block copied from a spreadsheet: cells between tabs, trimmed. */
export function readPastedCells(text: string): string[][] {
  const block = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  return (quotedCells(block) ?? block.split('\n').map((line) => line.split('\t'))).map((cells) =>
    cells.map((cell) => cell.trim()),
  );
}

/** Spreadsheets quote a cell that holds a line break, and leave other quotation marks alone. */
function quotedCells(block: string): string[][] | undefined {
  if (!block.includes('"')) return undefined;
  try {
    return parse(block, { delimiter: '\t', relax_column_count: true, relax_quotes: true });
  } catch {
    return undefined;
  }
}

/**
 * Each text in the game file's notation (`1.234,50 €` gives `1234.50`), or null where it is blank,
 * no amount, or reads two ways. The other texts settle `1,234`; failing them, `usualMark` does.
 */
export function readPastedAmounts(
  texts: readonly string[],
  usualMark?: DecimalMark,
): (string | null)[] {
  const readings = texts.map(readingsOf);
  const mark = markShownBy(readings) ?? usualMark;
  return readings.map((each) => settledReading(each, mark === 'both' ? undefined : mark) ?? null);
}
