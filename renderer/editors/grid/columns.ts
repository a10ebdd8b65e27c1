/** How wide the grid's columns are, and where they stand on the screen. */
import { sum } from 'd3';
import { shorten, textWidth } from '../../../app/charts/text';
import { clamp } from './range';
import { CELL_FONT_SIZE, type Cell, type Sheet } from './sheet';
import { ROW_HEIGHT } from './virtual-rows';

const WIDTH = { least: 90, most: 190, padding: 18, digit: 7 };
/** How the columns share the room that is left over. */
const APPETITE = { text: 8, amount: 1 };

export function layOutColumns({ columns, rowCount, rowNumber }: Sheet, room: number) {
  const lastNumber = (rowCount > 0 && rowNumber?.(rowCount - 1)) || rowCount;
  const margin = WIDTH.padding + WIDTH.digit * Math.max(2, String(lastNumber).length);
  const least = columns.map(({ title, width = 0 }) => {
    const wanted = Math.max(width, textWidth(title, CELL_FONT_SIZE)) + WIDTH.padding;
    return clamp(wanted, WIDTH.least, WIDTH.most);
  });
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
