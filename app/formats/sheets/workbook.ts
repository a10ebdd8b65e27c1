/** Picks the sheet that holds the game, and the one that describes its players. */
import { CostshareError, InputError, quote } from '../../errors';
import type { GameFile } from '../../game/file';
import { nameFinder } from '../names';
import { ImportQuestion, namedChoices } from '../question';
import type { Reading } from '../reading';
import { isAmount } from './amounts';
import { HEADER_DEPTH, isAmountHeader } from './headers';
import { findTable } from './find-table';
import { readSheet } from './layout';
import { findMatrix } from './matrix';
import { showRows, type Sheet } from './sheet';

const PLAYERS_SHEET = /^(players?|parties|attributes|nodes)$/i;

const isSettings = ({ name, rows }: Sheet) =>
  /^game$/i.test(name) && rows.some(({ cells }) => /^format$/i.test(String(cells[0])));

export async function readSheets(sheets: readonly Sheet[], reading: Reading): Promise<GameFile> {
  const { preview, notes } = reading;
  if (sheets.length === 0) throw new InputError('The file is empty.');
  if (sheets[0].name) preview.sheets = sheets.map(({ name }) => name);
  showRows(sheets[0].rows, reading);
  const settings = sheets.find(isSettings);
  if (settings) return (await import('../book/read')).readBook(settings, sheets, reading);

  const main = pickSheet(sheets, reading);
  if (main.name) preview.sheet = main.name;
  const file = readSheet(main.rows, reading);
  const others = sheets.filter((sheet) => sheet !== main);
  if (others.length === 0 || reading.options.players) return file;

  const { describesPlayers, withPlayers } = await import('./players');
  const attributes =
    others.find(({ name }) => PLAYERS_SHEET.test(name)) ??
    others.find((sheet) => !looksLikeGame(sheet) && describesPlayers(sheet.rows, file));
  if (!attributes) return file;
  notes.push(`The players' attributes are from the sheet ${quote(attributes.name)}.`);
  try {
    return withPlayers(file, attributes.rows, reading);
  } catch (error) {
    if (error instanceof CostshareError)
      error.message = `Sheet ${attributes.name}: ${error.message}`;
    throw error;
  }
}

function looksLikeGame({ rows }: Sheet): boolean {
  const { header } = findTable(rows);
  return !!header?.cells.some((cell) => isAmountHeader(String(cell))) || !!findMatrix(rows);
}

function pickSheet(sheets: readonly Sheet[], { options }: Reading): Sheet {
  const ask = (text: string, among: readonly Sheet[]) =>
    new ImportQuestion({ option: 'sheet', text, choices: namedChoices(among.map((s) => s.name)) });
  if (options.sheet !== undefined && sheets[0].name) {
    const index = nameFinder(sheets.map(({ name }) => name))(options.sheet);
    if (index === undefined)
      throw ask(`No sheet with cells is named ${quote(options.sheet)}.`, sheets);
    return sheets[index];
  }
  const tests = [
    ({ name }: Sheet) => !PLAYERS_SHEET.test(name),
    ({ rows }: Sheet) => rows.slice(0, HEADER_DEPTH).some(({ cells }) => cells.some(isAmount)),
    looksLikeGame,
  ];
  let candidates = sheets;
  for (const test of tests) {
    const passed = candidates.length > 1 ? candidates.filter(test) : [];
    if (passed.length > 0) candidates = passed;
  }
  if (candidates.length > 1) throw ask('More than one sheet may hold the game.', candidates);
  return candidates[0];
}
