import { describe, expect, it } from 'vitest';
import { thin } from '../../app/charts/axes';
import { convergenceCurves } from '../../app/charts/convergence';
import { dotPlot } from '../../app/charts/dot-plot';
import { heatMap } from '../../app/charts/heat-map';
import { lineChart } from '../../app/charts/line-chart';
import { networkChart } from '../../app/charts/network';
import { PALETTES } from '../../app/charts/palette';
import { shareChart } from '../../app/charts/share-bars';
import { shorten, textWidth } from '../../app/charts/text';
import { tornadoChart } from '../../app/charts/tornado';
import { all, names, number, options, pointsOf, texts, tickAt, tipped } from './support';

const ends = (bar) => [number(bar, 'x'), number(bar, 'x') + number(bar, 'width')];
const near = (...values) => values.map((value) => expect.closeTo(value, 0));

describe('share bars', () => {
  const rows = [
    { player: 'Ash', share: -10, alone: 20 },
    { player: 'Birch', share: 30, alone: 20 },
  ];

  it('run from 0 to the share, on either side', () => {
    const svg = shareChart({ sense: 'cost', rows }, options);
    expect(ends(tipped(svg, 'Ash: −10'))).toEqual(near(tickAt(svg, '−10'), tickAt(svg, '0')));
    expect(ends(tipped(svg, 'Birch: 30'))).toEqual(near(tickAt(svg, '0'), tickAt(svg, '30')));
    expect(texts(svg)).toContain('Amount (EUR)');
  });

  it.each([
    ['cost', 'Birch: 30'],
    ['gain', 'Ash: −10'],
  ])('mark who does worse than alone in a %s game', (sense, tip) => {
    const svg = shareChart({ sense, rows }, options);
    const marked = all(svg, `rect[fill="${PALETTES.light.bad}"] title`);
    expect(marked.map((title) => title.textContent)).toEqual([tip]);
  });

  it('leave out stand-alone costs that would dwarf them', () => {
    const svg = shareChart(
      { sense: 'cost', rows: [{ player: 'Ash', share: 8, alone: 65_000 }] },
      options,
    );
    expect(number(tipped(svg, 'Ash: 8'), 'width')).toBeGreaterThan(options.width / 2);
  });

  it('write numbers in the given locale', () => {
    const large = [{ player: 'Ash', share: 1234.4, alone: 2000 }];
    const svg = shareChart({ sense: 'cost', rows: large }, { ...options, locale: 'de' });
    expect(texts(svg)).toContain('1.234');
  });
});

it('plots the players on whom splits differ most, at their shares', () => {
  const players = names(500);
  const splits = [
    { name: 'A', shares: players.map(() => 0) },
    { name: 'B', shares: players.map((_, i) => (i === 400 ? 40 : 1)) },
  ];
  const svg = dotPlot({ players, splits }, options);
  expect(pointsOf(tipped(svg, 'Town 401, B: 40'))[0][0]).toBeCloseTo(tickAt(svg, '40'), 0);
  expect(svg.querySelector('desc').textContent).toContain('24 of 500');
});

it('never hides the one negative surplus in a block of the heat map', () => {
  const players = names(200);
  const surpluses = players.map((_, i) => players.map((_, j) => (i === j ? null : 5)));
  surpluses[101][50] = -1;
  const svg = heatMap({ players, surpluses }, options);
  const grid = svg.querySelector('[data-cells]');
  const [lone] = all(svg, 'path').filter((path) => pointsOf(path).length === 1);
  const [x, y] = pointsOf(lone)[0];
  const along = (offset) => (200 * offset) / number(grid, 'width');
  expect([along(y - number(grid, 'y')), along(x - number(grid, 'x'))]).toEqual(near(100, 50));
});

it('puts the widest swing of a tornado on top, from the present share', () => {
  const swings = [
    { label: 'small', lowered: 9, raised: 11 },
    { label: 'large', lowered: 14, raised: null },
  ];
  const svg = tornadoChart({ player: 'Ash', base: 10, percent: 5, swings }, options);
  const [large, small] = ['large, 5% lower: 14', 'small, 5% lower: 9'].map((t) => tipped(svg, t));
  expect(ends(large)).toEqual(near(tickAt(svg, '10'), tickAt(svg, '14')));
  expect(number(large, 'y')).toBeLessThan(number(small, 'y'));
});

it('keeps the proportions of a map, with north up', () => {
  const positions = [
    { node: 'a', x: 5e6, y: 0 },
    { node: 'b', x: 5e6 + 30, y: 10 },
  ];
  const shares = ['a', 'b'].map((player) => ({ player, value: 1 }));
  const svg = networkChart({ edges: [{ from: 'a', to: 'b' }], positions, shares }, options);
  const step = (axis) => number(tipped(svg, 'b: 1'), axis) - number(tipped(svg, 'a: 1'), axis);
  expect(step('cx') / step('cy')).toBeCloseTo(-3, 1);
});

describe('convergence', () => {
  const players = ['a', 'b'];
  const lp = { step: 'lp', shares: [1, 2], level: 1, upper: 3, lower: null, rows: 4 };
  const transfers = [100, 10, 1, 0].map((imbalance) => ({
    step: 'transfer',
    shares: [imbalance, 0],
    imbalance,
  }));
  const titles = (steps) =>
    convergenceCurves({ players, runs: [{ name: 'Run', steps }] }).map(({ title }) => title);

  it('has the charts that each kind of step has data for', () => {
    const paths = 'Paths of the shares';
    expect(titles([])).toEqual([]);
    expect(titles([lp])).toEqual(['Bounds closing', 'Levels', paths]);
    expect(titles([{ ...transfers[0], unbalanced: 0, pairsSettled: 2 }])).toEqual([
      'Largest imbalance',
      'Smallest unbalanced surplus',
      'Pairs settled',
      paths,
    ]);
    expect(titles([{ step: 'ellipsoid', shares: [1, 2], logVolume: -1 }])).toEqual([
      'Volume of the ellipsoid',
      paths,
    ]);
  });

  it('draws imbalances on a log scale, which has no place for 0', () => {
    const [curves] = convergenceCurves({ players, runs: [{ name: 'Run', steps: transfers }] });
    const heights = pointsOf(tipped(lineChart(curves, options), 'Imbalance')).map(([, y]) => y);
    expect(heights).toHaveLength(3);
    expect(heights[1] - heights[0]).toBeCloseTo(heights[2] - heights[1], 0);
  });

  it('races methods by their distance from their own last step', () => {
    const runs = [
      { name: 'Transfers', steps: transfers },
      { name: 'LP', steps: [lp] },
    ];
    const [{ curves }] = convergenceCurves({ players, runs });
    expect(curves.map(({ points }) => points.map(([, y]) => y))).toEqual([[100, 10, 1, 0], [0]]);
  });
});

it('thins a long curve without losing a spike', () => {
  const points = Array.from({ length: 50_000 }, (_, i) => [i / 100, i === 12_345 ? 9 : 0]);
  const kept = thin(points);
  expect(kept.length).toBeLessThan(2000);
  expect(kept).toEqual(expect.arrayContaining([points[0], points[12_345], points.at(-1)]));
});

it('shortens a name in the middle, so that numbered names stay apart', () => {
  const short = shorten('Irrigation district of the lower valley 17', 120);
  expect(short).toMatch(/^Irrigation.*….*17$/);
  expect(textWidth(short)).toBeLessThanOrEqual(120);
});
