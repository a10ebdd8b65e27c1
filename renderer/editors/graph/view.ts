/** Which part of the map is on the screen. On the map y grows upward, and on the screen downward. */
import { extent } from 'd3';
import { clamp } from '../grid/range';
import type { Size } from '../size';

export interface Point {
  x: number;
  y: number;
}

/** `x` and `y` are the place on the map that is in the middle of the screen. */
export interface View extends Point, Size {
  scale: number;
}

export const toScreen = (view: View, { x, y }: Point): Point => ({
  x: view.width / 2 + (x - view.x) * view.scale,
  y: view.height / 2 - (y - view.y) * view.scale,
});

export const toMap = (view: View, { x, y }: Point): Point => ({
  x: view.x + (x - view.width / 2) / view.scale,
  y: view.y - (y - view.height / 2) / view.scale,
});

/** Rounded to about a tenth of a pixel, so that files hold short numbers. */
export function snapped({ scale }: View, { x, y }: Point): Point {
  const places = clamp(Math.ceil(Math.log10(scale)) + 1, 0, 20);
  return { x: Number(x.toFixed(places)), y: Number(y.toFixed(places)) };
}

/** Room for the zoom buttons, and for labels where the nodes are few enough to have them. */
const PADDING = { labelled: { x: 64, y: 48 }, bare: { x: 48, y: 16 } };
/** With more nodes or links than this in view, labels would hide the map. */
export const MOST_LABELS = 120;
/** A few nodes are not blown up to fill a large screen: this many pixels between them will do. */
const WIDEST_SPACING = 170;

export function fitted({ width, height }: Size, points: readonly Point[]): View {
  const [left = 0, right = 0] = extent(points, ({ x }) => x);
  const [bottom = 0, top = 0] = extent(points, ({ y }) => y);
  const padding = points.length > MOST_LABELS ? PADDING.bare : PADDING.labelled;
  const scale = Math.min(
    Math.max(width - 2 * padding.x, width / 2, 1) / (right - left),
    Math.max(height - 2 * padding.y, height / 2, 1) / (top - bottom),
    (WIDEST_SPACING * (points.length - 1)) / Math.max(right - left, top - bottom),
  );
  const middle = { x: (left + right) / 2, y: (bottom + top) / 2 };
  return { ...middle, width, height, scale: Number.isFinite(scale) ? scale : 1 };
}

/** Closer by a factor, with the map staying put under the given place on the screen. */
export function zoomed(view: View, factor: number, about: Point): View {
  const fixed = toMap(view, about);
  const x = fixed.x + (view.x - fixed.x) / factor;
  const y = fixed.y + (view.y - fixed.y) / factor;
  return { ...view, x, y, scale: view.scale * factor };
}

export const panned = (view: View, by: Point): View => ({
  ...view,
  x: view.x - by.x / view.scale,
  y: view.y + by.y / view.scale,
});

export const isOnScreen = ({ width, height }: Size, { x, y }: Point, margin = 0): boolean =>
  x >= margin && x <= width - margin && y >= margin && y <= height - margin;
