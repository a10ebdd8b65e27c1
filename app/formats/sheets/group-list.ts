/** A row for each group: its members' names, in one cell or in several, and its amount. */
import { InputError, quote } from '../../errors';
import type { TableFile } from '../../game/file';
import { everyone, type Group } from '../../game/group';
import { nameFinder, tidyName } from '../names';
import type { Reading } from '../reading';
import { groupOfNames, skipUnknown, toTableFile } from '../table';
import { isAmount, readAmounts, type AmountCell } from './amounts';
import { labelReader } from './group-labels';
import { findAmountColumn, GROUP_HEADER, headerWord, senseOfHeader, unitOfHeader } from './headers';
import { checkWidths, isFilled, textAt, widthOf, type Row, type Table } from './sheet';

const EVERYONE = /^(n|all|all players|everyone|everybody|grand coalition)$/i;
const SPOILT_BY_SPREADSHEET = /^(\d+[.,]\d+|\d{4}-\d\d-\d\d|\d+-[a-z]{3})$/i;

interface Columns {
  /** The cells that name a row's members. */
  names(row: Row): string[];
  amount(row: Row): AmountCell['cell'];
  title: string;
}

export function readGroupList(table: Table, reading: Reading): TableFile {
  const { body } = table;
  const columns = findColumns(table, reading);
  const namesAt = body.every((row) => columns.names(row).length <= 1)
    ? labelReader(body.map((row) => columns.names(row)[0] ?? ''))
    : acrossCells(body.map(columns.names));
  const { players, groups } = findGroups(body, namesAt, reading);

  const kept = body.filter((_, k) => groups[k]);
  const { amounts, unit } = readAmounts(
    kept.map((row) => ({ cell: columns.amount(row), row: row.number })),
    reading,
  );
  const rows = groups
    .filter((group) => group !== null)
    .map((group, k) => ({ group, amount: amounts[k], row: kept[k].number }));
  const { title } = columns;
  return toTableFile(
    { players, rows, sense: senseOfHeader(title), unit: unit ?? unitOfHeader(title) },
    reading,
  );
}

/** Names in cells of their own. `{A,B}` without quotation marks has been cut at its comma. */
function acrossCells(cells: readonly string[][]): (index: number) => string[] {
  if (cells.every(([first = '{']) => /^[{([]/.test(first))) {
    return labelReader(cells.map((names) => names.join(',')));
  }
  return (index) => cells[index].map(tidyName);
}

function findColumns({ header, body }: Table, reading: Reading): Columns {
  const filled = (cells: Row['cells']) => cells.filter(isFilled).map(String);
  const width = header?.cells.length ?? 2;
  const isRagged =
    width === 2 &&
    widthOf(body) > 2 &&
    body.every(({ cells }) => cells.length < 3 || isAmount(cells.at(-1))) &&
    !body.some(({ cells }) => cells.length > 2 && isAmount(cells[1]) && !isAmount(cells[0]));
  if (isRagged) {
    return {
      names: ({ cells }) => filled(cells.slice(0, Math.max(1, cells.length - 1))),
      amount: ({ cells }) => (cells.length > 1 ? cells.at(-1) : ''),
      title: header ? textAt(header, 1) : '',
    };
  }
  checkWidths(body, width, reading);
  if (!header) {
    return { names: (row) => [textAt(row, 0)], amount: ({ cells }) => cells[1], title: '' };
  }

  const all = [...header.cells.keys()];
  const headed = all.filter((k) => GROUP_HEADER.test(headerWord(header, k)));
  const first = headed[0] ?? all.find((k) => isFilled(header.cells[k]) && k < width - 1) ?? 0;
  const others = all.filter((k) => k !== first);
  const column = findAmountColumn(header, body, others, reading) ?? 1;
  // "Member 1", "Member 2", ... are all names. Of "Group" and "Group size", only the first is.
  const stem = (k: number) => headerWord(header, k).replace(/ ?\d+$/, '');
  const named = all.filter(
    (k) => k !== column && (stem(k) === stem(first) || (k > first && k < column && !stem(k))),
  );
  return {
    names: ({ cells }) => filled(named.map((k) => cells[k])),
    amount: ({ cells }) => cells[column],
    title: textAt(header, column),
  };
}

/** The players are those with a row of their own and a place in some group. */
function findPlayers(count: number, namesAt: (index: number) => string[]) {
  const [singles, members] = [new Set<string>(), new Set<string>()];
  for (let k = 0; k < count; k++) {
    const names = namesAt(k);
    for (const name of names) (names.length === 1 ? singles : members).add(name);
  }
  const alone = [...singles];
  const findAlone = nameFinder(alone);
  const inGroups = new Set([...members].map(findAlone));
  const isLoner = (name: string) => alone.length > 1 && !inGroups.has(findAlone(name));
  const forAll = alone.find((name) => EVERYONE.test(name) && isLoner(name));
  if (members.size === 0 && alone.length > 1 && !forAll) {
    throw new InputError('No row holds a group of two or more players. Join their names with +.');
  }
  const players = alone.filter((name) => (forAll ? name !== forAll : !isLoner(name)));
  if (players.length === 0) throw new InputError('No row holds a single player and its amount.');
  if (players.every((name) => /^\d+$/.test(name))) players.sort((a, b) => Number(a) - Number(b));
  return { players, forAll };
}

/** A row to be skipped has no group. */
function findGroups(body: readonly Row[], namesAt: (index: number) => string[], reading: Reading) {
  const { players, forAll } = findPlayers(body.length, namesAt);
  const find = nameFinder(players);
  const loners: { name: string; row: number }[] = [];
  const groups = body.map(({ number: row }, k): Group | null => {
    const names = namesAt(k);
    const [name] = names;
    if (names.length !== 1 || find(name) !== undefined)
      return groupOfNames(names, find, row, reading);
    if (name === forAll) return everyone(players.length);
    loners.push({ name, row });
    return null;
  });
  // A misspelt member explains a player that is in no group, so these are raised last.
  for (const { name, row } of loners) skipUnknown(lonerText(name), row, reading);
  return { players, groups };
}

function lonerText(name: string): string {
  return SPOILT_BY_SPREADSHEET.test(name)
    ? `${quote(name)} is no group. A spreadsheet may have turned one into a number or a date; join names with +.`
    : `${quote(name)} is not a player: it is in no other group, not even that of all players.`;
}
