import { describe, expect, test } from 'vitest';
import { readPastedAmounts, readPastedCells } from '../../app/formats/paste';
import { edgesText, outcomeOf, read, tableText } from './support';

const LIST = { order: 'binary', sense: 'cost' };

describe('bare lists', () => {
  test.each([
    '\ufeff# costs\n4\n\n.5\n7.\n',
    '4\r\n1 / 2\r\n7E0',
    'cost\n4\n0,5\n7',
    '4,0\n0,5\n7,0',
    '0\n4\n0.500\n7',
    '4, 0.5, 7',
    '4 0.5 7',
    '4\t0,5\t7',
    'v <- c(4, 0.5, 7)',
    '# the game\nv = c(4L, # one\n  1/2,\n  7e+00);',
    '> v <- c(4,\n+ .5, 7)',
    'CoopGame::nucleolus(v = c(4, 0.5, 7), binary = TRUE)',
    '> v\n[1] 4.0 0.5\n[3] 7.0',
    'v = [4 1/2 7];',
    "% the game\nv = [4, ... first\n 1 / 2, 9 - 2]'",
    'v = [4; 0.5; 7]',
    '[4, 0.5, 7]',
    'np.array([4. , 0.5,\n  7. ])',
    'v =\n\n   1.0e+03 *\n\n  Columns 1 through 2\n\n  0.0040  0.0005\n\n  Column 3\n\n  0.0070\n',
  ])('%j', async (text) => {
    expect(tableText(await read(text, LIST))).toBe('cost 1=4 2=1/2 1+2=7');
  });

  test('a sign that touches its number starts a new value', async () => {
    expect((await read('[4 -5 7]', LIST)).values).toEqual([4, -5, 7]);
  });

  test('order and sense are asked for, and so are gaps and a second meaning', async () => {
    const seven = 'c(1, 2, 3, NA, 5, 6, 7)';
    const asked = async (text, options) => (await outcomeOf(text, options)).question.option;
    expect(await asked('c(1, 2, 3, 4, 5, 6, 7)', {})).toBe('order');
    expect(await asked('c(4, 5, 7)', { order: 'binary' })).toBe('sense');
    expect(await asked('c(4, 5, 7)', {})).toBe('layout');
    expect(await asked(seven, LIST)).toBe('missing');
    expect(
      (await read(seven, { order: 'size-lex', sense: 'gain', missing: 'ignore' })).values[3],
    ).toBe(null);
  });

  test('LPNucleolus has the last player as its lowest bit', async () => {
    expect(tableText(await read('2\n0 5 4 7', { sense: 'gain' }))).toBe('gain 1=4 2=5 1+2=7');
  });

  test('a named vector is a list of groups', async () => {
    const file = await read('c(A=4, B=5, "A+B"=7)', { sense: 'cost' });
    expect(tableText(file)).toBe('cost A=4 B=5 A+B=7');
  });

  test.each([
    ['v <- c(1:3)', /":" is R code/],
    ['v <- rep(1, 3)', /"rep" is R code/],
    ['v <- rev(c(4, 5, 7))', /"rev" is R code/],
    ['v <- c(4, 5, 7) * 2', /"\*" is R code/],
    ['v <- c(4, 5, x)', /"x" is R code/],
    ['v <- c(4, 5, 7', /ends before/],
    ['[1] 4 5\n[4] 7', /should start with \[3\]/],
    ['v = [4 5 sqrt(2)]', /not a plain value/],
    ['v = [4 5 7] * 2', /followed by/],
    ['v = [1 2; 3 4]', /neither a vector/],
    ['1\n2\n3\n4\n5', /5 values is no table/],
    ['1\n2\n3\n4', /must be 0/],
  ])('%j is refused', async (text, message) => {
    expect((await outcomeOf(text, LIST)).message).toMatch(message);
  });
});

describe('mcstprules', () => {
  const ARCS = '0-1=9 0-2=8 0-3=7 1-2=3 1-3=2 2-3=1';
  test.each([
    'from;to;cost\n0;1;9\n0;2;8\n0;3;7\n1;2;3\n1;3;2\n2;3;1',
    'c(9, 8, 7, 3, 2, 1)',
    '0;9;8;7\n9;0;3;2\n8;3;0;1\n7;2;1;0',
    'm <- matrix(c(0,9,8,7, 9,0,3,2, 8,3,0,1, 7,2,1,0), nrow = 4, byrow = TRUE)',
    'data.frame(from = c(0,0,0,1,1,2), to = c(1,2,3,2,3,3), cost = c(9,8,7,3,2,1))',
    'cm = [0 9 8 7; 9 0 3 2\n8 3 0 1; 7 2 1 0];',
    '[[0, 9, 8, 7], [9, 0, 3, 2],\n [8, 3, 0, 1], [7, 2, 1, 0]]',
    '     [,1] [,2] [,3] [,4]\n[1,] 0 9 8 7\n[2,] 9 0 3 2\n[3,] 8 3 0 1\n[4,] 7 2 1 0',
  ])('%j', async (text) => {
    const file = await read(text, { source: '0' });
    expect([file.source, edgesText(file)]).toEqual(['0', ARCS]);
  });
});

describe('JSON of other tools', () => {
  test.each([
    '{"players":2,"type":"cost","values":{"0":4,"1":"5","1, 0":7.0}}',
    '{"type":"cost","values":[{"coalition":[0,1],"value":7},{"coalition":[0],"value":4},{"coalition":[1],"value":5}]}',
  ])('coopgame: %s', async (text) => {
    expect(tableText(await read(text))).toBe('cost 0=4 1=5 0+1=7');
  });

  test('coopgame: a doubtful file', async () => {
    expect((await outcomeOf('{"values":{"0":4}}')).question.option).toBe('sense');
    expect((await outcomeOf('{"players":1,"values":{"1":4}}')).message).toMatch(/from 0 to 0/);
    expect((await outcomeOf('{"values":{"0,0":4}}')).message).toMatch(/named twice/);
  });

  test('tucoopy: keys are bit masks, and costs are negated gains', async () => {
    const text =
      '{"n_players":2,"player_labels":["A","B"],"values":{"0":0.0,"1":-4.0,"2":-5.0,"3":-7.0}}';
    expect(tableText(await read(text))).toBe('gain A=-4 B=-5 A+B=-7');
    expect(tableText(await read(text, { sense: 'cost' }))).toBe('cost A=4 B=5 A+B=7');
  });

  test('tucoopy: an absent mask is asked about', async () => {
    const text =
      '{"game":{"n_players":2,"characteristic_function":[{"coalition_mask":3,"value":7.5}]}}';
    expect((await outcomeOf(text)).question.option).toBe('missing');
    expect(tableText(await read(text, { missing: 'zero' }))).toBe('gain 1=0 2=0 1+2=15/2');
  });
});

describe('EPANET', () => {
  const INP = `[TITLE]
A village ; with two wells
[pipes]
;id node1 node2 length
P1 R1 J1 250 150 120 0 OPEN
P2\tJ1\t"j 2"\t100.5\t150\t120\t0\tClosed
P3 R2 j1 10 150 120
[JUNCTIONS]
J1 20 3.5
"j 2" 20 9
j1 20
[RESERVOIRS]
R1 60
R2 60
[TANKS]
T1 40 2 0 5 10 0
[PUMPS]
U1 J1 T1 POWER 5
[DEMANDS]
"j 2" 2 ;homes
"j 2" 0.5
[OPTIONS]
Units LPS
Demand Multiplier 2
[COORDINATES]
J1 10 25.5
[END]
[PIPES]
P9 J1 nowhere 1 1 1`;

  test('the price is asked for, in the unit of the file', async () => {
    expect((await outcomeOf(INP)).question.text).toContain('metre');
    expect((await outcomeOf(INP.replace('LPS', 'GPM'))).question.text).toContain('foot');
  });

  test('pipes, pumps, demands and coordinates', async () => {
    const file = await read(INP, { price: '0.1' });
    expect(edgesText(file)).toBe('source-J1=25 J1-j 2=201/20 source-j1=1 J1-T1=0');
    expect(file.players.map(({ name, demand }) => `${name}=${demand}`).join()).toBe(
      'J1=7,j 2=5,j1=0,T1=0',
    );
    expect(file.positions).toEqual([{ node: 'J1', x: 10, y: 25.5 }]);
    expect((await read(INP, { price: '1', junctions: 'demand' })).players).toHaveLength(2);
  });

  test.each([
    ['R2 j1 10', 'R2 j3 10', /Row 7: .*"j3", which is not a node/],
    ['R2 j1 10', 'R2 j1 0', /Row 7: .*longer than 0/],
    ['R2 j1 10 150 120', 'R2 j1', /Row 7: the length of "P3" is missing/],
    ['j1 20', 'J1 20', /Row 11: .*defined twice/],
  ])('%s as %s is refused', async (good, bad, message) => {
    expect((await outcomeOf(INP.replace(good, bad), { price: '1' })).message).toMatch(message);
  });
});

test('a pasted block, and its amounts', () => {
  expect(readPastedCells('A\t 4\r\n"B\nC"\t\r\n5" pipe\t1\r\n')).toEqual([
    ['A', '4'],
    ['B\nC', ''],
    ['5" pipe', '1'],
  ]);
  expect(readPastedAmounts(['1.234', '2,5 €', '', 'n/a'])).toEqual(['1234', '2.5', null, null]);
  expect(readPastedAmounts(['1.234'])).toEqual([null]);
  expect(readPastedAmounts(['1.234'], 'point')).toEqual(['1.234']);
});
