import { extent } from 'd3';
import type { Point } from './axes';
import type { NamedSplit } from './dot-plot';
import { Figure, pixel, type Attributes, type ChartOptions } from './figure';
import {
  leastCoreMargin,
  regionWithMargin,
  savingsOf,
  totalSaving,
  type Shares,
  type ThreePlayerGame,
} from './three-players';

export interface Triangle extends ThreePlayerGame {
  players: readonly string[];
  splits: readonly NamedSplit[];
}

/** The corners of a triangle with sides of 1: the first player on top. */
const CORNERS: Point[] = [
  [0.5, 0],
  [0, Math.sqrt(0.75)],
  [1, Math.sqrt(0.75)],
];

/** How far outside, in heights of the triangle, a split may lie and still be drawn. */
const REACH = 0.5;

/** Every split of a game of three as a point, with the core and the least core. */
export function triangleChart(game: Triangle, options: ChartOptions): SVGSVGElement {
  const margin = leastCoreMargin(game);
  const [core, leastCore] = [0, margin].map((level) => regionWithMargin(game, level));
  const saving = totalSaving(game);
  // Where cooperation saves nothing, the splits that hurt nobody make no triangle: draw a wider one.
  const floor = saving > 0 ? 0 : 2 * margin || -Math.abs(game.total) / 3 || -1;
  const weigh = (savings: Shares) => savings.map((own) => (own - floor) / (saving - 3 * floor));
  const points = game.splits.map(({ shares }) => weigh(savingsOf(game, shares)));
  const inReach = (weights: Shares) => weights.every((weight) => weight >= -REACH);

  const caption = [
    'Each point is a split; the nearer a corner, the better for that player.',
    saving > 0 ? 'Outside the triangle, someone does better alone.' : '',
    core.length === 0 ? 'No split is stable: the core is empty.' : '',
  ];
  const figure = new Figure(options, 'The stable splits', caption.filter(Boolean).join(' '));
  const { accent, highlight, muted } = figure.palette;
  const coreStyle = { stroke: accent, 'stroke-width': 1.5, 'fill-opacity': 0.18 };
  figure.legend([
    ...(core.length > 0 ? [figure.swatchEntry('Core (stable)', accent, coreStyle)] : []),
    figure.swatchEntry('Least core', highlight, { 'fill-opacity': 0.4, rx: 5 }),
    ...game.splits.map(({ name }, i) =>
      figure.markerEntry(inReach(points[i]) ? name : `${name} (off the chart)`, i),
    ),
  ]);

  const corners = [0, 1, 2].map((corner) => [0, 1, 2].map((i) => Number(i === corner)));
  const place = fit(figure, [...corners, ...leastCore.map(weigh), ...points.filter(inReach)]);
  const polygon = (weights: Shares[], style: Attributes, tip?: string) => {
    const d = `M${weights.map((each) => place(each).map(pixel)).join('L')}Z`;
    figure.add('path', { d, 'stroke-linejoin': 'round', 'stroke-linecap': 'round', ...style }, tip);
  };
  polygon(corners, { fill: 'none', stroke: muted });
  if (core.length > 0) polygon(core.map(weigh), { fill: accent, ...coreStyle }, 'Core');
  const halo = { fill: 'none', stroke: highlight, 'stroke-width': 16, 'stroke-opacity': 0.4 };
  polygon(leastCore.map(weigh), halo, 'Least core');
  corners.map(place).forEach(([x, y], i) => {
    const room = i === 0 ? 2 * Math.min(x - figure.left, figure.right - x) : sideOf(place) / 2;
    const style = { 'text-anchor': ['middle', 'start', 'end'][i], 'font-weight': 'bold' };
    figure.text(game.players[i], x, y + (i === 0 ? -14 : 16), style, 0.9 * room);
  });
  for (const [i, { name, shares }] of [...game.splits.entries()].reverse()) {
    const tip = `${name}: ${shares.map(figure.format(shares, 6)).join(' / ')}`;
    if (inReach(points[i])) figure.marker(i, ...place(points[i]), tip);
  }
  return figure.finish();
}

type Placing = (weights: Shares) => Point;

const sideOf = (place: Placing) => place([0, 0, 1])[0] - place([0, 1, 0])[0];

/** Takes up as much of the figure as shows all these points. */
function fit(figure: Figure, points: readonly Shares[]): Placing {
  const along = (weights: Shares, axis: number) =>
    weights.reduce((sum, weight, i) => sum + weight * CORNERS[i][axis], 0);
  const [[left = 0, right = 1], [top = 0, bottom = 1]] = [0, 1].map((axis) =>
    extent(points, (weights) => along(weights, axis)),
  );
  const width = figure.right - figure.left - 24;
  const scale = Math.min(width / (right - left), Math.min(460, 0.6 * width) / (bottom - top));
  const x = figure.options.width / 2 - (scale * (left + right)) / 2;
  const y = figure.top + 22 - scale * top;
  figure.top += scale * (bottom - top) + 46;
  return (weights) => [x + scale * along(weights, 0), y + scale * along(weights, 1)];
}
