/** The two arrangements that most charts use: named rows along an amount, and a plane of x and y. */
import { extent, scaleLinear, scaleLog, type ScaleContinuousNumeric } from 'd3';
import type { Figure } from './figure';
import { numberFormat, textWidth, widest } from './text';

export type Scale = ScaleContinuousNumeric<number, number>;

export interface Axis {
  label: string;
  /** The numbers that must fit. */
  values: Iterable<number>;
  log?: boolean;
  /** Only whole numbers make sense, as for steps and ranks. */
  whole?: boolean;
}

/** More rows than this no longer fit a page or a glance. */
export const MOST_ROWS = 30;

function scaleFor({ values, log, whole }: Axis, range: [number, number]): Scale {
  const [least = 1, most = 1] = extent(values);
  if (log) return scaleLog([least, most > least ? most : 10 * least], range);
  // A span that floats can hardly resolve is drawn as one value.
  const flat = most - least <= 1e-12 * Math.abs(most);
  const room = !flat ? 0 : whole ? 1 : Math.abs(most) / 10 || 1;
  const scale = scaleLinear([whole ? least : least - room, most + room], range);
  return whole ? scale : scale.nice(5);
}

/** About `count` round values, with just the digits that tell them apart. */
function ticksOf(figure: Figure, axis: Axis, scale: Scale, count: number): [number, string][] {
  const { locale } = figure.options;
  if (axis.log) {
    const [low, high] = scale.domain().map(Math.log10);
    const powers = scaleLinear([low, high], []).ticks(count).filter(Number.isInteger);
    const values = powers.length > 1 ? powers.map((power) => 10 ** power) : scale.domain();
    return values.map((value) => [value, numberFormat(value, locale, 2)(value)]);
  }
  const values = scale.ticks(count).filter((value) => !axis.whole || Number.isInteger(value));
  const size = Math.max(...values.map(Math.abs));
  const digits = values.length > 1 ? 2 + Math.floor(Math.log10(size / (values[1] - values[0]))) : 4;
  const format = numberFormat(size, locale, digits);
  return values.map((value) => [value, format(value)]);
}

/** Ticks, grid lines and the label of a horizontal axis under the area from the figure's top. */
function drawBottomAxis(figure: Figure, axis: Axis, scale: Scale, height: number): void {
  const { grid, muted } = figure.palette;
  const [left, right] = scale.range();
  const bottom = figure.top + height;
  const style = { 'text-anchor': 'middle', fill: muted };
  let taken = -Infinity;
  for (const [value, text] of ticksOf(figure, axis, scale, Math.max(2, (right - left) / 70))) {
    const half = textWidth(text) / 2;
    const x = Math.min(scale(value), figure.right - half);
    figure.line(scale(value), figure.top, scale(value), bottom, value === 0 ? muted : grid);
    if (x - half < taken + 8) continue;
    figure.text(text, x, bottom + 11, style);
    taken = x + half;
  }
  figure.text(axis.label, (left + right) / 2, bottom + 28, style, right - left);
  figure.top = bottom + 36;
}

export interface RowOptions {
  rowHeight?: number;
  /** Space to keep free at the right. */
  gutter?: number;
  /** The row to pick out. */
  selected?: string | null;
}

/** Draws the names and the axis. `y` is the middle of a row. */
export function drawRows(
  figure: Figure,
  names: readonly string[],
  axis: Axis,
  { rowHeight = 24, gutter = 8, selected }: RowOptions = {},
): { x: Scale; y: (row: number) => number } {
  const { top, left, right, palette } = figure;
  const room = Math.min(widest(names), 0.36 * (right - left));
  const y = (row: number) => top + (row + 0.5) * rowHeight;
  names.forEach((name, row) => {
    if (name === selected) {
      const band = { x: left - 4, y: y(row - 0.5), width: right - left + 8, height: rowHeight };
      figure.add('rect', { ...band, rx: 3, fill: palette.accent, 'fill-opacity': 0.12 });
    }
    figure.text(name, left + room, y(row), { 'text-anchor': 'end' }, room);
  });
  const x = scaleFor(axis, [left + room + 12, right - gutter]);
  drawBottomAxis(figure, axis, x, names.length * rowHeight);
  return { x, y };
}

export function drawPlane(figure: Figure, across: Axis, up: Axis) {
  const height = Math.round(Math.min(240, Math.max(150, figure.options.width / 3)));
  const { grid, muted } = figure.palette;
  figure.text(up.label, figure.left, figure.top + 6, { fill: muted }, figure.right - figure.left);
  figure.top += 24;
  const y = scaleFor(up, [figure.top + height, figure.top]);
  const ticks = ticksOf(figure, up, y, 5);
  const left = figure.left + Math.max(24, widest(ticks.map(([, text]) => text))) + 8;
  const x = scaleFor(across, [left, figure.right - 8]);
  for (const [value, text] of ticks) {
    figure.line(left, y(value), figure.right - 8, y(value), value === 0 ? muted : grid);
    figure.text(text, left - 8, y(value), { 'text-anchor': 'end', fill: muted });
  }
  drawBottomAxis(figure, across, x, height);
  return { x, y };
}

export type Point = readonly [x: number, y: number];

/** Keeps the ends and the extremes of each column of pixels: the same picture from few points. */
export function thin(points: readonly Point[]): Point[] {
  const kept: Point[] = [];
  for (let start = 0, end = 0; start < points.length; start = end) {
    let [low, high] = [start, start];
    for (; end < points.length && points[end][0] < points[start][0] + 1; end++) {
      if (points[end][1] < points[low][1]) low = end;
      if (points[end][1] > points[high][1]) high = end;
    }
    const order = [start, Math.min(low, high), Math.max(low, high), end - 1];
    for (const index of new Set(order)) kept.push(points[index]);
  }
  return kept;
}

/** The rows with the largest scores that fit, in their own order. */
export function notableRows(scores: readonly number[], count = MOST_ROWS): number[] {
  return [...scores.keys()]
    .sort((a, b) => scores[b] - scores[a])
    .slice(0, count)
    .sort((a, b) => a - b);
}
