/** A vector or a matrix pasted from MATLAB, as code or as its console prints it; or a Python list. */
import { InputError, quote } from '../../errors';
import type { GameFile } from '../../game/file';
import { formatAmount, parseAmount } from '../../numbers/amount';
import { Fraction } from '../../numbers/fraction';
import { withDecimalPoint, type Reading } from '../reading';
import { isAmount } from '../sheets/amounts';
import { findMatrix, readMatrix } from '../sheets/matrix';
import { showRows, widthOf, type Row } from '../sheets/sheet';
import { readValueList } from '../value-list';

const NUMBER = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;
const TERM = new RegExp(`[+-]?${NUMBER}(?:/[+-]?${NUMBER})?`, 'g');
const MOST_TERMS = 20;

/** A number, a quotient, or a sum of a few: `[4 - 5]` holds one value. */
function valueOf(text: string, line: number): string {
  if (/^(\+?inf|nan|none|null)$/i.test(text)) return text;
  const terms = text.match(TERM) ?? [];
  const isSum = terms.length <= MOST_TERMS && terms.slice(1).every((term) => /^[+-]/.test(term));
  if (terms.length === 0 || terms.join('') !== text || !isSum) {
    throw new InputError(
      `Line ${line}: ${quote(text)} is not a plain value, and code is never run here.`,
    );
  }
  if (terms.length === 1) return text;
  return formatAmount(Fraction.sum(terms.map((term) => parseAmount(term))));
}

function cellsOf(text: string, line: number): string[] {
  const tight = text
    .replace(/\s+/g, ' ')
    .replace(/ ?\/ ?/g, '/')
    .replace(/ ?([+-]) /g, '$1');
  if (/, ?,/.test(tight))
    throw new InputError(`Line ${line}: a value is missing between two commas.`);
  return tight.split(/[ ,]+/).flatMap((cell) => (cell === '' ? [] : valueOf(cell, line)));
}

function readRows(rows: readonly Row[], isList: boolean, reading: Reading): GameFile {
  showRows(rows, reading);
  const matrix = !reading.options.order && findMatrix(rows);
  if (matrix) {
    reading.preview.layout = 'matrix';
    return readMatrix(matrix, reading);
  }
  if (!isList && rows.length > 1 && widthOf(rows) > 1) {
    throw new InputError(
      'This is neither a vector nor a square cost matrix with 0 on its diagonal.',
    );
  }
  const cells = rows.flatMap(({ cells, number }) => cells.map((cell) => ({ cell, row: number })));

  return readValueList(cells, reading);
}

export function readMatlabCode(text: string, reading: Reading): GameFile {
  const code = text
    .replace(/\r\n?/g, '\n')
    .replace(/[%#].*/g, '')
    .replace(/\.\.\..*/g, '...');
  const [open, close] = [code.indexOf('['), code.lastIndexOf(']')];
  const tail = code.slice(close + 1).replace(/\s+/g, '');
  if (close < open || !/^(\.?')?\)?;?$/.test(tail)) {
    const cause = close < open ? 'has no closing ]' : `is followed by ${quote(tail)}`;
    throw new InputError(`The list ${cause}. Paste one list of plain values.`);
  }
  // A list of lists is a matrix.
  const inner = code.slice(open + 1, close);
  const body = /^\s*\[/.test(inner) ? inner.replace(/\[/g, ' ').replace(/\][ \t]*,?/g, ';') : inner;
  const first = code.slice(0, open).split('\n').length;
  const rows: Row[] = [];
  let continues = false;
  body.split('\n').forEach((line, k) => {
    line
      .replace('...', ' ')
      .split(';')
      .forEach((part, index) => {
        const cells = cellsOf(part, first + k);
        const last = continues && index === 0 ? rows.at(-1) : undefined;
        if (last) for (const cell of cells) last.cells.push(cell);
        else rows.push({ number: first + k, cells });
      });
    continues = line.endsWith('...');
  });
  const filled = rows.filter(({ cells }) => cells.length > 0);
  return readRows(filled, !body.includes(';'), withDecimalPoint(reading));
}

/** `v =`, perhaps a common factor, and blocks of rows under `Columns 1 through 10`. */
export function readMatlabConsole(text: string, reading: Reading): GameFile {
  const rows: Row[] = [];
  let factor: Fraction | undefined;
  let next = 0;
  text.split(/\r\n?|\n/).forEach((written, k) => {
    const line = written.trim();
    if (/^(|>>.*|%.*|\w+ ?=)$/.test(line)) return;
    if (/^Columns? \d+/i.test(line)) next = 0;
    else if (line.endsWith('*')) factor = parseAmount(valueOf(line.slice(0, -1).trim(), k + 1));
    else {
      const row = (rows[next++] ??= { number: k + 1, cells: [] });
      for (const cell of cellsOf(line, k + 1)) {
        row.cells.push(
          factor && isAmount(cell) ? formatAmount(parseAmount(cell).mul(factor)) : cell,
        );
      }
    }
  });
  reading.notes.push(
    'MATLAB rounds what it prints, so these values may be rounded; mat2str(v, 17) prints all digits.',
  );
  return readRows(rows, false, withDecimalPoint(reading));
}
