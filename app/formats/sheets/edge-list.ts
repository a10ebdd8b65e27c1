/** A row for each link of a network: its two ends and its cost. */
import { quote } from '../../errors';
import type { NetworkFile } from '../../game/file';
import { tidyName } from '../names';
import { checkLinkCount, NO_LINK, priceLengths, toNetworkFile, unifyCapitals } from '../network';
import { rowError } from '../question';
import type { Reading } from '../reading';
import { isAmount, readAmounts } from './amounts';
import { findAmountColumn, FROM_HEADER, headerWord, isLengthHeader } from './headers';
import { senseOfHeader, TO_HEADER, unitOfHeader } from './headers';
import { checkWidths, textAt, type Row, type Table } from './sheet';

/** The columns of the two ends, if this row heads an edge list. */
export function endColumns(header: Row): [number, number] | undefined {
  const words = header.cells.slice(0, 100).map((_, column) => headerWord(header, column));
  const find = (plain: string, pattern: RegExp) =>
    words.includes(plain) ? words.indexOf(plain) : words.findIndex((word) => pattern.test(word));
  const [from, to] = [find('from', FROM_HEADER), find('to', TO_HEADER)];
  const isLink = words[from] !== 'from' && header.cells.some(isAmount);
  return from >= 0 && to >= 0 && !isLink ? [from, to] : undefined;
}

export function readEdgeList(table: Table, reading: Reading): NetworkFile {
  const { header, body } = table;
  checkLinkCount(body.length);
  const [from, to] = (header && endColumns(header)) ?? [0, 1];
  const others = [...(header?.cells.keys() ?? [])].filter((k) => k !== from && k !== to);
  const column = header ? findAmountColumn(header, body, others, reading) : 2;
  if (column === undefined) throw rowError(header?.number, 'there is no column for the costs.');
  const title = header ? textAt(header, column) : '';
  if (senseOfHeader(title) === 'gain') {
    throw rowError(header?.number, `a network's links have costs, not ${quote(title)}.`);
  }
  checkWidths(body, header?.cells.length ?? 3, reading);

  const rows = body.filter((row) => !NO_LINK.test(textAt(row, column)));
  const { amounts, unit } = readAmounts(
    rows.map(({ cells, number }) => ({ cell: cells[column], row: number })),
    reading,
  );
  const links = rows.map((row, k) => {
    const [first, second] = [tidyName(textAt(row, from)), tidyName(textAt(row, to))];
    const cost = amounts[k];
    if (!first || !second) throw rowError(row.number, 'a link needs a node at each end.');
    if (cost === null) throw rowError(row.number, 'the cost is blank, and a blank is never 0.');
    return { from: first, to: second, cost, row: row.number };
  });
  unifyCapitals(links, reading);

  const { price } = reading.options;
  if (price === undefined && isLengthHeader(title)) {
    reading.notes.push('Lengths stand for costs (--price gives a cost per unit of length).');
  }
  const found =
    price === undefined ? (unit ?? unitOfHeader(title)) : priceLengths(links, price, reading);
  return toNetworkFile(links, { routing: 'shared', unit: found }, reading);
}
