import { describe, expect, it } from 'vitest';
import {
  proposedShares,
  readPastedSplit,
  withAmounts,
} from '../../../renderer/views/compare/proposals';

const players = ['Ash', 'Birch', '__proto__'];

describe('a pasted split', () => {
  const all = [
    ['Ash', '1200.5'],
    ['Birch', '2'],
    ['__proto__', '1/3'],
  ];

  it.each([
    ['a column', '1200.5\r\n2\r\n1/3\r\n'],
    ['a row', '1,200.5\t2\t1/3'],
    [
      'named rows with a header and a total',
      'Town\tShare\nash \t1.200,5 €\nBirch\t2\n\n__proto__\t1/3\nTotal\t9',
    ],
    ['names above amounts', 'Ash\tBirch\t__proto__\n1200.5\t2\t1/3'],
  ])('may be %s', (_, text) => {
    expect(readPastedSplit(text, players, 0)).toEqual({ amounts: all });
  });

  it('goes by name, or else from the chosen row on', () => {
    expect(readPastedSplit('Ash\t7', players, 2)).toEqual({ amounts: [['Ash', '7']] });
    expect(readPastedSplit('2\n1/3', players, 1)).toEqual({ amounts: all.slice(1) });
  });

  it('keeps the place of a blank in a column', () => {
    const amounts = [all[0], ['Birch', ''], all[2]];
    expect(readPastedSplit('1200.5\n\n1/3\n', players, 0)).toEqual({ amounts });
  });

  it('goes by name where players have numbers for names', () => {
    expect(readPastedSplit('2\t1\n1\t5', ['1', '2'], 0)).toEqual({
      amounts: [
        ['2', '1'],
        ['1', '5'],
      ],
    });
  });

  it.each([
    ['1\n2\n3\n4', 'There are 4 amounts, and room for 3'],
    ['Elm\t1\nAsh\t2', '"Elm" is not a player'],
    ['Ash\t1\nBirch\t1\nASH\t2', '"Ash" is listed twice'],
    ['Ash\t1\t2\nBirch\t3\t4', 'Paste one column'],
  ])('is refused whole: %j', (text, reason) => {
    expect(readPastedSplit(text, players, 0).refusal).toContain(reason);
  });
});

it('has shares only once every present player has an amount that reads one way', () => {
  const typed = (...amounts) =>
    withAmounts(
      { name: 'Offer', shares: [] },
      amounts.map((amount, k) => [players[k], amount]),
    );
  expect(proposedShares(typed('1,5', '-2', '3'), players)).toEqual(['1.5', '-2', '3']);
  expect(proposedShares(typed('1', '2', '3'), ['Birch'])).toEqual(['2']);
  expect(proposedShares(typed('1', '2'), players)).toBeNull();
  expect(proposedShares(typed('1,234', '2', '3'), players)).toBeNull();
});
