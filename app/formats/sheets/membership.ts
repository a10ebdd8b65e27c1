/** A column for each player, marked 1 or x in the rows of the groups that it is in. */
import { quote } from '../../errors';
import type { TableFile } from '../../game/file';
import { numberedNames, tidyName } from '../names';
import { rowError } from '../question';
import type { Reading } from '../reading';
import { toTableFile } from '../table';
import { readAmounts } from './amounts';
import { findAmountColumn, headerWord, senseOfHeader, unitOfHeader } from './headers';
import { checkWidths, textAt, widthOf, type Cell, type Table } from './sheet';

const IN = /^(1([.,]0+)?|x|true|yes|y|ja|wahr|sant|oui|vrai|[✓✔✗×•*])$/i;
const OUT = /^(0([.,]0+)?|-|false|no|n|nein|nej|falsch|falskt|non|faux)$/i;
const NO_PLAYER = /^(|#|id|no\.?|nr\.?|row|index|size|coalition|group|notes?|comments?)$/;

/** Whether the mark says "in"; undefined if the cell is no mark. */
function markOf(cell: Cell | undefined): boolean | undefined {
  if (cell === '1' || cell === 1) return true;
  if (cell === '0' || cell === '' || cell === undefined) return false;
  return IN.test(String(cell)) ? true : OUT.test(String(cell)) ? false : undefined;
}

/** For each column, the part of its cells that are marks; 0 if none says "in". */
function markedParts({ body }: Table): number[] {
  const width = widthOf(body);
  const [ins, strays] = [new Int32Array(width), new Int32Array(width)];
  for (const { cells } of body) {
    cells.forEach((cell, column) => {
      const mark = markOf(cell);
      if (mark) ins[column]++;
      else if (mark === undefined) strays[column]++;
    });
  }
  return Array.from(ins, (count, column) => (count > 0 ? 1 - strays[column] / body.length : 0));
}

export function isMembership(table: Table): boolean {
  const parts = markedParts({ body: table.body.slice(0, 500) });
  return parts.length > 2 && parts.filter((part) => part > 0.8).length >= 2;
}

export function readMembership(table: Table, reading: Reading): TableFile {
  const { header, body } = table;
  const width = header?.cells.length ?? widthOf(body);
  checkWidths(body, width, reading);
  const parts = markedParts(table);
  const all = Array.from({ length: width }, (_, k) => k).filter(
    (k) => k === width - 1 || !header || !NO_PLAYER.test(headerWord(header, k)) || parts[k] === 1,
  );
  const unmarked = all.filter((k) => k === width - 1 || !(parts[k] > 0.8));
  const column = (header && findAmountColumn(header, body, unmarked, reading)) ?? width - 1;
  const columns = all.filter((k) => k !== column && parts[k] > (k < column ? 0 : 0.8));
  const players = header
    ? columns.map((k) => tidyName(textAt(header, k)))
    : numberedNames(columns.length);
  if (new Set(players).size < players.length || players.includes('')) {
    throw rowError(header?.number, 'each column of marks needs a name of its own.');
  }

  const { amounts, unit } = readAmounts(
    body.map(({ cells, number }) => ({ cell: cells[column], row: number })),
    reading,
  );
  const rows = body.map((row, k) => {
    const group: number[] = [];
    columns.forEach((at, player) => {
      const mark = markOf(row.cells[at]);
      if (mark) group.push(player);
      if (mark !== undefined) return;
      const text = `${quote(textAt(row, at))} under ${quote(players[player])} is no mark; write 1 or 0.`;
      throw rowError(row.number, text);
    });
    return { group, amount: amounts[k], row: row.number };
  });
  const title = header ? textAt(header, column) : '';
  return toTableFile(
    { players, rows, sense: senseOfHeader(title), unit: unit ?? unitOfHeader(title) },
    reading,
  );
}
