/** What there is to see in the steps of one or more runs, as data for `lineChart`. */
import { extent, max } from 'd3';
import type { TraceStep } from '../run';
import { notableRows, type Point } from './axes';
import type { ChartOptions } from './figure';
import { lineChart, type Curve, type Curves } from './line-chart';

export interface TracedRun {
  name: string;
  steps: readonly TraceStep[];
  /** Each step's number in the run, where only some were kept. */
  numbers?: readonly number[];
}

export interface Runs {
  players: readonly string[];
  runs: readonly TracedRun[];
  /** The run whose shares are drawn; the first by default. */
  followed?: number;
}

type Reading = (step: TraceStep, last: TraceStep) => number | null | undefined;

interface Measure extends Pick<Curves, 'title' | 'caption' | 'up'> {
  /** One or two lines for each run, by name. */
  readings: Record<string, Reading>;
}

const MEASURES: Measure[] = [
  {
    title: 'Bounds closing',
    caption: 'Each level ends when the margin that can be reached meets the most that is possible.',
    up: { label: 'Margin', amount: true },
    readings: {
      'Upper bound': (step) => (step.step === 'lp' ? step.upper : null),
      'Lower bound': (step) => (step.step === 'lp' ? step.lower : null),
    },
  },
  {
    title: 'Levels',
    caption: 'Each level settles some equations. One for each player fixes the shares.',
    up: { label: 'Count', fromZero: true },
    readings: {
      Level: (step) => (step.step === 'lp' ? step.level : null),
      'Equations settled': (step) => (step.step === 'lp' ? step.settled : null),
    },
  },
  {
    title: 'Largest imbalance',
    caption: 'The widest gap between the surpluses of two players against each other.',
    up: { label: 'Imbalance, log scale', amount: true, log: true },
    readings: { Imbalance: (step) => (step.step === 'transfer' ? step.imbalance : null) },
  },
  {
    title: 'Smallest unbalanced surplus',
    caption: 'All surpluses below s(x) are in balance. The run ends when none is left above.',
    up: { label: 's(x)', amount: true },
    readings: { 's(x)': (step) => step.unbalanced },
  },
  {
    title: 'Pairs settled',
    caption: 'Ordered pairs of players whose surpluses lie below s(x).',
    up: { label: 'Pairs', fromZero: true },
    readings: { Pairs: (step) => step.pairsSettled },
  },
  {
    title: 'Volume of the ellipsoid',
    caption: 'Every cut shrinks the ellipsoid around the answer. A new program starts a new one.',
    up: { label: 'Powers of ten, from the first volume' },
    readings: { Volume: (step) => (step.step === 'ellipsoid' ? step.logVolume : null) },
  },
];

/** The one measure that all methods have, and so the one to race them on. */
const DISTANCE: Measure = {
  title: 'Distance from the final shares',
  caption: 'The most that any share still has to move in that run.',
  up: { label: 'Distance', amount: true, fromZero: true },
  readings: {
    Distance: (step, last) => max(step.shares, (share, i) => Math.abs(share - last.shares[i])),
  },
};

/** Players whose paths are drawn at all, and those of them who get a colour. */
const PATHS = 40;
const NAMED_PATHS = 7;

/** The charts that these runs have data for. */
export function convergenceCurves({ players, runs, followed = 0 }: Runs): Curves[] {
  const lengths = runs.map((run) => numberOf(run, run.steps.length - 1));
  const [shortest = 0, longest = 0] = extent(lengths.filter((length) => length > 0));
  const log = longest > 20 * shortest;
  const across = { label: log ? 'Step, log scale' : 'Step', log };
  const measured = (runs.length > 1 ? [DISTANCE, ...MEASURES] : MEASURES).map(
    ({ readings, ...words }) => ({ ...words, across, curves: measure(runs, readings) }),
  );
  const paths = runs.slice(followed, followed + 1).map((run) => sharePaths(players, run));
  return [...measured, ...paths].filter(({ curves }) => curves.length > 0);
}

export function convergenceCharts(runs: Runs, options: ChartOptions): SVGSVGElement[] {
  return convergenceCurves(runs).map((curves) => lineChart(curves, options));
}

const numberOf = ({ numbers }: TracedRun, index: number) => numbers?.[index] ?? index + 1;

function measure(runs: readonly TracedRun[], readings: Measure['readings']): Curve[] {
  const lines = Object.entries(readings);
  return runs.flatMap((run, place) =>
    lines.flatMap(([label, read], line) => {
      const last = run.steps[run.steps.length - 1];
      const points = run.steps.flatMap((step, i): Point[] => {
        const value = read(step, last);
        return typeof value === 'number' && Number.isFinite(value)
          ? [[numberOf(run, i), value]]
          : [];
      });
      if (points.length === 0) return [];
      const dashed = line > 0;
      if (runs.length === 1) return { name: label, points, dashed, series: line };
      const name = lines.length > 1 ? `${run.name}: ${label.toLowerCase()}` : run.name;
      return { name, points, dashed, series: place };
    }),
  );
}

function sharePaths(players: readonly string[], run: TracedRun): Curves {
  const travel = players.map((_, i) => {
    const [least = 0, most = 0] = extent(run.steps, ({ shares }) => shares[i]);
    return most - least;
  });
  const named = notableRows(travel, NAMED_PATHS);
  const curves = (run.steps.length > 0 ? notableRows(travel, PATHS) : []).map((i) => ({
    name: players[i],
    series: named.includes(i) ? named.indexOf(i) : undefined,
    points: run.steps.map(({ shares }, step): Point => [numberOf(run, step), shares[i]]),
  }));
  const which = players.length > NAMED_PATHS ? ' Those that move most are in colour.' : '';
  return {
    title: 'Paths of the shares',
    caption: `${run.name}: the shares after each step.${which}`,
    across: { label: 'Step' },
    up: { label: 'Share', amount: true },
    curves,
  };
}
