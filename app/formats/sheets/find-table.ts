/** Parts a sheet into its title, its header and its rows of data. */
import { readingsOf } from '../local-amount';
import { isAmount } from './amounts';
import { endColumns } from './edge-list';
import { GROUP_HEADER, HEADER_DEPTH, headerWord, isAmountHeader } from './headers';
import { isFilled, widthOf, type Row, type Table } from './sheet';

const endsInAmount = ({ cells }: Row) => cells.length > 1 && isAmount(cells.at(-1));

/** A header that names its columns in known words. */
export function isPlainHeader(row: Row): boolean {
  if (endsInAmount(row)) return false;
  if (endColumns(row)) return true;
  const words = row.cells.slice(0, 100).map((_, column) => headerWord(row, column));
  const group = words.findIndex((word) => GROUP_HEADER.test(word) && word.length < 20);
  return group >= 0 && words.some((word, k) => k !== group && isAmountHeader(word));
}

/** The header is the row in known words; failing that, the row above the first amount. */
export function findTable(rows: readonly Row[]): Table {
  const top = rows.slice(0, HEADER_DEPTH);
  // Of two such rows in a row, the first is a title: "Group costs, amount by year".
  const plain = top.findIndex(
    (row, k) => isPlainHeader(row) && !(rows[k + 1] && isPlainHeader(rows[k + 1])),
  );
  if (plain >= 0) return tableBelow(rows, plain);

  let start = top.findIndex(endsInAmount);
  if (start < 0) start = top.findIndex(({ cells }) => cells.some(isAmount));
  if (start < 0) return { body: [] };
  const isWide = (row: Row | undefined) => row !== undefined && row.cells.length > 1;
  while (isWide(rows[start - 1]) && isRowOfData(rows[start - 1], rows.slice(start))) start--;
  return isWide(rows[start - 1]) ? tableBelow(rows, start - 1) : { body: rows.slice(start) };
}

function tableBelow(rows: readonly Row[], index: number): Table {
  const header = rows[index];
  const text = header.cells.join().toLowerCase();
  // A list that was printed in pages, or put together from two, repeats its header.
  const isRepeat = ({ cells }: Row) =>
    cells[0] === header.cells[0] && cells.join().toLowerCase() === text;
  const body = rows.slice(index + 1).filter((row) => !isRepeat(row));
  return { header, body: body.length > 0 && isUnitsRow(body[0]) ? body.slice(1) : body };
}

/** A second line of the header, such as `€` under `cost`. */
function isUnitsRow({ cells }: Row): boolean {
  const isCurrency = (text: string) => readingsOf(`1 ${text.replace(/[()[\]]/g, '')}`).currency;
  return cells[0] === '' && cells.every((cell) => cell === '' || isCurrency(String(cell)));
}

/** A first row whose amount is blank or spoilt must not pass for a header: its names recur below. */
function isRowOfData(row: Row, body: readonly Row[]): boolean {
  const namesAmount = isAmountHeader(headerWord(row, row.cells.length - 1));
  if (namesAmount && widthOf(body) <= row.cells.length) return false;
  const names = row.cells.slice(0, 2).filter(isFilled);
  return body.some(({ cells }) => names.includes(cells[0]) || names.includes(cells[1]));
}
