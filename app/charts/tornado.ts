import { drawRows } from './axes';
import { countText, Figure, type ChartOptions } from './figure';
import { shorten } from './text';

export interface Swing {
  /** The amount that was moved. */
  label: string;
  /** The player's share with that amount lowered and raised; null where there is no answer. */
  lowered: number | null;
  raised: number | null;
}

export interface Tornado {
  player: string;
  /** The share as things stand. */
  base: number;
  percent: number;
  swings: readonly Swing[];
}

const BARS = 12;

/** The widest swing first. */
export function bySwing<Row extends Swing>(swings: readonly Row[], base: number): Row[] {
  const width = ({ lowered, raised }: Swing) => {
    const ends = [base, lowered ?? base, raised ?? base];
    return Math.max(...ends) - Math.min(...ends);
  };
  return [...swings].sort((a, b) => width(b) - width(a));
}

/** How far one player's share moves when each amount is lowered or raised on its own. */
export function tornadoChart(data: Tornado, options: ChartOptions): SVGSVGElement {
  const { base, swings } = data;
  const rows = bySwing(swings, base).slice(0, BARS);
  const percent = `${countText(data.percent, options)}%`;
  const which = rows.length < swings.length ? ` The ${BARS} that matter most are shown.` : '';
  const caption = `The share of ${shorten(data.player, 240)} when one amount moves by ${percent}.${which}`;
  const figure = new Figure(options, 'What moves this share', caption);
  const [blue, orange] = figure.palette.series;
  const sides = [
    { key: 'lowered', name: `${percent} lower`, fill: blue, offset: -8 },
    { key: 'raised', name: `${percent} higher`, fill: orange, offset: 0 },
  ] as const;
  const values = [base, ...rows.flatMap((row) => [row.lowered ?? base, row.raised ?? base])];
  const format = figure.format(values, 6);
  figure.legend([
    ...sides.map(({ name, fill }) => figure.swatchEntry(name, fill)),
    figure.lineEntry(`Now: ${figure.format([base])(base)}`, figure.palette.text),
  ]);
  const labels = rows.map(({ label }) => label);
  const { x, y } = drawRows(figure, labels, { label: figure.withUnit('Share'), values });
  rows.forEach((row, i) => {
    const sameWay = ((row.lowered ?? base) - base) * ((row.raised ?? base) - base) > 0;
    for (const { key, name, fill, offset } of sides) {
      const share = row[key];
      if (share === null) continue;
      const span = { x: Math.min(x(base), x(share)), width: Math.abs(x(share) - x(base)) };
      const band = sameWay ? { y: y(i) + offset, height: 8 } : { y: y(i) - 8, height: 16 };
      figure.add('rect', { ...span, ...band, fill }, `${row.label}, ${name}: ${format(share)}`);
    }
  });
  figure.line(x(base), y(-0.5), x(base), y(rows.length - 0.5), figure.palette.text);
  return figure.finish();
}
