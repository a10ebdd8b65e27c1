/** Writes a game as sheets. `layout.ts` describes them. */
import type { GameFile } from '../../game/file';
import { amountText, isRawNumber } from '../../numbers/amount';
import { formatJsonValue } from '../game-json';
import { looksLikeAmount, readingsOf } from '../local-amount';
import { isGap } from '../sheets/amounts';
import { STARTS_FORMULA, type OutCell, type OutSheet } from '../write-sheets';
import { JSON_START, NAME_LIST_KEYS, SETTINGS_SHEET, TEXT_KEYS } from './layout';
import { splitGame, type FilledList } from './split';

/** What XML drops, or reads as an escape. */
const UNSAFE = /[\p{Cc}\p{Cs}\ufdd0-\ufdef\ufffd-\uffff]|_(?=x[\da-f]{4}_)/giu;

const isPlain = (text: string) =>
  text !== '' &&
  text === text.trim() &&
  !JSON_START.test(text) &&
  !STARTS_FORMULA.test(text) &&
  text.search(UNSAFE) < 0;

const jsonCell = (value: unknown) =>
  formatJsonValue(value).replace(
    UNSAFE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

const textCell = (text: string) => (isPlain(text) ? text : jsonCell(text));

function cellOf(key: string, value: unknown): OutCell {
  if (value === undefined) return null;
  if (NAME_LIST_KEYS.has(key) && Array.isArray(value) && value.length > 0) {
    const joins = value.every((n) => typeof n === 'string' && isPlain(n) && !n.includes('+'));
    return joins ? value.join(' + ') : jsonCell(value);
  }
  if (TEXT_KEYS.has(key) || NAME_LIST_KEYS.has(key)) {
    return typeof value === 'string' && TEXT_KEYS.has(key) ? textCell(value) : jsonCell(value);
  }
  if (typeof value === 'number' || isRawNumber(value)) return { amount: amountText(value) };
  if (typeof value !== 'string') return jsonCell(value);
  if (!looksLikeAmount(value) && !isGap(value)) return textCell(value);
  const isBare = readingsOf(value).point === value && !/^-?0\d/.test(value);
  return isBare ? { amount: value } : jsonCell(value);
}

function listSheet({ key, sheet, columns, rows }: FilledList, file: GameFile): OutSheet {
  const header = columns.map(textCell);
  if (key === 'coalitions') header.splice(0, 2, 'group', String(file.sense));
  return {
    name: sheet,
    header,
    rows: rows.map((row) => row.map((value, k) => cellOf(columns[k], value))),
  };
}

export function gameSheets(file: GameFile): OutSheet[] {
  const { lists, settings } = splitGame(file);
  const rows = [...settings].map(([key, value]) => [textCell(key), cellOf(key, value)]);
  return [
    ...lists.map((list) => listSheet(list, file)),
    { name: SETTINGS_SHEET, header: ['setting', 'value'], rows },
  ];
}
