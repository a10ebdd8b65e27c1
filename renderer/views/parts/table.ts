/** A table of results as plain data. Cells are only made for the rows that are shown or copied. */
import { formatField } from '../../editors/grid/clipboard';

export interface Cell {
  text: string;
  /** What the column is sorted by, where that is not the text. */
  value?: number;
  tip?: string;
  tone?: 'good' | 'bad' | 'muted';
}

export interface Column<Row> {
  title: string;
  hint?: string;
  numeric?: boolean;
  /** The column that the table is about. */
  strong?: boolean;
  cell(row: Row): Cell;
  footer?: Cell;
}

export interface Table<Row> {
  title: string;
  /** Said after the title: the unit, as a rule. */
  note?: string;
  rows: readonly Row[];
  /** The first names the row. */
  columns: readonly Column<Row>[];
}

export const textColumn = <Row>(title: string, text: (row: Row) => string): Column<Row> => ({
  title,
  cell: (row) => ({ text: text(row) }),
});

export const hasFooter = <Row>({ columns }: Table<Row>) => columns.some(({ footer }) => footer);

/** Text that a spreadsheet pastes as cells. */
export function tableText<Row>(table: Table<Row>): string {
  const { columns, rows } = table;
  const line = (cells: (Cell | undefined)[]) =>
    cells.map((cell, k) => pasteable(cell?.text ?? '', columns[k].numeric)).join('\t');
  return [
    columns.map(({ title }) => formatField(title, 'text')).join('\t'),
    ...rows.map((row) => line(columns.map((column) => column.cell(row)))),
    ...(hasFooter(table) ? [line(columns.map(({ footer }) => footer))] : []),
  ].join('\n');
}

function pasteable(text: string, numeric = false): string {
  if (!numeric) return formatField(text, 'text');
  // A spreadsheet takes 8/3 for a date, and a number with spaces in it for text.
  return text.includes('/') ? ` ${text}` : text.replace(/\s/g, '');
}

export interface Order {
  column: number;
  descending: boolean;
}

const collator = new Intl.Collator(undefined, { numeric: true });

/** The rows whose names hold the filter's text, in this order. */
export function arrange<Row>(
  table: Table<Row>,
  filter: string,
  order: Order | null,
): readonly Row[] {
  const wanted = filter.trim().toLowerCase();
  const [names] = table.columns;
  const rows = wanted
    ? table.rows.filter((row) => names.cell(row).text.toLowerCase().includes(wanted))
    : table.rows;
  const column = order && table.columns.at(order.column);
  if (!column) return rows;
  const compare = column.numeric
    ? ({ value: a = -Infinity }: Cell, { value: b = -Infinity }: Cell) => Math.sign(a - b) || 0
    : (a: Cell, b: Cell) => collator.compare(a.text, b.text);
  return rows
    .map((row) => ({ row, cell: column.cell(row) }))
    .sort((a, b) => (order.descending ? -1 : 1) * compare(a.cell, b.cell))
    .map(({ row }) => row);
}
