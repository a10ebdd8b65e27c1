import { describe, expect, it } from 'vitest';
import { convergenceCharts } from '../../app/charts/convergence';
import { dotPlot } from '../../app/charts/dot-plot';
import { heatMap } from '../../app/charts/heat-map';
import { networkChart } from '../../app/charts/network';
import { shareChart } from '../../app/charts/share-bars';
import { marginChart } from '../../app/charts/sorted-margins';
import { textWidth } from '../../app/charts/text';
import { tornadoChart } from '../../app/charts/tornado';
import { triangleChart } from '../../app/charts/triangle';
import { all, names, normalised, number, options, shown } from './support';

/** Each chart of these players, whose amounts are about `size`. */
const CHARTS = {
  shares: (players, size, given) => {
    const rows = players.map((player, i) => ({ player, share: size * (i - 1), alone: size * 2 }));
    return shareChart({ sense: 'cost', rows, selected: players[0] }, given);
  },
  dots: (players, size, given) => {
    const splits = [1, 2].map((k) => ({
      name: `Rule ${k}`,
      shares: players.map((_, i) => size * ((i * k) % 5)),
    }));
    return dotPlot({ players, splits }, given);
  },
  surpluses: (everyone, size, given) => {
    const players = everyone.slice(0, 300);
    const surpluses = players.map((_, i) =>
      players.map((_, j) => (i === j ? null : size * (2 * i - j))),
    );
    return heatMap({ players, surpluses }, given);
  },
  margins: (players, size, given) =>
    marginChart(
      [{ name: players[0], margins: players.map((group, i) => ({ value: size * i, group })) }],
      given,
    ),
  triangle: ([a, b = 'b', c = 'c'], size, given) => {
    const times = (amounts) => amounts.map((amount) => size * amount);
    const game = {
      sense: 'cost',
      total: 9 * size,
      alone: times([4, 5, 6]),
      others: times([8, 7, 7]),
    };
    const splits = [{ name: 'Equal', shares: times([3, 3, 3]) }];
    return triangleChart({ ...game, players: [a, b, c], splits }, given);
  },
  paths: (players, size, given) => {
    const steps = [1, 2, 3].map((k) => ({
      step: 'transfer',
      shares: players.map((_, i) => (size * i) / k),
      imbalance: size / k,
    }));
    return convergenceCharts({ players, runs: [{ name: 'Transfers', steps }] }, given).at(-1);
  },
  tornado: (players, size, given) => {
    const swings = players.map((label, i) => ({ label, lowered: size * -i, raised: size * 2 }));
    return tornadoChart({ player: players[0], base: size, percent: 10, swings }, given);
  },
  network: (players, size, given) =>
    networkChart(
      {
        source: 'Works',
        edges: players.map((to, i) => ({
          from: players[(i >> 1) - 1] ?? 'Works',
          to,
          built: true,
        })),
        shares: players.map((player, i) => ({ player, value: size * i })),
      },
      given,
    ),
};

const LONG = 'The Water and Sewerage Board of Greater Östra Göinge, district';

function expectInside(svg) {
  expect(svg.outerHTML).not.toMatch(/NaN|Infinity|undefined/);
  expect(number(svg, 'height')).toBeLessThan(900);
  for (const text of all(svg, 'text:not([transform])')) {
    const width = textWidth(shown(text), number(text, 'font-size') || undefined);
    const before = { middle: width / 2, end: width }[text.getAttribute('text-anchor')] ?? 0;
    const left = number(text, 'x') - before;
    expect(left, shown(text)).toBeGreaterThanOrEqual(0);
    expect(left + width, shown(text)).toBeLessThanOrEqual(number(svg, 'width'));
    expect(number(text, 'y'), shown(text)).toBeLessThan(number(svg, 'height'));
  }
}

describe.each(Object.entries(CHARTS))('%s', (name, draw) => {
  it('matches its stored drawing', async () => {
    const svg = draw(['Ash', 'Birch', 'Cedar'], 1, options);
    await expect(normalised(svg)).toMatchFileSnapshot(`snapshots/${name}.txt`);
  });

  it.each([1, 3, 12, 3000])('keeps %i long names inside a narrow chart', (count) => {
    expectInside(draw(names(count, LONG), 1234.5, { ...options, width: 380, theme: 'dark' }));
  });

  it.each([0, 1e-40, 1e9, 1e60])('draws amounts of about %d', (size) => {
    expectInside(draw(names(4), size, options));
  });

  it('is labelled, needs no styles, and keeps names as text', () => {
    const svg = draw(['<script>&', '"__proto__"', 'c'], 1, { ...options, unit: '<b>' });
    expect(svg.getAttribute('role')).toBe('img');
    expect(svg.getAttribute('aria-label')).toBe(shown(svg.querySelector('text')));
    expect(svg.outerHTML).toContain('&lt;script&gt;&amp;');
    expect(svg.outerHTML).not.toMatch(/<script|<b>|style|class=/);
  });
});
