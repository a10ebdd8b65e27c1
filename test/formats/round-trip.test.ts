import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import readXlsxFile from 'read-excel-file/node';
import { describe, expect, test } from 'vitest';
import { exportGame } from '../../app/formats/export';
import { parseGameJson } from '../../app/formats/game-json';
import { templateWorkbook } from '../../app/formats/template';
import { isRawNumber, parseAmount } from '../../app/numbers/amount';
import { costshare, scratch } from '../support/cli';
import { PUBLISHED } from '../support/published';
import { outcomeOf, read, tableText, workbook } from './support';

const NAME_KEYS = ['name', 'from', 'to', 'node', 'source', 'members', 'users', 'players'];

/** The file with each amount as its exact fraction, and each player as an object. */
function exactly(value, key = '') {
  if (Array.isArray(value)) {
    const items = value.map((item) =>
      key === 'players' && typeof item === 'string' ? { name: item } : item,
    );
    return items.map((item) => exactly(item, key));
  }
  if (value && typeof value === 'object' && !isRawNumber(value)) {
    return new Map(Object.entries(value).map(([own, item]) => [own, exactly(item, own)]));
  }
  try {
    return NAME_KEYS.includes(key) ? value : parseAmount(value).toString();
  } catch {
    return value;
  }
}

const AWKWARD = parseGameJson(`{
  "format": "costshare/1", "name": "=1+1", "notes": "Two\\nlines; \\"quoted\\"", "kind": "network",
  "source": "007", "routing": "shortest-path", "survey": { "by": ["A"], "year": 2.50 }, "__proto__": 1,
  "players": [{ "name": "1.234", "demand": 1.234, "zip": "00100", "x": "1/3", "metered": true }, " b ", "[Game]"],
  "edges": [
    { "from": "007", "to": "1.234", "cost": 9007199254740993, "pipe": "n/a" },
    { "from": "1.234", "to": " b ", "cost": "1/3" },
    { "from": " b ", "to": "junction", "cost": "0.1000000000000000000000001" },
    { "from": "junction", "to": "[Game]", "cost": "1e-30" },
    { "from": "007", "to": "[Game]", "cost": 18.50 }
  ],
  "positions": [{ "node": "007", "x": -0.30000000000000004, "y": 1e21 }]
}`);

const OTHERS = [
  { kind: 'matching', players: ['a', 'b'], pairs: [] },
  {
    kind: 'facilities',
    players: [
      { name: 'a+b', demand: 2 },
      { name: 'c', demand: '1/3' },
    ],
    facilities: [
      {
        name: 'Plant',
        users: ['a+b', 'c'],
        fixed: 3,
        curve: [
          [1, 10],
          ['2.5', 12],
        ],
      },
      { name: '2', curve: { coefficient: 2, exponent: '0.6' } },
    ],
  },
  {
    kind: 'table',
    sense: 'gain',
    players: ['a', 'b', 'c'],
    missing: 'ignore',
    order: 'dictionary',
    values: [1, null, 9, 4, 2, null, 3],
  },
].map((file) => ({ name: file.kind, game: { format: 'costshare/1', ...file } }));

describe.each(['json', 'csv', 'xlsx'])('through %s', (format) => {
  const again = async (file) => read(await exportGame(file, format));

  test.each([...PUBLISHED, ...OTHERS, { name: 'awkward', game: AWKWARD }])(
    '$name',
    async ({ game }) => {
      const sorted = (file) => {
        const order = (file.players ?? []).map((player) => player.name ?? player);
        const inOrder = (members) => order.filter((name) => members.includes(name));
        const coalitions = file.coalitions?.map((row) => ({
          ...row,
          members: inOrder(row.members),
        }));
        return exactly({ ...file, coalitions });
      };
      expect(sorted(await again(game))).toEqual(sorted(game));
    },
  );

  test('any names and any digits', async () => {
    const piece = fc.constantFrom(
      ...'=+-@\'",;|\t\n\r #[]{}aA1é\u0001\ud800',
      '_x0041_',
      'true',
      'constructor',
    );
    const name = fc
      .array(piece, { minLength: 1, maxLength: 4 })
      .map((p) => p.join(''))
      .filter((n) => n.trim());
    const amount = fc
      .tuple(fc.bigInt(-(10n ** 20n), 10n ** 20n), fc.constantFrom('', '.125', '.10', '/7', 'e-9'))
      .map((p) => p.join(''));
    const property = fc.asyncProperty(
      fc.uniqueArray(name, { minLength: 2, maxLength: 2 }),
      fc.array(amount, { minLength: 3, maxLength: 3 }),
      async (players, values) => {
        const file = {
          format: 'costshare/1',
          kind: 'table',
          sense: 'cost',
          players,
          order: 'binary',
          values,
        };
        expect(tableText(await again(file))).toBe(tableText(file));
      },
    );
    await fc.assert(property, { seed: 9, numRuns: format === 'csv' ? 400 : 60 });
  });
});

test('no cell of a converted file starts a formula', async () => {
  const text = Buffer.from(await exportGame(AWKWARD, 'csv')).toString();
  expect(text).not.toMatch(/(^|,)"?=/m);
});

describe('a template', () => {
  const sheetsOf = async (bytes) =>
    Object.fromEntries(
      (await readXlsxFile(Buffer.from(bytes))).map(({ sheet, data }) => [sheet, data]),
    );

  test('imports once it is filled in, in any order of rows', async () => {
    const blank = await templateWorkbook(['Ash', 'Birch'], { sense: 'gain', unit: 'EUR' });
    expect((await outcomeOf(blank)).message).toMatch(/Row 2: .*"Ash" is blank/);
    const sheets = await sheetsOf(blank);
    expect(sheets.Groups).toEqual([
      ['group', 'gain'],
      ['Ash', null],
      ['Birch', null],
      ['Ash + Birch', null],
    ]);
    sheets.Groups.splice(1, 3, ['Ash + Birch', '7,5'], ['Ash', 4], ['Birch', 1.234]);
    const file = await read(await workbook(sheets));
    expect([file.unit, tableText(file)]).toEqual([
      'EUR',
      'gain Ash=4 Birch=617/500 Ash+Birch=15/2',
    ]);
  });

  test('on the command line, and converted', async () => {
    const [blank, out] = [scratch('blank.csv'), scratch('filled.game.json')];
    expect((await costshare(['template', blank, '--names', 'A, B'])).code).toBe(0);
    const filled = scratch('filled.csv', readFileSync(blank, 'utf8').replace(/,$/gm, ',3'));
    expect((await costshare(['convert', filled, out])).code).toBe(0);
    expect(tableText(JSON.parse(readFileSync(out, 'utf8')))).toBe('cost A=3 B=3 A+B=3');
    expect((await costshare(['convert', filled, scratch('out.doc')])).code).toBe(2);
  });
});
