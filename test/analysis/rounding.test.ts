import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { roundShares } from '../../app/analysis/round-shares';
import { roundSolution } from '../../app/analysis/rounding';
import { buildGame } from '../../app/kinds/index';
import { parseAmount } from '../../app/numbers/amount';
import { Fraction } from '../../app/numbers/fraction';
import { fromValue, toValue } from '../../app/solution';
import { solve } from '../../app/solve';
import { airportFile, three, TOWNS } from '../support/examples';

function splitOf(rows) {
  const shares = rows.map(([player, amount, count]) => ({
    player,
    count,
    ...toValue(parseAmount(amount), true),
  }));
  const total = Fraction.sum(
    shares.map((share) => fromValue(share).mul(Fraction.of(share.count ?? 1))),
  );
  return { shares, total: toValue(total, true) };
}
const roundedOf = ({ shares }) => shares.map(({ rounded }) => rounded);

describe('rounding', () => {
  it('hands missing units to the largest remainders, and ties by name', () => {
    expect(
      roundedOf(
        roundShares(
          splitOf([
            ['b', '1/3'],
            ['a', '1/3'],
            ['c', '1/3'],
          ]),
          2,
        ),
      ),
    ).toEqual(['0.33', '0.34', '0.33']);
    expect(
      roundedOf(
        roundShares(
          splitOf([
            ['a', '-1.4'],
            ['b', '0.7'],
            ['c', '2.7'],
          ]),
          0,
        ),
      ),
    ).toEqual(['-2', '1', '3']);
    expect(() => roundShares(splitOf([['a', 1]]), 1.5)).toThrow('whole number');
  });

  it('adds up, moves no share by a unit, and ignores the order of rows', () => {
    const row = fc.tuple(
      fc.integer({ min: -500, max: 500 }),
      fc.integer({ min: 1, max: 12 }),
      fc.integer({ min: 1, max: 4 }),
    );
    const property = fc.property(
      fc.array(row, { minLength: 1 }),
      fc.nat(3),
      (numbers, decimals) => {
        const rows = numbers.map(([top, bottom, count], i) => [`p${i}`, `${top}/${bottom}`, count]);
        const { shares, total } = roundShares(splitOf(rows), decimals);
        const paid = shares.flatMap((share) => {
          const { count, rounded } = share.roundedOthers ?? { count: 0, rounded: share.rounded };
          const amounts = Array(share.count)
            .fill(share.rounded)
            .fill(rounded, 0, count)
            .map((text) => parseAmount(text));
          for (const amount of amounts)
            expect(
              amount
                .sub(fromValue(share))
                .abs()
                .lt(Fraction.of(1, 10 ** decimals)),
            ).toBe(true);
          return amounts;
        });
        expect(`${Fraction.sum(paid)}`).toBe(`${parseAmount(total.rounded)}`);
        expect(total.rounded).toBe(fromValue(total).toFixed(decimals));
        expect(roundShares(splitOf(rows.reverse()), decimals).shares.reverse()).toEqual(shares);
      },
    );
    fc.assert(property, { seed: 1 });
  });

  it('adds up even past the last digit of floats', () => {
    const shares = [0.1, 0.2, 0.7].map((value, i) => ({ player: `p${i}`, value }));
    const rounded = roundedOf(roundShares({ shares, total: { value: 1 } }, 20));
    expect(`${Fraction.sum(rounded.map((text) => parseAmount(text)))}`).toBe('1');
  });

  it('warns only when it turns a stable split unstable', async () => {
    const notesOn = async (file, decimals, rule = 'nucleolus') => {
      const game = buildGame(file);
      return (await roundSolution(game, await solve(game, { rule }), decimals, { file })).notes;
    };
    const tight = three([1, 1, 1, '2/3', '2/3', '2/3', 1]);
    expect(await notesOn(tight, 2)).toEqual([
      expect.stringMatching(/^Rounding makes this split unstable: a and . would be 0.00333 better/),
    ]);
    expect(await notesOn(TOWNS, 0)).toBeUndefined();
    expect(await notesOn(three([1, 1, 1, 1, 1, 1, 2]), 0)).toBeUndefined();
    expect(await notesOn(airportFile([['x', 10, 3]]), 2, 'equal')).toEqual([
      'For the rounded shares to add up, the share of 1 of the 3 x is 3.34, not 3.33.',
    ]);
  });
});
