import { expect, it } from 'vitest';
import { surplusGroup, surplusMap, threePlayers } from '../../app/charts/readings';
import { toPlayerShares } from '../../app/game/parties';
import { buildGame } from '../../app/kinds/index';
import { Fraction } from '../../app/numbers/fraction';
import { allMargins, surplusOf } from '../support/brute-force';
import { tableFile } from '../support/games';

const GAINS = tableFile([1, 2, 7, 0, 4, 5, 12], { sense: 'gain' });
const AIRPORT = {
  format: 'costshare/1',
  kind: 'airport',
  players: [
    { name: 'Small', cost: 4, count: 3 },
    { name: 'Medium', cost: 9 },
    { name: 'Large', cost: 12, count: 2 },
  ],
};

it.each([
  ['a gain table', GAINS, [5, 4.5, 2.5], [0, 1, 2]],
  ['an airport with counts', AIRPORT, [0.5, 2.5, 4], [0, 3, 4]],
])('finds the surpluses of %s, and the groups behind them', async (_, file, shares, first) => {
  const game = buildGame(file);
  const margins = allMargins(game, toPlayerShares(game, shares.map(Fraction.fromFloat)));
  const cells = (await surplusMap(game, shares)).cells.flat().filter(Boolean);
  expect(cells).toHaveLength(6);
  for (const { value, inside, outside } of cells) {
    expect(value).toBeCloseTo(surplusOf(margins, first[inside], first[outside]).toNumber(), 9);
    expect((await surplusGroup(game, { shares, inside, outside })).value).toBeCloseTo(value, 9);
  }
});

it('does not take rounding for an objection', async () => {
  const game = buildGame(tableFile(['0.1', '0.2', '0.3', '0.3', '0.4', '0.5', '0.6']));
  const { cells } = await surplusMap(game, [0.1, 0.2, 0.3]);
  expect(cells.flatMap((row) => row.flatMap((cell) => cell?.value ?? []))).toEqual(
    Array(6).fill(0),
  );
});

it('gives equal surpluses the same value, and so the same colour', async () => {
  // Each player saves 1/3, and each pair 2/3.
  const game = buildGame(tableFile([1, 10, 11, 1000, 1001, 1010, 1010]));
  const { cells } = await surplusMap(game, [2 / 3, 29 / 3, 2999 / 3]);
  const values = new Set(cells.flatMap((row) => row.flatMap((cell) => cell?.value ?? [])));
  expect([...values]).toEqual([expect.closeTo(1 / 3, 8)]);
});

it("reads three players in the user's sign, and no other number", () => {
  expect(threePlayers(buildGame(GAINS))).toMatchObject({
    total: 12,
    alone: [1, 2, 0],
    others: [5, 4, 7],
  });
  expect(threePlayers(buildGame(AIRPORT))).toBeNull();
});
