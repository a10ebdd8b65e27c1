/** Attributes of players from a sheet: names in one column, and a column for each attribute. */
import { InputError, quote } from '../../errors';
import { playerName, type GameFile, type PlayerEntry } from '../../game/file';
import { buildGame } from '../../kinds';
import { nameFinder, numberedNames, tidyName } from '../names';
import { rowError } from '../question';
import type { Reading } from '../reading';
import { skipUnknown } from '../table';
import { isAmount, isGap, readAmounts } from './amounts';
import { HEADER_DEPTH, headerWord } from './headers';
import { checkWidths, textAt, widthOf, type Row } from './sheet';

const NAME_HEADER = /^(names?|players?|party|parties|members?|nodes?)$/;
/** Rules look these up in lower case. */
const KNOWN_ATTRIBUTES = ['benefit', 'demand', 'population'];

/** The names of a file's players. A network that lists none has every node but its source. */
export function playerNamesOf(file: GameFile): string[] {
  if (file.players) return file.players.map(playerName);
  const nodes = file.kind === 'network' ? file.edges.flatMap(({ from, to }) => [from, to]) : [];
  return [...new Set(nodes)].filter((node) => node !== file.source);
}

function findHeader(rows: readonly Row[]): { top: number; column: number } {
  for (const [top, row] of rows.slice(0, HEADER_DEPTH).entries()) {
    const column = row.cells.findIndex((_, k) => NAME_HEADER.test(headerWord(row, k)));
    if (column >= 0 && (row.cells.length > 1 || widthOf(rows) === 1)) return { top, column };
  }
  return { top: rows.findIndex(({ cells }) => cells.length > 1), column: 0 };
}

/** Whether these rows are about the file's players. */
export function describesPlayers(rows: readonly Row[], file: GameFile): boolean {
  const { top, column } = findHeader(rows);
  const find = nameFinder(playerNamesOf(file));
  const body = rows.slice(top + 1);
  const known = body.filter((row) => find(textAt(row, column)) !== undefined);
  return top >= 0 && known.length > 0.8 * body.length;
}

function readEntries(rows: readonly Row[], reading: Reading) {
  const { top, column } = findHeader(rows);
  const body = rows.slice(top + 1);
  const entries = body.map((row) => ({
    name: tidyName(textAt(row, column)),
    row: row.number,
    attributes: new Map<string, unknown>(),
  }));
  if (top < 0) return entries;
  const header = rows[top];
  if (isAmount(header.cells.at(-1)) && !NAME_HEADER.test(headerWord(header, column))) {
    throw rowError(header.number, 'the attributes need a header, such as: name, population.');
  }
  checkWidths(body, header.cells.length, reading);
  const columns = [...header.cells.keys()].filter((k) => k !== column && header.cells[k] !== '');
  const isNumeric = (k: number) => body.some(({ cells }) => isAmount(cells[k]));
  for (const k of columns) {
    const word = headerWord(header, k);
    const key = KNOWN_ATTRIBUTES.includes(word) ? word : tidyName(textAt(header, k));
    const cells = body.map((row) => ({ cell: row.cells[k], row: row.number }));
    const values = isNumeric(k)
      ? readAmounts(cells, reading).amounts
      : cells.map(({ cell }) => (isGap(cell) ? null : cell));
    values.forEach((value, at) => value !== null && entries[at].attributes.set(key, value));
  }
  return entries;
}

/** In a network, the listed nodes are the players. Numbered players take the names, in order. */
export function withPlayers(file: GameFile, rows: readonly Row[], reading: Reading): GameFile {
  if (!isWellFormed(file)) buildGame(file);
  const entries = readEntries(rows, reading);
  const names = playerNamesOf(file);
  const find = nameFinder(names);
  const takesNames =
    'values' in file &&
    names.join() === numberedNames(entries.length).join() &&
    entries.every(({ name }) => find(name) === undefined);

  const players: PlayerEntry[] = [...(file.players ?? names)];
  const rowOfPlayer = new Map<number, number>();
  entries.forEach(({ name, row, attributes }, k) => {
    const index = takesNames ? k : find(name);
    if (index === undefined) {
      if (name !== file.source) skipUnknown(`${quote(name)} is not a player.`, row, reading);
      return;
    }
    if (rowOfPlayer.has(index)) {
      throw rowError(row, `${quote(name)} is also in row ${rowOfPlayer.get(index)}.`);
    }
    rowOfPlayer.set(index, row);
    const known = players[index];
    players[index] = {
      ...(typeof known === 'string' ? { name: known } : known),
      ...Object.fromEntries(attributes),
      name: takesNames ? name : names[index],
    };
  });
  if (rowOfPlayer.size === 0) throw new InputError('The list of players names no player.');
  if (file.kind !== 'network' || rowOfPlayer.size === names.length) {
    return { ...file, players } as GameFile;
  }
  const others = names.length - rowOfPlayer.size;
  reading.notes.push(
    `Nodes that are not listed as players (${others}) are junctions, which pay nothing.`,
  );
  return { ...file, players: players.filter((_, index) => rowOfPlayer.has(index)) };
}

/** A game file comes here unchecked, and may be waiting for the very attributes that it needs. */
function isWellFormed(file: GameFile): boolean {
  const all = (list: unknown, test: (item: Record<string, unknown>) => boolean) =>
    Array.isArray(list) && list.every((item) => item !== null && test(item));
  return file.players === undefined
    ? all(file.edges, ({ from, to }) => typeof from === 'string' && typeof to === 'string')
    : all(file.players, (player) => typeof (player.name ?? player) === 'string');
}
