/** A proposed split from text: a plain list, rows of name and share, or what `solve --json` printed. */
import { InputError, quote } from '../errors';
import { parseJson } from '../formats/game-json';
import type { ImportOptions } from '../formats/options';
import { newReading, type Reading } from '../formats/reading';
import { isAmount, readAmounts } from '../formats/sheets/amounts';
import { readCsvSheets } from '../formats/sheets/csv';
import { textAt, type Row } from '../formats/sheets/sheet';
import { decodeText } from '../formats/text/decode';
import { readList, readObject, readText } from '../game/fields';
import type { Party } from '../game/game';
import { parseAmount, type Amount } from '../numbers/amount';
import { Fraction } from '../numbers/fraction';
import { toValue } from '../solution';
import type { Split } from './split';

type Options = Pick<ImportOptions, 'decimal' | 'encoding'>;

/** `4,5.5,1/3`; with semicolons between them, amounts may have decimal commas. Or `Ash=4,Birch=5.5`. */
export function readSharesList(
  text: string,
  parties: readonly Party[],
  options: Options = {},
): Split {
  const separator = [';', ','].find((mark) => text.includes(mark));
  const items = text
    .trim()
    .split(separator ?? /\s+/)
    .map((item) => item.trim());
  const reading = newReading({
    decimal: options.decimal ?? (separator === ';' ? undefined : 'point'),
  });
  const amounts = readCells(
    items.map((item) => ({ cell: item.slice(item.lastIndexOf('=') + 1).trim() })),
    reading,
  );
  if (!items.some((item) => item.includes('='))) return amounts;
  const names = items.map((item) => item.slice(0, Math.max(0, item.lastIndexOf('='))).trim());
  return inPlayerOrder(names, amounts, parties);
}

export async function readSharesFile(
  bytes: Uint8Array,
  parties: readonly Party[],
  options: Options = {},
): Promise<Split> {
  const text = await decodeText(bytes, newReading(options));
  if (/^\s*[[{]/.test(text)) return fromJson(parseJson(text), parties);
  const commasAreDecimal = options.decimal === 'comma' && !/[\t"]/.test(text);
  // With no sign of decimal commas, `1.125` means what it does in a game file.
  const decimal = options.decimal ?? (/[,;]/.test(text) ? undefined : 'point');
  const reading = newReading({ decimal, separator: commasAreDecimal ? 'semicolon' : undefined });
  const [sheet] = await readCsvSheets(text, reading);
  return fromRows(sheet?.rows ?? [], parties, reading);
}

function fromJson(json: unknown, parties: readonly Party[]): Split {
  const object = Array.isArray(json) ? { shares: json } : readObject(json, []);
  if (!Array.isArray(object.shares)) {
    const amounts = Object.entries(object).map(
      ([name, amount]) => (parseAmount(amount, [name]), amount as Amount),
    );
    return inPlayerOrder(Object.keys(object), amounts, parties);
  }
  const entries = readList(object.shares, ['shares']);
  if (!entries.some((entry) => (entry as { player?: unknown } | null)?.player !== undefined))
    return entries as Amount[];

  const isRough = object.status === 'numerical' || object.status === 'stopped';
  const shares = entries.map((entry, i) => {
    const { player, exact, value } = readObject(entry, ['shares', i]);
    const amount =
      typeof exact === 'string' && /^-?\d+(\/[1-9]\d*)?$/.test(exact)
        ? Fraction.fromString(exact)
        : parseAmount(exact ?? value, ['shares', i, exact === undefined ? 'value' : 'exact']);
    return { player: readText(player, ['shares', i, 'player']), ...toValue(amount, !isRough) };
  });
  return {
    shares: inPlayerOrder(
      shares.map(({ player }) => player),
      shares,
      parties,
    ),
    status: isRough ? 'numerical' : 'proved',
    tolerance: parseAmount(object.tolerance ?? 0, ['tolerance'])
      .abs()
      .toNumber(),
  };
}

function fromRows(rows: readonly Row[], parties: readonly Party[], reading: Reading): Split {
  const names = new Set(parties.map(({ name }) => name));
  const cellsOf = (row: Row) => row.cells.map((cell) => ({ cell, row: row.number }));
  const [first, ...rest] = rows;
  if (!first) throw new InputError('there are no shares in it');

  const namesAcross =
    rows.length === 2 &&
    first.cells.length === names.size &&
    first.cells.every((cell) => names.has(String(cell)));
  // Two players named 1 and 2 can fit either way, and then rows are what people write.
  const namesDown = rows.every((row) => row.cells.length === 2 && names.has(textAt(row, 0)));
  if (namesAcross && !namesDown && rest[0].cells.length === names.size) {
    return inPlayerOrder(first.cells.map(String), readCells(cellsOf(rest[0]), reading), parties);
  }

  // A CSV report puts an apostrophe before a name that a spreadsheet would run.
  const nameIn = (row: Row) => {
    const text = textAt(row, 0);
    return names.has(text) ? text : text.replace(/^'(?=[=+@-])/, '');
  };
  const header = first.cells.some(isAmount) ? undefined : first;
  const body = (header ? rest : rows).filter(
    (row) => names.has(textAt(row, 0)) || !/^(total|sum)$/i.test(textAt(row, 0)),
  );
  const cells = body.flatMap(cellsOf);
  const isPlain =
    body.every((row) => isAmount(row.cells[0])) &&
    (cells.length === names.size || body.length !== names.size);
  if (isPlain || body.every((row) => row.cells.length === 1)) return readCells(cells, reading);

  const column =
    header?.cells.findIndex((cell, k) => k > 0 && /^share\b/i.test(String(cell))) ?? -1;
  const wide = column < 0 && body.find((row) => row.cells.length > 2);
  if (wide)
    throw new InputError(
      `Row ${wide.number}: there is more than a name and a share. Head the column of shares "Share".`,
    );
  const amounts = readCells(
    body.map((row) => ({ cell: textAt(row, Math.max(column, 1)), row: row.number })),
    reading,
  );
  return inPlayerOrder(body.map(nameIn), amounts, parties);
}

function readCells(cells: Parameters<typeof readAmounts>[0], reading: Reading): Amount[] {
  return readAmounts(cells, reading, { writesPoints: true }).amounts.map((amount, k) => {
    if (amount !== null) return amount;
    const { row } = cells[k];
    throw new InputError(
      `${row ? `Row ${row}: the share` : `share ${k + 1}`} is blank, and a blank is never 0`,
    );
  });
}

function inPlayerOrder<T>(
  names: readonly string[],
  shares: readonly T[],
  parties: readonly Party[],
): T[] {
  const players = new Set(parties.map(({ name }) => name));
  const given = new Map<string, T>();
  names.forEach((name, k) => {
    if (!players.has(name)) throw new InputError(`${quote(name)} is not a player`);
    if (given.has(name)) throw new InputError(`${quote(name)} has two shares`);
    given.set(name, shares[k]);
  });
  return parties.map(({ name }) => {
    if (!given.has(name)) throw new InputError(`${quote(name)} has no share`);
    return given.get(name)!;
  });
}
