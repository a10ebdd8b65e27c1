/**
 * The colours of every chart and of the graph editor. Series follow Okabe and Ito's set, and signed
 * amounts run from orange to blue, so that both stay apart under the common colour-vision deficiencies.
 */
import { extent, interpolateLab, interpolateViridis, piecewise, scaleLinear } from 'd3';

export type Theme = 'light' | 'dark';

export interface Palette {
  surface: string;
  text: string;
  muted: string;
  grid: string;
  /** Marks that only give context: stand-alone amounts, unused edges, junctions. */
  neutral: string;
  accent: string;
  /** A group or player that is better off. */
  good: string;
  /** A group or player that is worse off. */
  bad: string;
  /** The group or player that is pointed at. */
  highlight: string;
  series: readonly string[];
}

export const PALETTES: Record<Theme, Palette> = {
  light: {
    surface: '#ffffff',
    text: '#1b212c',
    muted: '#566272',
    grid: '#e3e7ed',
    neutral: '#c3cbd6',
    accent: '#0072b2',
    good: '#0072b2',
    bad: '#c85200',
    highlight: '#d6249f',
    series: ['#0072b2', '#e69f00', '#009e73', '#cc79a7', '#d55e00', '#56b4e9', '#3d4653'],
  },
  dark: {
    surface: '#1a1d23',
    text: '#e5e8ee',
    muted: '#a3aebd',
    grid: '#2f3744',
    neutral: '#4d5869',
    accent: '#56b4e9',
    good: '#56b4e9',
    bad: '#f58a42',
    highlight: '#ff6ad0',
    series: ['#56b4e9', '#e69f00', '#2fc49a', '#dd93bd', '#f0e442', '#f26d3d', '#d5dbe4'],
  },
};

export function seriesColour(index: number, theme: Theme): string {
  const { series } = PALETTES[theme];
  return series[index % series.length];
}

/** Larger shares stand out more from the background. */
export function shareColours(shares: Iterable<number>, theme: Theme): (share: number) => string {
  const [least = 0, most = 0] = extent(shares);
  const along = scaleLinear([least, most], theme === 'light' ? [0.92, 0.05] : [0.3, 1]).clamp(true);
  return (share) => interpolateViridis(along(share));
}

/** Orange below 0 and blue above it, each at full strength at that end of `[least, most]`. */
export function marginColours(
  [least, most]: readonly [number, number],
  theme: Theme,
): (margin: number) => string {
  const [below, above] = (
    theme === 'light'
      ? [
          ['#fde3cd', '#f0954f', '#a33f00'],
          ['#e3eef7', '#6fb1dc', '#004f80'],
        ]
      : [
          ['#5a3822', '#c96a28', '#ffbf8f'],
          ['#24364a', '#2f7fb3', '#b4e0fa'],
        ]
  ).map((stops) => piecewise(interpolateLab, stops));
  const loss = scaleLinear([Math.min(0, most), least], [0, 1]);
  const gain = scaleLinear([Math.max(0, least), most], [0, 1]);
  return (margin) => (margin < 0 ? below(loss(margin)) : above(gain(margin)));
}
