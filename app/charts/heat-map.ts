import { extent, lab, range } from 'd3';
import { countText, Figure, pixel, type ChartOptions } from './figure';
import { marginColours } from './palette';
import { surplusGrid, type SurplusGrid } from './surplus-grid';
import { textWidth, widest } from './text';

export interface Surpluses {
  players: readonly string[];
  /** By `[inside][outside]`, with null on the diagonal. */
  surpluses: readonly (readonly (number | null)[])[];
}

const LABEL_PITCH = 14;

/**
 * The surplus of each row's player against each column's. The element marked `data-cells` covers
 * the grid exactly, so that a window can tell which cell is pointed at.
 */
export function heatMap(data: Surpluses | SurplusGrid, options: ChartOptions): SVGSVGElement {
  const grid = 'cells' in data ? data : surplusGrid(data.players, (i, j) => data.surpluses[i][j]!);
  const { players, block } = grid;
  const cells = grid.cells.map((row) => row.map((cell) => cell && cell.value));
  const caption =
    "The smallest margin of a group with the row's player and without the column's. " +
    (block > 1
      ? `Each cell is the smallest among ${countText(block, options)} by ${countText(block, options)} players.`
      : 'Claims are balanced where the picture mirrors across the diagonal.');
  const figure = new Figure(options, 'Surpluses between players', caption);
  const [least = 0, most = 0] = extent(cells.flat().filter((value) => value !== null));
  const colour = marginColours([least, most], options.theme);
  figure.colourKey('Surplus', [least, most], colour);

  const room = Math.min(widest(players), options.width / 4);
  const left = figure.left + room + 6;
  const side = Math.min(
    cells.length > 6 ? 42 : 52,
    Math.min(520, figure.right - left) / cells.length,
  );
  const upright = widest(players) > side - 4;
  const headroom = Math.min(room, 100);
  const top = figure.top + (upright ? headroom + 6 : 18);
  for (const i of range(0, cells.length, Math.ceil(LABEL_PITCH / side))) {
    const [name, x, y] = [players[i * block], left + (i + 0.5) * side, top + (i + 0.5) * side];
    figure.text(name, left - 6, y, { 'text-anchor': 'end' }, room);
    const transform = `rotate(-90 ${pixel(x)} ${pixel(top - 6)})`;
    if (upright) figure.text(name, x, top - 6, { transform }, headroom);
    else figure.text(name, x, top - 10, { 'text-anchor': 'middle' });
  }
  drawCells(figure, cells, { left, top, side }, colour);
  const size = side * cells.length;
  const area = { x: left, y: top, width: size, height: size };
  figure.add('rect', { ...area, fill: 'none', 'data-cells': cells.length });
  figure.top = top + size;
  return figure.finish();
}

/** Cells of one colour are one path, which keeps ten thousand of them light. */
function drawCells(
  figure: Figure,
  cells: (number | null)[][],
  { left, top, side }: { left: number; top: number; side: number },
  colour: (value: number) => string,
): void {
  const drawn = cells.flatMap((row, i) =>
    row.flatMap((value, j) =>
      value === null ? [] : { value, fill: colour(value), x: left + j * side, y: top + i * side },
    ),
  );
  const size = pixel(side > 10 ? side - 1 : side + 0.2);
  const paths = new Map<string, string>();
  for (const { fill, x, y } of drawn) {
    paths.set(fill, `${paths.get(fill) ?? ''}M${pixel(x)},${pixel(y)}h${size}v${size}h-${size}z`);
  }
  for (const [fill, d] of paths) figure.add('path', { d, fill });

  if (side < 24) return;
  const format = figure.format(
    drawn.map(({ value }) => value),
    3,
  );
  if (drawn.some(({ value }) => textWidth(format(value), 11) > side - 3)) return;
  for (const { value, fill, x, y } of drawn) {
    const ink = lab(fill).l > 52 ? '#000000' : '#ffffff';
    const style = { 'text-anchor': 'middle', 'font-size': 11, fill: ink };
    figure.text(format(value), x + size / 2, y + size / 2, style);
  }
}
