import { area, curveStepAfter, max } from 'd3';
import type { Sense } from '../game/file';
import { drawPlane, drawRows, MOST_ROWS, thin, type Point } from './axes';
import { countText, Figure, type ChartOptions } from './figure';
import { shorten, widest } from './text';

export interface ShareBar {
  player: string;
  share: number;
  /** What the player pays or gets alone. */
  alone: number;
  /** The share as a table beside the chart prints it. */
  label?: string;
}

export interface ShareBars {
  sense: Sense;
  rows: readonly ShareBar[];
  selected?: string | null;
}

const TITLES = { cost: 'Who pays what', gain: 'Who gets what' };

/** Beside stand-alone amounts that are so many times larger, shares could not be compared. */
const DWARFING = 12;

/** A bar per player beside its stand-alone amount; for many players, all shares in order of size. */
export function shareChart(data: ShareBars, options: ChartOptions): SVGSVGElement {
  return data.rows.length <= MOST_ROWS ? namedBars(data, options) : rankedShares(data, options);
}

function namedBars({ sense, rows, selected }: ShareBars, options: ChartOptions): SVGSVGElement {
  const largest = (key: 'share' | 'alone') => max(rows, (row) => Math.abs(row[key])) ?? 0;
  const withAlone = largest('alone') > 0 && largest('alone') <= DWARFING * largest('share');
  const leftOut = largest('alone') > 0 ? 'too large for this scale' : 'all 0';
  const caption = withAlone
    ? `Each share against the stand-alone ${sense}.`
    : `The stand-alone ${sense}s are ${leftOut}.`;
  const figure = new Figure(options, TITLES[sense], caption);
  const { accent, bad, neutral } = figure.palette;
  const loses = (row: ShareBar) =>
    sense === 'cost' ? row.share > row.alone : row.share < row.alone;
  figure.legend([
    figure.swatchEntry('Share', accent),
    ...(rows.some(loses) ? [figure.swatchEntry('Share, worse than alone', bad)] : []),
    ...(withAlone ? [figure.swatchEntry(`Stand-alone ${sense}`, neutral)] : []),
  ]);
  const values = [0, ...rows.flatMap((row) => (withAlone ? [row.share, row.alone] : row.share))];
  const format = figure.format(values);
  const labels = rows.map((row) => row.label ?? format(row.share));
  const gutter = Math.min(widest(labels), options.width / 4);
  const { x, y } = drawRows(
    figure,
    rows.map((row) => row.player),
    { label: figure.withUnit('Amount'), values },
    { rowHeight: rows.length > 12 ? 21 : 26, gutter: gutter + 12, selected },
  );
  const bar = (row: number, value: number, height: number, fill: string, tip: string) => {
    const span = { x: Math.min(x(0), x(value)), width: Math.abs(x(value) - x(0)) };
    figure.add('rect', { ...span, y: y(row) - height / 2, height, rx: 1.5, fill }, tip);
  };
  rows.forEach((row, i) => {
    if (withAlone) bar(i, row.alone, 17, neutral, `${row.player}, alone: ${format(row.alone)}`);
    bar(i, row.share, withAlone ? 9 : 15, loses(row) ? bad : accent, `${row.player}: ${labels[i]}`);
    figure.text(labels[i], figure.right, y(i), { 'text-anchor': 'end' }, gutter);
  });
  return figure.finish();
}

function rankedShares({ sense, rows, selected }: ShareBars, options: ChartOptions): SVGSVGElement {
  const ranked = [...rows].sort((a, b) => b.share - a.share);
  const shares = ranked.map((row) => row.share);
  const [first, last] = [ranked[0], ranked[ranked.length - 1]].map((row) =>
    shorten(row.player, 160),
  );
  const caption = `All ${countText(rows.length, options)} shares, from the largest (${first}) to the smallest (${last}).`;
  const figure = new Figure(options, TITLES[sense], caption);
  const { accent, highlight } = figure.palette;
  const rank = ranked.findIndex((row) => row.player === selected);
  if (rank >= 0) {
    const { player, share, label = figure.format([share])(share) } = ranked[rank];
    figure.legend([figure.lineEntry(`${player}: ${label}`, highlight)]);
  }
  const { x, y } = drawPlane(
    figure,
    { label: 'Players, by size of share', values: [0, rows.length], whole: true },
    { label: figure.withUnit('Share'), values: [0, ...shares] },
  );
  const points = [...shares, shares[shares.length - 1]].map((share, i): Point => [x(i), y(share)]);
  const outline = area<Point>()
    .y0(y(0))
    .y1(([, top]) => top)
    .curve(curveStepAfter)
    .digits(1);
  figure.add('path', { d: outline(thin(points))!, fill: accent });
  if (rank >= 0) {
    const [bottom, top] = y.range();
    figure.line(x(rank + 0.5), top, x(rank + 0.5), bottom, highlight, { 'stroke-width': 2 });
  }
  return figure.finish();
}
