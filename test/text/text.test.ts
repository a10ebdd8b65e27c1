import { describe, expect, it } from 'vitest';
import { Fraction } from '../../app/numbers/fraction';
import { amountInWords, changeFigure, decimalsFor, figure } from '../../app/text/amounts';
import { groupNamer } from '../../app/text/groups';
import { networkFile } from '../support/examples';

describe('amounts', () => {
  it.each([
    [1234567, '1,234,567'],
    [-1234.5, '-1,234.50'],
    [1 / 3, '0.333'],
    [0.00001234, '0.0000123'],
    [Fraction.of(10n ** 24n + 1n), '1,000,000,000,000,000,000,000,001'],
    [{ value: 2.67, exact: '8/3' }, '2.67'],
  ])('%s reads as %s', (amount, text) => expect(figure(amount)).toBe(text));

  it('follow the locale and carry the unit', () => {
    expect(amountInWords(12345.5, { locale: 'de', unit: 'EUR' })).toBe('12.345,50 EUR');
    expect([1.5, -2, 0].map((change) => changeFigure(change))).toEqual(['+1.50', '-2', '0']);
    expect(
      [
        [1, 20],
        [1, 0.5],
        [0.01, 1 / 30],
      ].map((column) => decimalsFor(column)),
    ).toEqual([0, 2, 5]);
  });
});

describe('groups', () => {
  const parties = (names) => [...names].map((player) => ({ player }));

  it.each([
    ['ab', 'a and b'],
    ['abcde', 'a, b, c, d and e'],
    ['abcdefghijkl', 'everyone but m and n'],
    ['abcdef', 'a group of 6 players (a, b and 4 more)'],
    ['abcdefghijklmn', 'everyone'],
  ])('%s reads as %s', (members, text) => {
    expect(groupNamer(parties('abcdefghijklmn'))([...members])).toBe(text);
  });

  it('counts identical players', () => {
    const name = groupNamer([
      { player: 'x', count: 2 },
      { player: 'y', count: 3 },
      { player: 'z', count: 3 },
    ]);
    expect(name(['x #1', 'x #2', 'y #2'])).toBe('the 2 x and 1 of the 3 y');
    expect(name(['x #1', 'x #2', 'y #1', 'y #2', 'y #3'])).toBe('everyone but the 3 z');
  });

  it('names the branches of a network by place', () => {
    const chain = (nodes) => [...nodes].slice(1).map((node, i) => [nodes[i], node, 1]);
    const file = networkFile([
      ...chain('sJabcdef'),
      ...chain('sghijklmn'),
      ...chain('sop'),
      ['f', 'n', 9],
    ]);
    const name = groupNamer(parties('abcdefghijklmnop'), file);
    expect(name([...'abcdef'])).toBe('the 6 sites beyond J');
    expect(name([...'ijklmnp'])).toBe('p and i with the 5 sites beyond it');
    expect(name([...'ghijklmnop'])).toBe('everyone but the 6 sites beyond J');
  });
});
