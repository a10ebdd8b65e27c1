/** A square of costs between nodes, with or without their names. One triangle of it is enough. */
import { quote } from '../../errors';
import type { NetworkFile } from '../../game/file';
import { amountText, parseAmount } from '../../numbers/amount';
import { readingsOf, settledReading } from '../local-amount';
import { nameFinder, tidyName } from '../names';
import {
  checkLinkCount,
  NO_LINK,
  priceLengths,
  toNetworkFile,
  unlabelledNodes,
  type Link,
} from '../network';
import { choicesOf, ImportQuestion, rowError } from '../question';
import type { Reading } from '../reading';
import { isAmount, isGap, readAmounts } from './amounts';
import { HEADER_DEPTH } from './headers';
import { textAt, widthOf, type Cell, type Row } from './sheet';

export interface Matrix {
  names?: string[];
  /** Without labels, in the order of the columns. */
  rows: Row[];
}

/** Under such a header, a square with zeros on its diagonal is chance. */
const LIST_HEADER = /^(to|target|cost|value|profit|gain)$/i;

const isNoLink = (cell: Cell | undefined) =>
  NO_LINK.test(String(cell)) || /^[-–—x]$/i.test(`${cell}`);
const isEntry = (cell: Cell | undefined) => isAmount(cell) || isGap(cell) || isNoLink(cell);
const isNothing = (cell: Cell | undefined) =>
  isGap(cell) || isNoLink(cell) || Number(settledReading(readingsOf(String(cell)))) === 0;

/** The matrix that the rows end in, below any title. */
export function findMatrix(rows: readonly Row[]): Matrix | undefined {
  for (let top = 0; top < Math.min(rows.length - 1, HEADER_DEPTH); top++) {
    const { cells } = rows[top];
    if (cells.slice(1).some((cell) => LIST_HEADER.test(String(cell)))) return undefined;
    const isNumbers = cells.every(isEntry);
    // The first row and column of a symmetric matrix are alike, just as labels are.
    const isNumbered =
      cells[0] === '' && Number(cells[1]) <= 1 && Number(cells[2]) === Number(cells[1]) + 1;
    if (isNumbers && !isNumbered && isSquare(rows.slice(top))) return { rows: rows.slice(top) };
    const named = namedMatrix(cells, rows.slice(top + 1));
    if (named || isNumbers) return named;
  }
  return undefined;
}

/** Names above the columns, and perhaps before the rows too. */
function namedMatrix(header: Cell[], body: Row[]): Matrix | undefined {
  const size = body.length;
  if (size < 2 || (header.length !== size && header.length !== size + 1)) return undefined;
  const names = header.slice(-size).map((cell) => tidyName(String(cell)));
  const labelled = inOrderOf(names, body);
  if (labelled?.[0].cells.every(isEntry)) return { names, rows: labelled };
  const isHeader = header.length === size && !names.some(isEntry);
  return isHeader && isSquare(body) ? { names, rows: body } : undefined;
}

/** The rows without their labels, if these are the columns' labels in some order. */
function inOrderOf(labels: readonly string[], body: readonly Row[]): Row[] | undefined {
  const find = nameFinder(labels);
  const rows = new Array<Row>(labels.length);
  for (const row of body) {
    const index = find(textAt(row, 0));
    if (index === undefined || rows[index]) return undefined;
    rows[index] = { number: row.number, cells: row.cells.slice(1) };
  }
  return rows;
}

function isSquare(rows: readonly Row[]): boolean {
  const width = widthOf(rows);
  const fits = width === rows.length || (width === rows.length - 1 && width > 1);
  return fits && width > 1 && rows.every(({ cells }, k) => isNothing(cells[k]));
}

export function readMatrix({ names, rows }: Matrix, reading: Reading): NetworkFile {
  checkLinkCount((rows.length * (rows.length - 1)) / 2);
  const nodes = names ?? unlabelledNodes(rows.length, reading);
  const entries = rows.flatMap(({ cells, number: row }, i) => {
    if (cells.length > nodes.length) throw rowError(row, 'it is longer than the matrix is wide.');
    if (!isNothing(cells[i])) throw rowError(row, 'the cost from a node to itself must be 0.');
    return cells.flatMap((cell, j) => (i === j || isNoLink(cell) ? [] : { cell, row, i, j }));
  });
  const { amounts, unit } = readAmounts(entries, reading);
  const costs = rows.map(() => new Map<number, Link['cost'] | null>());
  entries.forEach(({ i, j }, k) => costs[i].set(j, amounts[k]));
  const costAt = (i: number, j: number) =>
    isNoLink(rows[i].cells[j]) ? 'Inf' : (costs[i].get(j) ?? undefined);

  const links: Link[] = [];
  nodes.forEach((from, i) => {
    for (let j = i + 1; j < nodes.length; j++) {
      const [there, back, row] = [costAt(i, j), costAt(j, i), rows[j].number];
      const cost = there ?? back;
      const pair = () => `between ${quote(from)} and ${quote(nodes[j])}`;
      if (cost === undefined) {
        if (reading.options.missing === 'ignore') continue;
        const text = `the cost ${pair()} is blank, and a blank is never 0.`;
        const choices = choicesOf({ ignore: 'A blank means no link' });
        throw new ImportQuestion({ option: 'missing', text, choices, row });
      }
      if (back !== undefined && !areEqual(cost, back)) {
        const both = `${amountText(back)} here, and ${amountText(cost)} in row ${rows[i].number}`;
        throw rowError(row, `the matrix is not symmetric: the cost ${pair()} is ${both}.`);
      }
      if (cost !== 'Inf') links.push({ from, to: nodes[j], cost, row });
    }
  });
  const { price } = reading.options;
  const found = {
    nodes,
    source: names ? undefined : nodes[0],
    unit: price === undefined ? unit : priceLengths(links, price, reading),
  };
  return toNetworkFile(links, { routing: 'own', ...found }, reading);
}

const areEqual = (a: Link['cost'], b: Link['cost']) =>
  a === b || (a !== 'Inf' && b !== 'Inf' && parseAmount(a).equals(parseAmount(b)));
