/** How wide the grid's columns are, and where they stand on the screen. */
import { sum } from 'd3';
import { shorten, widest } from '../../../app/charts/text';
import { clamp, span } from './range';
import { CELL_FONT_SIZE, type Cell, type Sheet } from './sheet';
import { ROW_HEIGHT } from './virtual-rows';

const WIDTH = { least: 90, most: 190, mostOfSeveral: 140, padding: 18, digit: 7 };
const ROWS_MEASURED = 30;
const LETTERS_MEASURED = 40;
/** How the columns share the room that is left over. */
const APPETITE = { text: 5, amount: 1 };

/** Enough for the title, and for the cells of the first rows and the last. */
function leastWidths(sheet: Sheet): number[] {
  const { columns, rowCount } = sheet;
  const rows =
    rowCount === 0 ? [] : [...span(0, Math.min(rowCount, ROWS_MEASURED) - 1), rowCount - 1];
  const textColumns = columns.filter(({ type }) => type === 'text').length;
  return columns.map(({ title, type }, column) => {
    const texts = rows.map((row) => sheet.cell(row, column).text.slice(0, LETTERS_MEASURED));
    const wanted = Math.ceil(widest([title, ...texts], CELL_FONT_SIZE)) + WIDTH.padding;
    const most = type === 'text' && textColumns > 1 ? WIDTH.mostOfSeveral : WIDTH.most;
    return clamp(wanted, WIDTH.least, most);
  });
}

export function layOutColumns(sheet: Sheet, room: number) {
  const { columns, rowCount, rowNumber } = sheet;
  const lastNumber = (rowCount > 0 && rowNumber?.(rowCount - 1)) || rowCount;
  const margin = WIDTH.padding + WIDTH.digit * Math.max(2, String(lastNumber).length);
  const least = leastWidths(sheet);
  const portion =
    Math.max(0, room - margin - sum(least)) / sum(columns, ({ type }) => APPETITE[type]);
  const widths = columns.map(({ type }, k) => Math.floor(least[k] + portion * APPETITE[type]));

  /** What a cell shows. */
  function fit(cell: Cell, column: number): string {
    const width = widths[column] - WIDTH.padding;
    if (columns[column].type === 'amount') return cell.text;
    return cell.fit?.(width) ?? shorten(cell.text, width, CELL_FONT_SIZE);
  }

  /** The custom properties that `grid.css` lays the rows out by. */
  const style = {
    '--margin': `${margin}px`,
    '--columns': `${[margin, ...widths.slice(0, -1)].join('px ')}px 1fr`,
    '--least-width': `${margin + sum(widths)}px`,
    '--row-height': `${ROW_HEIGHT}px`,
  };
  return { fit, style };
}

/** The margin's comes first. */
const headerBoxes = (grid: HTMLElement): DOMRect[] =>
  [...grid.querySelectorAll('[role=columnheader]')].map((header) => header.getBoundingClientRect());

/** The column at a place in the window; -1 for the margin. */
export function columnAt(grid: HTMLElement, clientX: number): number {
  const boxes = headerBoxes(grid);
  const index = boxes.findIndex(({ right }) => clientX < right);
  return (index < 0 ? boxes.length : index) - 1;
}

/** Scrolls a column out from under the first one, or in from the right. */
export function revealColumn(grid: HTMLElement, column: number): void {
  const [, first, ...others] = headerBoxes(grid);
  if (column === 0) return;
  const { left, right } = others[column - 1];
  const edge = grid.getBoundingClientRect().left + grid.clientWidth;
  grid.scrollLeft += Math.min(left - first.right, Math.max(0, right - edge));
}
