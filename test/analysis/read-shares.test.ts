import { describe, expect, it } from 'vitest';
import { readSharesFile, readSharesList } from '../../app/analysis/read-shares';
import { amountText } from '../../app/numbers/amount';

const named = (names) => [...names].map((name) => ({ name, count: 1, attributes: {} }));
const texts = (split) => split.shares?.map(({ exact }) => exact) ?? split.map(amountText);
const fromFile = async (text, options = {}, names = 'abc') =>
  texts(await readSharesFile(Buffer.from(text), named(names), options));

describe('a list of shares', () => {
  it.each(['1.5,-2,1/3', '1.5 -2 1/3', '1,5; -2; 1/3', 'c=1/3, a=1.5, b=-2'])(
    'reads %s',
    (text) => {
      expect(texts(readSharesList(text, named('abc')))).toEqual(['1.5', '-2', '1/3']);
    },
  );

  it.each([
    ['1,,3', 'share 2 is blank'],
    ['1,x,3', '"x" is not an amount'],
    ['a=1,b=2', '"c" has no share'],
    ['a=1,a=2,c=3', '"a" has two shares'],
    ['1,234;2;3', 'reads two ways'],
  ])('refuses %s', (text, message) => {
    expect(() => readSharesList(text, named('abc'))).toThrow(message);
  });
});

describe('a file of shares', () => {
  it.each([
    '1.125\n2\n3\n',
    '\ufeff1.125,2,3\r\n',
    'Share\n1.125\n2\n3',
    'c,3\na,1.125\nb,2',
    'Player;Share\nb;2,0\na;1,125\nc;3\nTotal;6,125',
    'Player,Alone,Share (EUR)\na,9,1.125\nb,9,2\nc,9,3',
    'c,b,a\n3,2,1.125',
    '[1.125, 2, "3"]',
    '{"b": 2, "a": 1.125, "c": 3}',
  ])('reads %j', async (text) => {
    expect((await fromFile(text)).map(Number)).toEqual([1.125, 2, 3]);
  });

  it('reads decimal commas in one column when told to', async () => {
    expect(await fromFile('1,5\n2\n3', { decimal: 'comma' })).toEqual(['1.5', '2', '3']);
  });

  it('tells players with numbers for names from a plain list', async () => {
    expect(await fromFile('1,2,3', {}, '123')).toEqual(['1', '2', '3']);
    expect(await fromFile('3,30\n1,10\n2,20', {}, '123')).toEqual(['10', '20', '30']);
  });

  it('takes the fractions of a solution, by name', async () => {
    const shares = [...'cba'].map((player, i) => ({ player, value: 0, exact: `${i + 1}/7` }));
    expect(await fromFile(JSON.stringify({ status: 'proved', shares }))).toEqual([
      '3/7',
      '2/7',
      '1/7',
    ]);
  });

  it.each([
    ['', 'no shares'],
    ['a,1\nb,2\nz,3', '"z" is not a player'],
    ['a,1\nb,\nc,3', 'Row 2: the share is blank'],
    ['a,1,5\nb,2,5\nc,3,5', 'Row 1: there is more than a name and a share'],
    ['{"shares": [{"player": "a"}]}', 'shares[0].value'],
  ])('refuses %j', async (text, message) => {
    await expect(fromFile(text)).rejects.toThrow(message);
  });
});

it('reads back the names that a CSV report guards with an apostrophe', async () => {
  const text = "Player,Share\n'=1+1,4\n'-b,5\n'@c,6\n";
  expect(await fromFile(text, {}, ['-b', '=1+1', "'@c"])).toEqual(['5', '4', '6']);
});
