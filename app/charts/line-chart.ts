import { line } from 'd3';
import { drawPlane, thin, type Point, type Scale } from './axes';
import { Figure, type ChartOptions } from './figure';
import { seriesColour } from './palette';

export interface Curve {
  name: string;
  /** In order of x, which is a whole number: a step or a rank. */
  points: readonly Point[];
  /** Its place in the palette. Without one it is drawn faintly, and is not in the legend. */
  series?: number;
  dashed?: boolean;
  /** What each point stands for. */
  notes?: readonly string[];
}

export interface Curves {
  title: string;
  caption: string;
  across: { label: string; log?: boolean };
  /** An `amount` is in the game's unit. On a log scale, points that are not above 0 are left out. */
  up: { label: string; amount?: boolean; log?: boolean; fromZero?: boolean };
  curves: readonly Curve[];
  /** An x to mark with an upright line. */
  cursor?: number;
}

/** Up to this many points of a curve are marked one by one. */
const MARKED = 40;

export function lineChart(data: Curves, options: ChartOptions): SVGSVGElement {
  const { across, up, cursor } = data;
  const figure = new Figure(options, data.title, data.caption);
  const named = data.curves.filter(({ series }) => series !== undefined);
  figure.legend(
    named.map((curve) => figure.lineEntry(curve.name, strokeOf(figure, curve), dashOf(curve))),
  );
  const fits = ([, value]: Point) => Number.isFinite(value) && (!up.log || value > 0);
  const all = data.curves.flatMap(({ points }) => points.filter(fits));
  const heights = all.map(([, value]) => value);
  const { x, y } = drawPlane(
    figure,
    { ...across, whole: true, values: all.map(([step]) => step) },
    {
      label: up.amount ? figure.withUnit(up.label) : up.label,
      log: up.log,
      values: up.fromZero ? [0, ...heights] : heights,
    },
  );
  const faint = data.curves.filter(({ series }) => series === undefined);
  for (const curve of [...faint, ...named.reverse()]) drawCurve(figure, curve, fits, { x, y });
  if (cursor !== undefined && cursor >= x.domain()[0] && cursor <= x.domain()[1]) {
    const [bottom, top] = y.range();
    const style = { 'stroke-width': 1.5, 'data-cursor': cursor };
    figure.line(x(cursor), top, x(cursor), bottom, figure.palette.highlight, style);
  }
  return figure.finish();
}

const strokeOf = ({ palette, options }: Figure, { series }: Curve) =>
  series === undefined ? palette.neutral : seriesColour(series, options.theme);

const dashOf = ({ dashed }: Curve) => ({ 'stroke-dasharray': dashed ? '4 3' : undefined });

function drawCurve(
  figure: Figure,
  curve: Curve,
  fits: (point: Point) => boolean,
  { x, y }: { x: Scale; y: Scale },
): void {
  const points = curve.points.filter(fits);
  if (points.length === 0) return;
  const stroke = strokeOf(figure, curve);
  const faint = curve.series === undefined;
  const d = line<Point>().digits(1)(thin(points.map(([step, value]) => [x(step), y(value)])))!;
  const style = { fill: 'none', 'stroke-width': faint ? 1 : 2, 'stroke-linejoin': 'round' };
  figure.add('path', { d, stroke, ...style, ...dashOf(curve) }, curve.name);
  if (faint || points.length > MARKED) return;
  const format = figure.format(
    points.map(([, value]) => value),
    6,
  );
  curve.points.forEach((point, i) => {
    if (!fits(point)) return;
    const fill = curve.dashed ? figure.palette.surface : stroke;
    const tip = `${curve.name}, ${curve.notes?.[i] ?? point[0]}: ${format(point[1])}`;
    figure.add('circle', { cx: x(point[0]), cy: y(point[1]), r: 2.5, fill, stroke }, tip);
  });
}
