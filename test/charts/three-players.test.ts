import { expect, it } from 'vitest';
import { leastCoreMargin, regionWithMargin } from '../../app/charts/three-players';
import { triangleChart } from '../../app/charts/triangle';
import { Random } from '../../app/numbers/random';
import { options, pointsOf, texts, tipped } from './support';

function smallestMargin({ sense, total, alone, others }, shares) {
  const sign = sense === 'cost' ? 1 : -1;
  const margins = shares.flatMap((share, i) => [
    sign * (alone[i] - share),
    others[i] === null ? Infinity : sign * (others[i] - (total - share)),
  ]);
  return Math.min(...margins);
}

it('finds the least core that a search of a fine grid finds', () => {
  const random = new Random(3);
  for (let round = 0; round < 24; round++) {
    const game = {
      sense: round % 2 ? 'cost' : 'gain',
      total: random.integer(0, 9),
      alone: [0, 1, 2].map(() => random.integer(0, 4)),
      others: [0, 1, 2].map(() => (random.float() < 0.2 ? null : random.integer(0, 7))),
    };
    // With whole amounts, the least core has a point in sixths.
    let best = -Infinity;
    for (let a = -48; a <= 72; a++) {
      for (let b = -48; b <= 72; b++) {
        best = Math.max(best, smallestMargin(game, [a / 6, b / 6, game.total - (a + b) / 6]));
      }
    }
    expect(leastCoreMargin(game)).toBeCloseTo(best, 9);
    expect(regionWithMargin(game, 0).length > 0).toBe(best > -1e-9);
    const corners = regionWithMargin(game, leastCoreMargin(game));
    expect(corners.length).toBeGreaterThan(0);
    for (const savings of corners) {
      const shares = savings.map((own, i) => game.alone[i] + (game.sense === 'cost' ? -own : own));
      expect(smallestMargin(game, shares)).toBeCloseTo(best, 9);
    }
  }
});

const players = ['a', 'b', 'c'];

it('draws the core of a glove game at the corner of the scarce glove', () => {
  const game = { sense: 'gain', total: 1, alone: [0, 0, 0], others: [0, 1, 1] };
  const splits = [
    { name: 'All to a', shares: [1, 0, 0] },
    { name: 'Wild', shares: [9, -4, -4] },
  ];
  const svg = triangleChart({ ...game, players, splits }, options);
  const [corner] = pointsOf(tipped(svg, 'All to a: 1 / 0 / 0'));
  for (const point of pointsOf(tipped(svg, 'Core'))) expect(point).toEqual(corner);
  expect(corner[0]).toBe(options.width / 2);
  expect(texts(svg)).toContain('Wild (off the chart)');
});

it('says that a majority game has no core, and centres its least core', () => {
  const game = { sense: 'gain', total: 3, alone: [0, 0, 0], others: [3, 3, 3] };
  const splits = [{ name: 'Equal', shares: [1, 1, 1] }];
  const svg = triangleChart({ ...game, players, splits }, options);
  expect(svg.querySelector('desc').textContent).toContain('the core is empty');
  expect(pointsOf(tipped(svg, 'Least core'))[0]).toEqual(
    pointsOf(tipped(svg, 'Equal: 1 / 1 / 1'))[0],
  );
});
