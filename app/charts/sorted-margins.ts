import type { ChartOptions } from './figure';
import { lineChart } from './line-chart';

export interface SplitMargins {
  name: string;
  /** The smallest margins in rising order, each with a few words for its group. */
  margins: readonly { value: number; group?: string }[];
}

/** A line per split through its smallest margins. */
export function marginChart(splits: readonly SplitMargins[], options: ChartOptions): SVGSVGElement {
  const curves = splits.map(({ name, margins }, series) => ({
    name,
    series,
    dashed: series % 2 === 1,
    points: margins.map(({ value }, i) => [i + 1, value] as const),
    notes: margins.map(({ group }, i) => group ?? `group ${i + 1}`),
  }));
  return lineChart(
    {
      title: 'Margins of the worst-off groups',
      caption:
        'A group below 0 would do better alone. The split that starts higher treats its worst-off group better.',
      across: { label: 'Groups, worst off first' },
      up: { label: 'Margin', amount: true, fromZero: true },
      curves,
    },
    options,
  );
}
