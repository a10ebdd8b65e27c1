import { extent } from 'd3';
import { drawRows, notableRows } from './axes';
import { countText, Figure, type ChartOptions } from './figure';

/** A rule's answer or a proposal, with one share per player. */
export interface NamedSplit {
  name: string;
  shares: readonly number[];
}

export interface Splits {
  players: readonly string[];
  splits: readonly NamedSplit[];
  title?: string;
  /** What a line means. */
  caption?: string;
}

/** A row per player and a point per split. Of many players, those on whom the splits differ most. */
export function dotPlot(data: Splits, options: ChartOptions): SVGSVGElement {
  const { players, splits, title } = data;
  const spans = players.map((_, i) => extent(splits, ({ shares }) => shares[i]));
  const rows = notableRows(
    spans.map(([least = 0, most = 0]) => most - least),
    splits.length > 6 ? 16 : 24,
  );
  const caption =
    rows.length < players.length
      ? `The ${rows.length} of ${countText(players.length, options)} players whose shares differ most.`
      : (data.caption ?? 'The longer the line, the more the choice matters to that player.');
  const figure = new Figure(options, title ?? 'Shares under each split', caption);
  figure.legend(splits.map(({ name }, series) => figure.markerEntry(name, series)));

  const values = rows.flatMap((i) => splits.map(({ shares }) => shares[i]));
  const format = figure.format(values, 6);
  // Points are staggered, so that splits which agree do not hide each other.
  const stagger = Math.min(4, 22 / splits.length);
  const { x, y } = drawRows(
    figure,
    rows.map((i) => players[i]),
    { label: figure.withUnit('Share'), values },
    { rowHeight: Math.round(18 + stagger * splits.length) },
  );
  rows.forEach((player, row) => {
    const [least = 0, most = 0] = spans[player];
    figure.line(x(least), y(row), x(most), y(row), figure.palette.neutral, { 'stroke-width': 2 });
    for (const [series, { name, shares }] of [...splits.entries()].reverse()) {
      const offset = stagger * (series - (splits.length - 1) / 2);
      const tip = `${players[player]}, ${name}: ${format(shares[player])}`;
      figure.marker(series, x(shares[player]), y(row) + offset, tip);
    }
  });
  return figure.finish();
}
