import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { importGame } from '../../app/formats/import';
import { edgesText, outcomeOf, read, sourceOf, tableText, workbook } from './support';

const AB = 'cost A=4 B=5 A+B=7';

describe('lists of groups', () => {
  test.each([
    'A+B',
    'A + B',
    'B+A',
    'a+b',
    '{A,B}',
    '(A, B)',
    'A, B',
    "['A', 'B']",
    'AB',
    'A|B',
    'A & B',
    'A and B',
    'A B',
    'A-B',
    'A/B',
    "frozenset({'B', 'A'})",
    'N',
  ])('names joined as %s', async (label) => {
    expect(tableText(await read(`coalition;cost\nA;4\nB;5\n${label};7`))).toBe(AB);
    expect(tableText(await read(`group,cost\nA,4\nB,5\n"${label}",7\n`))).toBe(AB);
  });

  test.each([
    ['a title and empty rows', 'Costs, 2024 study\n\n,\ngroup,cost\nA,4\n\nB,5\nA+B,7\n,\n'],
    ['a title with a number', 'Year;2024\nGroup;Cost\nA;4\nB;5\nA+B;7'],
    ['stray spaces and capitals', ' GROUP \t COST \n A \t 4\nB\t5 \n A  + B\t7'],
    ['old line ends', 'group,cost\rA,4\rB,5\rA+B,7\r'],
    ['a declared separator', 'sep=;\r\ngroup;cost\r\nA;4\r\nB;5\r\nA+B;7'],
    ['empty columns around', ',group,cost,\n,A,4,\n,B,5,\n,A+B,7,'],
    ['the index of pandas', ",coalition,cost\n0,\"('A',)\",4\n1,\"('B',)\",5\n2,\"('A', 'B')\",7"],
    ['further columns', 'id,group,size,cost,note\n1,A,1,4,x\n2,B,1,5,\n3,A+B,2,7,shared plant'],
    ['the amount first', 'cost,group\n4,A\n5,B\n7,A+B'],
    ['the empty group', 'group,cost\n{},0\n{A},4\n{B},5\n"{A,B}",7'],
    ['commas without quotation marks', 'group,cost\nA,4\nB,5\nA,B,7'],
    ['braces without quotation marks', 'group,cost\n{A},4\n{B},5\n{A,B},7'],
    ['a column for each member', 'member 1,member 2,cost\nA,,4\nB,,5\nA,B,7'],
    ['comments', '# made by hand\ngroup,cost\nA,4\n# a remark, with a comma\nB,5\nA+B,7'],
    ['a repeated header and row', 'group,cost\nA,4\nB,5\ngroup,cost\nA+B,7\nB+A,7.0'],
    ['a row of units', 'group,cost\n,(€)\nA,4\nB,5\nA+B,7'],
    ['a code fence and full-width digits', '```csv\ngroup,cost\nA,４．０\nB,5\nA+B,7\n```'],
    ['spaces around quotation marks', 'group , cost\n "A" , 4\n"B",5\n "A, B" , "7" '],
    ['quotation marks and empty cells between tabs', '"A"\tB\tcost\nx\t\t4\n\tx\t5\nx\tx\t7'],
    ['a title like an assignment', 'n = 2\ngroup,cost\nA,4\nB,5\nA+B,7'],
    ['a footnote', 'group,cost\nA,4\nB,5\nA+B,7\n\nSource: the 1982 study'],
    [
      'a title in the words of a header',
      'Group costs, amount by town\ngroup,cost\nA,4\nB,5\nA+B,7',
    ],
    ['spaces between cells', 'group cost\nA   4\nB   5\nA+B 7'],
    ['ones and zeros', 'A,B,cost\n1,1,7\n0,0,0\n1,0,4\n0,1,5'],
    ['crosses and blanks', 'A;B;Cost\nx;;4\n;X;5\nx;x;7'],
    ['marks after the amount', 'cost,A,B\n4,TRUE,FALSE\n5,FALSE,TRUE\n7,TRUE,TRUE'],
    ['marks beside a number and a note', 'id,A,B,cost,note\n1,1,0,4,\n2,0,1,5,ok\n3,1,1,7,'],
  ])('%s', async (_, text) => expect(tableText(await read(text))).toBe(AB));

  test.each([
    ['St. Olof', 'Malmö Östra'],
    ['R&D', 'Smith, Jones'],
    ['__proto__', 'constructor'],
    ['Lund (north)', 'Saint-Denis'],
    ['Cost centre 1', 'Group 2'],
    ['a', 'A'],
    ['#1', '#2'],
  ])('the names %s and %s', async (a, b) => {
    const text = `group;cost\n${a};4\n${b};5\n${a} + ${b};7`;
    expect(tableText(await read(text))).toBe(`cost ${a}=4 ${b}=5 ${a}+${b}=7`);
    const marks = `${a};${b};cost\n1;0;4\n0;1;5\n1;1;7`;
    expect(tableText(await read(marks))).toBe(`cost ${a}=4 ${b}=5 ${a}+${b}=7`);
  });

  test('numbered players', async () => {
    expect(tableText(await read('coalition,cost\n0|1,7\n1,5\n0,4'))).toBe('cost 0=4 1=5 0+1=7');
    expect(tableText(await read('1;4\n2;5\n12;7', { sense: 'cost' }))).toBe('cost 1=4 2=5 1+2=7');
    expect(tableText(await read('1,2,profit\n1,0,0\n0,1,0\n1,1,1'))).toBe('gain 1=0 2=0 1+2=1');
    expect(tableText(await read('group,cost\n1,4\n2,5\n1,2,7'))).toBe('cost 1=4 2=5 1+2=7');
  });

  test('players named like the columns of an edge list', async () => {
    const text = 'u,v,cost\n1,0,4\n0,1,5\n1,1,7';
    expect(tableText(await read(text))).toBe('cost u=4 v=5 u+v=7');
  });

  test('a large table becomes a list of values', async () => {
    const names = [...'ABCDEFGHIJKLM'];
    const rows = Array.from({ length: 2 ** 13 - 1 }, (_, k) => 2 ** 13 - 1 - k).map(
      (mask) => `${names.filter((_, i) => (mask >> (12 - i)) & 1).join('')},${mask}`,
    );
    const file = await read(`group,cost\n${rows.join('\n')}`);
    expect(file.players).toEqual(names);
    expect(file.values.slice(0, 3)).toEqual([4096, 2048, 6144]);
  });
});

describe('amounts and encodings', () => {
  test.each([
    ['1.234,50', '2.000', '3000,5'],
    ['1,234.50', '2,000', '3000.5'],
    ['1 234,50 €', '2\u00a0000 €', '3\u202f000,50 €'],
    ['$1,234.50', '$ 2,000', '$3,000.50'],
    ["CHF 1'234.50", 'CHF 2’000.-', "CHF 3'000.50"],
    ['1234,5 kr', '2000,- kr', '3000,5 kr'],
    ['2469/2', '2E3', '+3.0005e+03'],
  ])('%s', async (a, b, both) => {
    const file = await read(`group;cost\nA;${a}\nB;${b}\nA+B;${both}`);
    expect(tableText(file)).toBe('cost A=2469/2 B=2000 A+B=6001/2');
  });

  test.each(['A,900\nB,2.500\nA+B,3.100', 'A,1.234 €\nB,2.501 €\nA+B,3.101 €'])(
    'a point that may part thousands is asked about, even between commas: %j',
    async (rows) => {
      await expect(read(`group,cost\n${rows}`)).rejects.toThrow('--decimal point|comma');
    },
  );

  test('plain numbers between commas have a decimal point, and a note says so', async () => {
    const { file, notes } = await outcomeOf('group,cost\nA,1.250\nB,2.500\nA+B,3.125');
    expect(tableText(file)).toBe('cost A=5/4 B=5/2 A+B=25/8');
    expect(notes).toEqual([expect.stringContaining('--decimal comma reads 1250')]);
  });

  test('negative amounts, long digits and the unit', async () => {
    const file = await read('group,profit (EUR)\nA,(4)\nB,−5\nA+B,9007199254740993.1');
    expect(tableText(file)).toBe('gain A=-4 B=-5 A+B=90071992547409931/10');
    expect(file.unit).toBe('EUR');
  });

  const text = 'group;cost\nMalmö;4 €\nÉvry;5 €\nMalmö+Évry;7 €\n';
  test.each([
    ['utf-8', true],
    ['utf-16le', true],
    ['utf-16be', true],
    ['utf-16le', false],
    ['utf-16be', false],
    ['utf-32le', true],
    ['windows-1252', false],
  ])('%s, byte-order mark %s', async (encoding, addBOM) => {
    const file = await read(iconv.encode(text, encoding, { addBOM }));
    expect(tableText(file)).toBe('cost Malmö=4 Évry=5 Malmö+Évry=7');
  });

  test('a code page is never taken in silence, and can be named', async () => {
    const bytes = iconv.encode('group;cost\nŁódź;4', 'windows-1250');
    expect((await importGame(sourceOf(bytes))).notes.join()).toContain('--encoding');
    expect((await read(bytes, { encoding: 'windows-1250' })).players).toEqual(['Łódź']);
  });

  test('a stray byte in UTF-8', async () => {
    const bytes = Buffer.concat([
      Buffer.from('group,cost\nÅ,4\nB,5\n'),
      Buffer.from('Å+B,7', 'latin1'),
    ]);
    expect((await read(bytes)).players).toEqual(['Å', 'B']);
  });

  test('composed and decomposed accents are one name', async () => {
    expect((await read('group,cost\nÅ,4\nB,5\nA\u030a+B,7')).players).toEqual(['Å', 'B']);
  });
});

describe('what is never guessed', () => {
  const THREE = 'group,cost\nA,4\nB,5\nC,6\nA+B+C,9\n';
  test.each([
    ['group,value\nA,4\nB,5\nA+B,7', 'sense', undefined, 'gain', 'gain A=4 B=5 A+B=7'],
    ['group,cost savings\nA,4\nB,5\nA+B,7', 'sense', undefined, 'cost', AB],
    ['group;cost\nA;4\nB;5\nA+B;7,000', 'decimal', 4, 'comma', AB],
    ['group;cost\nA;4\nB;5.000\nA+B;7', 'decimal', 3, 'point', AB],
    ['group,cost\nA,"4,000"\nB,5\nA+B,7', 'decimal', 2, 'point', 'cost A=4000 B=5 A+B=7'],
    ['group,cost\nA,4\nB,5\nA+B,7\n\nB+A,8', 'repeated', 6, 'first', AB],
    ['group,cost\nA,3\nB,5\nA+B,7\nA,4', 'repeated', 5, 'last', AB],
    ['group,cost\nA,4\nB,5\nA+B,7\nA+Z,1', 'unknown', 5, 'skip', AB],
    ['group,cost\nA,4\nB,5\nA+B,7\nTotal,16', 'unknown', 5, 'skip', AB],
    [THREE, 'missing', undefined, 'ignore', 'cost A=4 B=5 C=6 A+B+C=9'],
    [`${THREE}A+B,`, 'missing', 6, 'ignore', 'cost A=4 B=5 C=6 A+B+C=9'],
    ['group,old cost,new cost\nA,1,4\nB,1,5\nA+B,1,7', 'column', 1, 'new cost', AB],
  ])('%j asks for %s', async (text, option, row, answer, expected) => {
    const { question } = await outcomeOf(text);
    expect([question.option, question.row]).toEqual([option, row]);
    expect(question.choices.map(({ value }) => value)).toContain(answer);
    await expect(read(text)).rejects.toThrow(`--${option}`);
    expect(tableText(await read(text, { [option]: answer }))).toBe(expected);
  });

  test.each([
    ['group,cost\nA,\nB,5\nA+B,7', /Row 2: .*blank is never 0/],
    ['group,cost\nA,4\nB,5 mio\nA+B,7', /Row 3: "5 mio" is not an amount/],
    ['group,cost\nA,4\nB,5%\nA+B,7', /Row 3: "5%" is not an amount/],
    ['group,cost\nA,4\nB,5\nA+B,1,234', /Row 4: there are 3 cells for 2 columns/],
    ['group,cost\nA,$4\nB,€5\nA+B,7', /Row 3: .*in €/],
    ['group,cost\nA,4\nB,5\nA+B,7\nA+A,1', /Row 5: "A" is named twice/],
    ['group,cost\nA,4\nB,5\nA+B,7/0', /Row 4: .*divides by zero/],
    ['group,cost\nA,4\n"B,5\nA+B,7', /Row 3: a quotation mark/],
    ['group,cost\nA,4\nB,5\n,7', /two or more players/],
    ['A,B,C,cost\n1,0,0,4\n0,1,0,5\n1,2,1,7', /Row 4: "2" under "B" is no mark/],
    ['A,B,cost\n1,0,NaN\n0,1,5\n1,1,7', /Row 2: the amount of "A" is blank/],
    ['leaf,a,n/a\nsource,a,1', /Row 1: .*blank/],
    ['from,to,cost\nsource,a,\na,b,1', /Row 2: .*blank/],
    ['source,a,\nsource,b,1\na,b,1', /Row 1: .*blank/],
    ['from,to,cost\nsource,a,1,5', /Row 2: there are 4 cells/],
    ['from,to,cost\nsource,a,-1', /Row 2: .*negative/],
    ['0,9,8\n9,0,3\n8,4,0', /Row 3: the matrix is not symmetric/],
    ['Dear colleague,\nhello', /No game was found/],
  ])('%j is refused', async (text, message) => {
    expect((await outcomeOf(text)).message).toMatch(message);
  });

  test('a question comes with what has been read', async () => {
    const { preview } = await outcomeOf('group;value\n\nA;4,5');
    expect(preview).toMatchObject({ separator: 'semicolon', decimal: 'comma', rowCount: 2 });
    expect(preview.rows[1]).toEqual({ number: 3, cells: ['A', '4,5'] });
  });
});

describe('networks', () => {
  test.each([
    'from,to,cost\nsource,a,1.5\na,b,2',
    'Pipes\n\nCost;TO;From\n1,5;a;source\n2;b;a',
    'source,target,weight\nsource,a,1.500\na,b,2\nb,source,Inf',
    'id\tnode1\tnode2\tdiameter\tlength\np1\tsource\ta\t90\t1.5\np2\ta\tb\t90\t2',
    'source a 1.5\na b 2',
    'Ab,Bis,Euro\nsource,a,1.5\na,b,2',
  ])('the edge list %j', async (text) => {
    const file = await read(text);
    expect([file.routing, edgesText(file)]).toEqual(['shared', 'source-a=3/2 a-b=2']);
  });

  test('three links that happen to have zeros on their diagonal', async () => {
    const file = await read('from,to,cost\n0,1,9\n2,0,3\n1,2,0', { source: '0' });
    expect(edgesText(file)).toBe('0-1=9 2-0=3 1-2=0');
  });

  test('the source, letter case and a price', async () => {
    const text = 'from,to,length\nWell,Ash,10\nash,Birch,0.5';
    expect((await outcomeOf(text)).question).toMatchObject({ option: 'capitals', row: 3 });
    expect((await outcomeOf(text, { capitals: 'ignore' })).question.option).toBe('source');
    const file = await read(text, { capitals: 'ignore', source: 'well', price: '0,1 €' });
    expect([file.source, file.unit]).toEqual(['Well', '€']);
    expect(edgesText(file)).toBe('Well-Ash=1 Ash-Birch=1/20');
  });

  test.each([
    '0;9;8\n9;0;3,5\n8;3,5;0',
    '0e+00 9e+00 8e+00\n9e+00 0e+00 3.5e+00\n8e+00 3.5e+00 0e+00',
    'Costs\n0,9,8\n,0,3.5\n,,0',
    'Inf\t9\t8\n9\tInf\t3.5\n8\t3.5\tInf',
    ',source,1,2\nsource,0,9,8\n2,8,3.5,0\n1,9,0,3.5',
    'node,source,1,2\nsource,,,\n1,9,,\n2,8,3.5,',
  ])('the matrix %j', async (text) => {
    const file = await read(text);
    expect([file.routing, edgesText(file)]).toEqual(['own', 'source-1=9 source-2=8 1-2=7/2']);
  });

  test('a blank in both halves of a matrix is asked about', async () => {
    const text = 'source,a,b\n0,9,8\n9,0,\n8,,0';
    expect((await outcomeOf(text)).question).toMatchObject({ option: 'missing', row: 4 });
    expect(edgesText(await read(text, { missing: 'ignore' }))).toBe('source-a=9 source-b=8');
  });

  test('options apply to a game file too', async () => {
    const file = await read('from,to,cost\nsource,a,1\na,b,2');
    const changed = await read(JSON.stringify(file), { routing: 'shortest-path', source: 'b' });
    expect(changed).toEqual({ ...file, routing: 'shortest-path', source: 'b' });
  });
});

describe('workbooks and attributes', () => {
  const groups = [
    ['Group', 'Cost'],
    ['A', 4],
    ['B', 5],
    ['A+B', 7],
  ];

  test('numbers read one way, and a second sheet gives attributes', async () => {
    const file = await read(
      await workbook({
        Notes: [['Read me first']],
        Towns: [
          ['Town', 'Population'],
          ['b', 20],
          ['A', 10],
        ],
        Costs: [['The study'], [], ['Group', 'Cost'], ['A', 1.234], ['B', '5,5'], ['A+B', 7]],
      }),
    );
    expect(tableText(file)).toBe('cost A=617/500 B=11/2 A+B=7');
    expect(file.players).toEqual([
      { name: 'A', population: 10 },
      { name: 'B', population: 20 },
    ]);
  });

  test('of two games, the sheet is asked for', async () => {
    const bytes = await workbook({ Old: groups.slice(0, 2), New: groups });
    expect((await outcomeOf(bytes)).question.option).toBe('sheet');
    expect(tableText(await read(bytes, { sheet: 'new' }))).toBe(AB);
  });

  test.each([1.2, new Date(Date.UTC(2024, 0, 2))])('a group that became %s', async (cell) => {
    const rows = [
      ['group', 'cost'],
      [1, 4],
      [2, 5],
      [cell, 7],
      [3, 1],
      ['1,2,3', 9],
    ];
    const { question } = await outcomeOf(await workbook({ Sheet1: rows }));
    expect(question.row).toBe(4);
    expect(question.text).toContain('spreadsheet may have turned');
  });

  test('a players file names a bare list, and picks the players of a network', async () => {
    const players = sourceOf('name;demand\nAsh;1,5\nBirch;2');
    const expected = [
      { name: 'Ash', demand: 1.5 },
      { name: 'Birch', demand: 2 },
    ];
    const list = await read('4\n5\n7', { order: 'binary', sense: 'cost', players });
    expect(list.players).toEqual(expected);
    const network = await read('from,to,cost\nsource,j,1\nj,Ash,1\nj,Birch,1', { players });
    expect(network.players).toEqual(expected);
    await expect(read('group,cost\nAsh,4', { players })).rejects.toThrow(/players file: Row 3/);
  });
});
