import { describe, expect, test } from 'vitest';
import { readPastedCells } from '../../app/formats/paste';
import { amountMark, doubtAboutPoint, roughAmount } from '../../renderer/editors/amounts';
import { copyBlock, planPaste } from '../../renderer/editors/grid/clipboard';
import { destination, neighbour, within } from '../../renderer/editors/grid/range';
import { filterSheet } from '../../renderer/editors/grid/sheet';
import { namesReader } from '../../renderer/editors/names';
import { playerSheet } from '../../renderer/editors/players/sheet';
import { tableSheet } from '../../renderer/editors/table/sheet';
import { cellAt, game, paste, textsOf } from './support';

const claims = (...players) =>
  playerSheet(
    game({
      kind: 'bankruptcy',
      estate: 10,
      players: players.map(([name, claim]) => ({ name, claim })),
    }),
    [],
  );
const amountsAfter = (text) => paste(claims(), 0, 1, text).players.map(({ claim }) => claim);

describe('pasting', () => {
  test('reads decimal commas, thousands and currency signs', () => {
    expect(amountsAfter('1.234,50 €\r\n18,5\r\n1.234\r\n')).toEqual(['1234.50', '18.5', '1234']);
    expect(amountsAfter('$1,234.50\n1,234\n1/3')).toEqual(['1234.50', '1234', '1/3']);
  });

  test('keeps and marks what is no amount, or reads two ways', () => {
    expect(amountsAfter('1,234\nn/a')).toEqual(['1,234', 'n/a']);
    expect(amountMark('1,234', 'any sign').message).toBe(
      '"1,234" reads two ways: type 1234 or 1.234.',
    );
    expect(claims(['Ash', 'n/a']).cell(0, 1).mark.level).toBe('error');
    expect(claims(['Ash', '-1']).cell(0, 1).mark.level).toBe('error');
    expect(claims(['Ash', '']).cell(0, 1).mark.level).toBe('blank');
  });

  test('warns users of the decimal comma about a point that may part thousands', () => {
    expect(doubtAboutPoint(['1.234', '5'], 'de')).toContain('1.234');
    expect(doubtAboutPoint(['1.234', '5.5'], 'de')).toBeUndefined();
    expect(doubtAboutPoint(['1.234'], 'en')).toBeUndefined();
  });

  test('adds rows, and drops a header and empty lines', () => {
    const { players } = paste(claims(['Ash', 1]), 1, 0, 'Name\tClaim\nBirch\t2\n\t\nCedar\t3\n');
    expect(players.map(Object.values)).toEqual([
      ['Ash', 1],
      ['Birch', '2'],
      ['Cedar', '3'],
    ]);
  });

  test('fills a selection with a single cell', () => {
    const sheet = claims(['Ash', 1], ['Birch', 2]);
    const { changes } = planPaste(sheet, [['7,5']], { top: 0, bottom: 2, left: 1, right: 1 });
    expect(sheet.write(changes).players.map(({ claim }) => claim)).toEqual(['7.5', '7.5']);
  });

  test('counts the cells that have no place', () => {
    const file = game({ kind: 'table', players: ['A'], order: 'binary', values: [1] });
    const plan = planPaste(tableSheet(file), [['4', 'x'], ['5']], cellAt(0, 1));
    expect(plan).toMatchObject({ changes: [{ row: 0, column: 1, text: '4' }], leftOut: 2 });
  });
});

test('a copied block pastes back the same, and holds no formula', () => {
  const sheet = claims(['=1+1', '18.50'], ['the "Mill"', '1/3'], ['-x', '9007199254740993']);
  const text = copyBlock(sheet, { top: 0, left: 0, bottom: 9, right: 1 });
  expect(text).not.toMatch(/^[=+\-@]/m);
  expect(readPastedCells(text)).toEqual(textsOf(sheet));
});

test('a filtered sheet changes the rows that it shows', () => {
  const sheet = filterSheet(claims(['Ash', 1], ['Birch', 2], ['Cedar', 3]), [2]);
  expect([sheet.rowNumber(0), textsOf(sheet)]).toEqual([3, [['Cedar', '3']]]);
  expect(paste(sheet, 0, 1, '9').players.map(({ claim }) => claim)).toEqual([1, 2, '9']);
  expect(sheet.remove([0]).players).toHaveLength(2);
});

test('keys move as in a spreadsheet', () => {
  const extent = { rows: 100, columns: 3 };
  const after = (key, far = false) =>
    Object.values(within(destination(key, far, { row: 50, column: 1 }, 20), extent));
  expect(after('ArrowDown')).toEqual([51, 1]);
  expect(after('ArrowUp', true)).toEqual([0, 1]);
  expect(after('PageDown')).toEqual([70, 1]);
  expect(after('Home')).toEqual([50, 0]);
  expect(after('End', true)).toEqual([99, 2]);
  expect(neighbour({ row: 4, column: 2 }, 1, extent)).toEqual({ row: 5, column: 0 });
  expect(neighbour({ row: 0, column: 0 }, -1, extent)).toBeNull();
});

test.each([
  [['Ash', 'Birch'], '{ash, BIRCH}', ['Ash', 'Birch']],
  [['Ash', 'Birch'], 'Ash + Oak +', ['Ash', 'Oak']],
  [['Smith, J.', 'Smith', 'R+D'], 'Smith, J. + R+D; Smith', ['Smith, J.', 'R+D', 'Smith']],
  [['A', 'B', 'C'], 'ca', ['C', 'A']],
  [['A', 'B', 'C'], 'AX', ['AX']],
  [['__proto__'], '__proto__ + constructor', ['__proto__', 'constructor']],
])('among %j, "%s" is %j', (players, text, names) => {
  expect(namesReader(players)(text)).toEqual(names);
});

test('only what the engine reads as an amount has a rough value', () => {
  expect([2, '-2.5', '1/4', { rawJSON: '1e3' }].map(roughAmount)).toEqual([2, -2.5, 0.25, 1000]);
  expect(['', ' ', null, '0x10', 'Infinity', '1/0'].map(roughAmount)).toEqual(Array(6).fill(NaN));
});
