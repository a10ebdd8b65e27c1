/** Finding nodes and links on the screen. A pass over thousands takes well under a frame. */
import { extent, leastIndex, median } from 'd3';
import { clamp } from '../grid/range';
import type { Graph } from './graph';
import type { Point } from './view';

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
export const midpoint = (a: Point, b: Point): Point => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

/** The index with the least score, if that is at most `limit`; otherwise -1. */
function best(scores: number[], limit: number): number {
  const index = leastIndex(scores) ?? -1;
  return scores[index] <= limit ? index : -1;
}

export const nodeAt = (points: readonly Point[], at: Point, reach: number): number =>
  best(
    points.map((point) => distance(point, at)),
    reach,
  );

/** To the nearest point between `a` and `b`. */
export function distanceToLine(at: Point, a: Point, b: Point): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const along = clamp(((at.x - a.x) * dx + (at.y - a.y) * dy) / (dx * dx + dy * dy) || 0, 0, 1);
  return distance({ x: a.x + along * dx, y: a.y + along * dy }, at);
}

export function linkAt(graph: Graph, points: readonly Point[], at: Point, reach: number): number {
  const gaps = graph.ends.map((ends) =>
    ends ? distanceToLine(at, points[ends[0]], points[ends[1]]) : Infinity,
  );
  return best(gaps, reach);
}

export function nodesInBox(points: readonly Point[], a: Point, b: Point): number[] {
  const between = (value: number, one: number, other: number) =>
    (value - one) * (value - other) <= 0;
  return [...points.keys()].filter(
    (node) => between(points[node].x, a.x, b.x) && between(points[node].y, a.y, b.y),
  );
}

/** The next node in a direction, where a step aside counts double; -1 if there is none. */
export function nodeToward(points: readonly Point[], from: Point, direction: Point): number {
  const detours = points.map(({ x, y }) => {
    const ahead = (x - from.x) * direction.x + (y - from.y) * direction.y;
    const aside = (x - from.x) * direction.y - (y - from.y) * direction.x;
    return ahead > 0 ? ahead + 2 * Math.abs(aside) : Infinity;
  });
  return best(detours, Number.MAX_VALUE);
}

/** About how far apart neighbouring nodes are. Infinite for fewer than two places. */
export function spacing(graph: Graph, points: readonly Point[]): number {
  const [left = 0, right = 0] = extent(points, ({ x }) => x);
  const [bottom = 0, top = 0] = extent(points, ({ y }) => y);
  const even = Math.max(right - left, top - bottom) / Math.sqrt(points.length);
  const linked = median(graph.ends, (ends) => ends && distance(points[ends[0]], points[ends[1]]));
  return Math.min(even || Infinity, linked || Infinity);
}

/** The first place on a spiral around `near` that is `gap` away from every node. */
export function freePlace(points: readonly Point[], near: Point, gap: number): Point {
  for (let step = 0; ; step++) {
    const [radius, angle] = [gap * Math.sqrt(step), step - 1];
    const place = { x: near.x + radius * Math.cos(angle), y: near.y + radius * Math.sin(angle) };
    if (points.every((point) => distance(point, place) >= 0.99 * gap)) return place;
  }
}
