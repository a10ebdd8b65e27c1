/** Attributes of players from a second file: CSV or a workbook. */
import { CostshareError, InputError } from '../errors';
import type { GameFile } from '../game/file';
import type { ImportSource } from './options';
import { ImportQuestion } from './question';
import { newReading, type Reading } from './reading';
import { readCsvSheets } from './sheets/csv';
import { describesPlayers, withPlayers } from './sheets/players';
import { isZip } from './signatures';
import { decodeText } from './text/decode';
import { checkLineCount } from './text/size';

export async function withPlayersFile(
  file: GameFile,
  { name, bytes }: ImportSource,
  { options, notes }: Reading,
): Promise<GameFile> {
  const reading = { ...newReading({ ...options, separator: undefined }), notes };
  try {
    const sheets = isZip(bytes)
      ? await (await import('./sheets/xlsx')).readWorkbookSheets(bytes)
      : await readTextSheets(bytes, reading);
    const sheet =
      sheets.length === 1
        ? sheets[0]
        : (sheets.find((each) => /^players$/i.test(each.name)) ??
          sheets.find(({ rows }) => Array.isArray(file.players) && describesPlayers(rows, file)));
    if (!sheet) throw new InputError('No sheet is named Players.');
    return withPlayers(file, sheet.rows, reading);
  } catch (error) {
    const where = `In the players file${name && ` ${name}`}: `;
    if (error instanceof CostshareError) error.message = where + error.message;
    if (error instanceof ImportQuestion) error.question.text = where + error.question.text;
    throw error;
  }
}

async function readTextSheets(bytes: Uint8Array, reading: Reading) {
  const text = await decodeText(bytes, reading);
  checkLineCount(text);
  return readCsvSheets(text, reading);
}
