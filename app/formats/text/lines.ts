/** Text with one value on each line, as coopgame and many scripts write it. */
import type { GameFile } from '../../game/file';
import { markShownBy, readingsOf } from '../local-amount';
import { withDecimalPoint, type Reading } from '../reading';
import { isAmount, isGap } from '../sheets/amounts';
import { readCsvSheets } from '../sheets/csv';
import { toRows } from '../sheets/sheet';
import { readSheet } from '../sheets/layout';
import { readSheets } from '../sheets/workbook';

/** Any text that is in no other format: a value on each line, or cells between separators. */
export async function readPlainText(text: string, reading: Reading): Promise<GameFile> {
  if (!isOneValuePerLine(text, reading)) {
    return readSheets(await readCsvSheets(text, reading), reading);
  }
  reading.preview.format = 'List of values';
  const lines = text.split(/\r\n?|\n/);
  // Programs write 1.234 for a little over one, and never a comma.
  const isPlain = !reading.options.decimal && !lines.some((line) => /^[^#]*,/.test(line));
  const rows = toRows(lines.map((line) => [line]));
  return readSheet(rows, isPlain ? withDecimalPoint(reading) : reading);
}

/** `1,4` is a value or a row of two cells. It is a value if an order is given, or if `7` is a line. */
function isOneValuePerLine(text: string, { options }: Reading): boolean {
  const lines = text
    .slice(0, 2 ** 14)
    .split(/[\r\n]+/, 200)
    .map((line) => line.trim())
    .filter((line) => line !== '' && !line.startsWith('#'));
  if (text.length > 2 ** 14) lines.pop();
  const first = lines.findIndex(isAmount);
  const body = lines.slice(first);
  if (options.separator || first < 0 || body.some((line) => line.includes('\t'))) return false;
  if (!body.every((line) => isAmount(line) || isGap(line))) return false;
  if (lines.slice(0, first).some((line) => /^[^ ]+[,;][^ ]/.test(line))) return false;
  if (body.length === 1) return !/[, ]/.test(body[0]);
  return (
    options.order !== undefined ||
    body.some((line) => !/[, ]/.test(line)) ||
    (markShownBy(body.map(readingsOf)) === 'comma' && options.decimal === 'comma')
  );
}
