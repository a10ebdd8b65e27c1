/** Reads the sheets that `write.ts` wrote, after people have filled them in or saved them again. */
import { CostshareError, InputError, quote } from '../../errors';
import { readChoice, readList, readParties, readText } from '../../game/fields';
import { MISSING, ORDERS, SENSES, type GameFile } from '../../game/file';
import type { Amount } from '../../numbers/amount';
import { parseJson } from '../game-json';
import { foldName, nameFinder } from '../names';
import { rowError } from '../question';
import type { Reading } from '../reading';
import { isAmount, isGap, readAmounts, type AmountCell } from '../sheets/amounts';
import { HEADER_DEPTH, headerWord, isAmountHeader, senseOfHeader } from '../sheets/headers';
import { checkWidths, isFilled, textAt, type Cell, type Row, type Sheet } from '../sheets/sheet';
import { groupOfNames, toTableFile, type GroupRow } from '../table';
import { JSON_START, listsOf, NAME_LIST_KEYS, TEXT_KEYS, type List } from './layout';

interface Entry {
  row: number;
  fields: Map<string, unknown>;
}

/** Keys that must hold an amount. Under any other, what is no amount is text. */
const AMOUNT_KEYS = new Set(['value', 'cost', 'x', 'y']);

/** Decodes cells into entries. Amounts wait until all are seen, to settle the decimal mark. */
class Decoder {
  private readonly waiting: (AmountCell & { entry: Entry; key: string })[] = [];

  put(entry: Entry, key: string, cell: Cell | undefined, mustBeAmount = false): void {
    if (!isFilled(cell)) return;
    const isText = TEXT_KEYS.has(key) || NAME_LIST_KEYS.has(key);
    const text = String(cell);
    if (JSON_START.test(text)) entry.fields.set(key, decodeJson(text, entry.row));
    else if (NAME_LIST_KEYS.has(key)) entry.fields.set(key, text.split('+').map(trim));
    else entry.fields.set(key, text);
    if (!isText && !JSON_START.test(text) && (mustBeAmount || isAmount(cell) || isGap(cell))) {
      this.waiting.push({ entry, key, cell, row: entry.row });
    }
  }

  finish(reading: Reading): string | undefined {
    const { amounts, unit } = readAmounts(this.waiting, reading, { writesPoints: true });
    this.waiting.forEach(({ entry, key }, k) => {
      if (amounts[k] === null) entry.fields.delete(key);
      else entry.fields.set(key, amounts[k]);
    });
    return unit;
  }
}

const trim = (text: string) => text.trim();

function decodeJson(text: string, row: number): unknown {
  try {
    return parseJson(text);
  } catch (error) {
    if (!(error instanceof CostshareError)) throw error;
    throw rowError(row, `${quote(text)} starts like JSON, but cannot be read as such.`);
  }
}

function keyAt(row: Row, column: number): string {
  const text = textAt(row, column);
  return text.startsWith('"') ? String(decodeJson(text, row.number)) : text;
}

/** The key of each column, if this row is the list's header. */
function keysOf(header: Row, { key, columns }: List): string[] | undefined {
  const words = header.cells.map((_, column) => headerWord(header, column));
  const places =
    key === 'coalitions'
      ? [words.indexOf('group'), words.findIndex(isAmountHeader)]
      : columns.map((column) => words.indexOf(column));
  if (places.includes(-1)) return undefined;
  return words.map((_, column) => columns[places.indexOf(column)] ?? keyAt(header, column));
}

function readEntries({ name, rows }: Sheet, list: List, decoder: Decoder, reading: Reading) {
  const top = rows.slice(0, HEADER_DEPTH).findIndex((row) => keysOf(row, list));
  if (top < 0) throw new InputError(`The sheet ${name || list.sheet} has lost its header.`);
  const keys = keysOf(rows[top], list)!;
  const body = rows.slice(top + 1);
  checkWidths(body, keys.length, reading);
  const entries = body.map(({ number, cells }) => {
    const entry: Entry = { row: number, fields: new Map() };
    keys.forEach((key, column) => {
      const mustBeAmount = AMOUNT_KEYS.has(key) && list.columns.includes(key);
      if (isFilled(rows[top].cells[column])) decoder.put(entry, key, cells[column], mustBeAmount);
    });
    return entry;
  });
  return { entries, title: textAt(rows[top], keys.indexOf('value')) };
}

export function readBook(settings: Sheet, sheets: readonly Sheet[], reading: Reading): GameFile {
  reading.preview.format = 'Costshare sheets';
  const decoder = new Decoder();
  const top: Entry = { row: 0, fields: new Map() };
  for (const row of settings.rows) {
    if (headerWord(row, 0) === 'setting' && headerWord(row, 1) === 'value') continue;
    decoder.put({ ...top, row: row.number }, keyAt(row, 0), row.cells[1]);
  }
  const lists = listsOf(top.fields.get('kind')).flatMap((list, k) => {
    const sheet =
      sheets.find(({ name }) => foldName(name) === foldName(list.sheet)) ??
      (k === 0 && sheets[0] !== settings ? sheets[0] : undefined);
    return sheet ? { key: list.key, ...readEntries(sheet, list, decoder, reading) } : [];
  });
  const unit = decoder.finish(reading);
  if (unit && !top.fields.has('unit')) top.fields.set('unit', unit);

  for (const { key, entries } of lists) {
    if (key !== 'coalitions')
      top.fields.set(
        key,
        entries.map((entry) => toItem(key, entry)),
      );
  }
  const file = Object.fromEntries(top.fields) as GameFile;
  const groups = lists.find(({ key }) => key === 'coalitions');
  return groups ? withGroups(file, groups.entries, groups.title, reading) : file;
}

function toItem(list: string, { fields }: Entry): unknown {
  if (list === 'players' && fields.size === 1 && fields.has('name')) return fields.get('name');
  const item = Object.fromEntries(fields);
  return list === 'positions' ? { ...item, x: Number(item.x), y: Number(item.y) } : item;
}

/** A table's groups get the same checks and questions as any other list of groups. */
function withGroups(file: GameFile, entries: readonly Entry[], title: string, reading: Reading) {
  const players = readParties(file.players).map(({ name }) => name);
  const find = nameFinder(players);
  const rows = entries.flatMap(({ row, fields }): GroupRow | [] => {
    const { members = [], value = null, ...more } = Object.fromEntries(fields);
    const place = [`Row ${row}`];
    const names = readList(members, place).map((name) => readText(name, place));
    const group = groupOfNames(names, find, row, reading);
    return group ? { group, amount: value as Amount | null, row, more } : [];
  });
  const stated = <T extends string>(key: string, choices: readonly T[]) =>
    file[key] === undefined ? undefined : readChoice(file[key], choices, [key]);
  const sense = stated('sense', SENSES);
  if (sense && (senseOfHeader(title) ?? sense) !== sense) {
    throw new InputError(
      `The amounts are headed ${quote(title)}, but the sheet Game has the sense ${sense}.`,
    );
  }
  const [missing, form] = [
    stated('missing', MISSING),
    stated('order', ORDERS) ?? 'coalitions',
  ] as const;
  const table = toTableFile({ players, rows, sense, missing, form }, reading);
  return { ...file, ...table, format: file.format, players: file.players } as GameFile;
}
