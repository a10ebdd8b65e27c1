/** Cells from delimited text: CSV, TSV and the clipboard. */

import { SEPARATORS, type Separator } from '../options';
import { rowError } from '../question';
import type { Reading } from '../reading';
import { checkValueCount } from '../text/size';
import { isAmount } from './amounts';
import { toRows, type Row, type Sheet } from './sheet';

const CHARACTERS = { tab: '\t', semicolon: ';', comma: ',', bar: '|', space: ' ' };
const DECLARED = /^"?sep=(.)"?[,;\t]*\n/i;
const OWN_FORMAT_ROW = /^"?format"?([,;\t])"?costshare\//m;
const SAMPLE_LINES = 200;

/** A row that holds only `[Name]` starts a further sheet. */
const SHEET_TITLE = /^\[(game|players|groups|edges|pairs|facilities|positions)\]$/i;

export async function readCsvSheets(written: string, reading: Reading): Promise<Sheet[]> {
  const whole = written.replace(/\r+\n?/g, '\n');
  const declared = DECLARED.exec(whole);
  const text = declared ? whole.slice(declared[0].length - 1) : whole;
  const stated = (declared ?? OWN_FORMAT_ROW.exec(text))?.[1];
  const separator =
    reading.options.separator ??
    SEPARATORS.find((name) => CHARACTERS[name] === stated) ??
    findSeparator(text);
  reading.preview.separator = separator;
  checkValueCount(text, `\n${CHARACTERS[separator ?? 'tab']}`);
  return splitSheets(toRows(await splitCells(text, separator)));
}

/** The first lines, with a short stand-in for each quoted cell. */
function sampleOf(text: string): string[] {
  return text
    .slice(0, 2 ** 18)
    .replace(/"[^"]*"/g, (cell) => (isAmount(cell.slice(1, -1)) ? '0' : 'x'))
    .split('\n', SAMPLE_LINES);
}

/** The most common number of cells in the lines that hold an amount, and how many lines have it. */
function usualWidth(sample: readonly string[], separator: Separator) {
  const linesByWidth = new Map<number, number>();
  let usual = { width: 1, lines: 0 };
  for (const line of sample) {
    const cells = splitLine(line, separator);
    if (cells.length === 1 || !cells.some((cell) => cell === '' || isAmount(cell))) continue;
    const lines = (linesByWidth.get(cells.length) ?? 0) + 1;
    linesByWidth.set(cells.length, lines);
    if (lines > usual.lines) usual = { width: cells.length, lines };
  }
  return usual;
}

/** The separator that cuts the most lines alike. A space must do so far more clearly. */
function findSeparator(text: string): Separator | undefined {
  const sample = sampleOf(text);
  const scores = SEPARATORS.map(
    (name) => usualWidth(sample, name).lines / (name === 'space' ? 2 : 1),
  );
  const best = Math.max(...scores);
  return best > 0 ? SEPARATORS[scores.indexOf(best)] : undefined;
}

function splitLine(line: string, separator: Separator | undefined): string[] {
  if (separator === undefined) return [line];
  return separator === 'space' ? line.trim().split(/ +/) : line.split(CHARACTERS[separator]);
}

async function splitCells(text: string, separator: Separator | undefined): Promise<string[][]> {
  if (!text.includes('"')) return text.split('\n').map((line) => splitLine(line, separator));
  const { parse, CsvError } = await import('csv-parse/sync');
  const delimiter = CHARACTERS[separator ?? 'tab'];
  // The parser is slow on each row that is not as wide as its first, so a usual one goes first.
  const lead = delimiter.repeat(usualWidth(sampleOf(text), separator ?? 'tab').width - 1);
  try {
    const grid = parse(`${lead}\n${text}`, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      trim: separator !== 'space',
    }).slice(1);
    return separator === 'space' ? grid.map((cells) => cells.filter(Boolean)) : grid;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw rowError(
      Number(error.records),
      'a quotation mark is not closed, or stands inside a cell.',
    );
  }
}

function splitSheets(rows: readonly Row[]): Sheet[] {
  const sheets: Sheet[] = [{ name: '', rows: [] }];
  for (const row of rows) {
    const title = row.cells.length === 1 && SHEET_TITLE.exec(String(row.cells[0]));
    if (title) sheets.push({ name: title[1], rows: [] });
    else sheets[sheets.length - 1].rows.push(row);
  }
  return sheets.filter((sheet) => sheet.rows.length > 0);
}
