/** How wide the grid's columns are, and where they stand on the screen. */
import { textWidth } from '../../../app/charts/text';
import { clamp } from './range';
import type { Sheet } from './sheet';
import { ROW_HEIGHT } from './virtual-rows';

const WIDTH = { least: 80, most: 190, padding: 18, digit: 7 };
/** Titles are bold, and measured as the plain type of this size. */
const TITLE_SIZE = 13;

/** The custom properties that `grid.css` lays the rows out by. */
export function columnStyle({ columns, rowCount, rowNumber }: Sheet): Record<string, string> {
  const lastNumber = (rowCount > 0 && rowNumber?.(rowCount - 1)) || rowCount;
  const margin = WIDTH.padding + WIDTH.digit * Math.max(2, String(lastNumber).length);
  const widths = columns.map(({ title, width = 0 }) => {
    const wanted = Math.max(width, textWidth(title, TITLE_SIZE) + WIDTH.padding);
    return Math.ceil(clamp(wanted, WIDTH.least, WIDTH.most));
  });
  const tracks = columns.map(
    ({ type }, k) => `minmax(${widths[k]}px, ${type === 'text' ? 2 : 1}fr)`,
  );
  return {
    '--margin': `${margin}px`,
    '--columns': `${margin}px ${tracks.join(' ')}`,
    '--least-width': `${widths.reduce((sum, width) => sum + width, margin)}px`,
    '--row-height': `${ROW_HEIGHT}px`,
  };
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
