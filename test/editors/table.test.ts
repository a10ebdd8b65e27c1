import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ORDERS } from '../../app/game/file';
import { buildGame } from '../../app/kinds';
import { addPlayers, removePlayers } from '../../renderer/editors/players/edits';
import { unlistedGroups, withAllGroups } from '../../renderer/editors/table/edits';
import { tableRows } from '../../renderer/editors/table/groups';
import { groupLabeller } from '../../renderer/editors/table/labels';
import { tableSheet } from '../../renderer/editors/table/sheet';
import { betterSplit } from '../../renderer/editors/table/splits';
import { game, textsOf, type } from './support';

const table = (keys) => game({ kind: 'table', sense: 'cost', ...keys });
const listed = (players, amounts, more = {}) =>
  table({
    players: [...players],
    coalitions: Object.entries(amounts).map(([names, value]) => ({ members: [...names], value })),
    ...more,
  });
const byGroup = (file) => Object.fromEntries(textsOf(tableSheet(file)));

describe.each(ORDERS)('values in %s order', (order) => {
  const values = Array.from({ length: 15 }, (_, k) => k + 1);
  const file = table({ players: [...'abcd'], order, values: [0, ...values] });

  test('each row shows what the engine reads for its group', () => {
    const engine = buildGame(file);
    for (const [group, amount] of textsOf(tableSheet(file))) {
      const members = group.split(' + ').map((name) => 'abcd'.indexOf(name));
      expect(engine.cost(members).toString()).toBe(amount);
    }
  });

  test('groups keep their amounts when players come and go', () => {
    const grown = Object.entries(byGroup(addPlayers(file, ['e', 'f'])));
    expect(grown).toHaveLength(63);
    expect(Object.fromEntries(grown.filter(([, text]) => text !== ''))).toEqual(byGroup(file));
    const withoutB = Object.entries(byGroup(file)).filter(([group]) => !group.includes('b'));
    expect(byGroup(removePlayers(file, ['b']))).toEqual(Object.fromEntries(withoutB));
  });

  test('a cleared cell is blank, and the leading 0 stays', () => {
    expect(type(tableSheet(file), 0, 1, '').values).toEqual([0, null, ...values.slice(1)]);
  });
});

describe('a list of groups', () => {
  const file = listed('ab', { a: 4, b: { rawJSON: '5.10' }, ab: 7 }, { author: 'kept' });

  test('an edit keeps the other rows, typed text and unknown keys', () => {
    const next = type(tableSheet(file), 2, 1, '7.50');
    expect(next.coalitions[1]).toBe(file.coalitions[1]);
    expect([next.author, byGroup(next)]).toEqual(['kept', { a: '4', b: '5.10', 'a + b': '7.50' }]);
  });

  test('a new player brings blank rows, in order of size', () => {
    const rows = textsOf(tableSheet(addPlayers(file, ['c'])));
    expect(
      rows
        .map((cells) => cells.join('='))
        .join(' ')
        .replaceAll(' + ', ''),
    ).toBe('a=4 b=5.10 c= ab=7 ac= bc= abc=');
  });

  test('where groups may be missing, it brings only the rows that are needed', () => {
    const next = addPlayers({ ...file, missing: 'ignore' }, ['c']);
    expect(Object.keys(byGroup(next))).toEqual(['a', 'b', 'a + b', 'c', 'a + b + c']);
    expect(unlistedGroups(next)).toHaveLength(2);
    const sheet = tableSheet(withAllGroups(next));
    const levels = textsOf(sheet).map((_, row) => sheet.cell(row, 1).mark?.level ?? '-');
    expect(levels.join(' ')).toBe('- - - blank blank - -');
  });

  test('an unknown member is kept and marked', () => {
    const sheet = tableSheet(type(tableSheet(file), 3, 0, 'A, oak'));
    expect(sheet.cell(3, 0)).toMatchObject({
      text: 'a + oak',
      mark: { message: '"oak" is not a player.' },
    });
  });
});

test('a group gets the fullest label that fits, and no two get the same', () => {
  const players = [1, 2, 3, 4, 5, 6].map((k) => `Water board of the district number ${k}`);
  const label = groupLabeller(players);
  expect(label(players.slice(0, 1), 300)).toBe(players[0]);
  expect(label(players.slice(0, 2), 300)).toMatch(/^Water.*….* 1 \+ Water.*….* 2$/);
  expect(
    label(
      [5, 0, 1, 2, 4].map((k) => players[k]),
      300,
    ),
  ).toBe('Players 1–3, 5, 6');
  const rows = tableRows(table({ players, order: 'binary', values: Array(63).fill(1) }));
  const labels = Array.from({ length: 63 }, (_, row) => label(rows.members(row), 200));
  expect(new Set(labels).size).toBe(63);
});

test('the editor refuses to list billions of groups', () => {
  const file = table({ players: ['a'], order: 'binary', values: [1] });
  const names = Array.from({ length: 31 }, (_, k) => `p${k}`);
  expect(() => addPlayers(file, names)).toThrow('up to 22 players');
});

describe('groups that do worse than a split', () => {
  test('are those that a search of all two-way splits and of single members finds', () => {
    const amounts = fc.array(fc.integer({ min: -3, max: 12 }), { minLength: 31, maxLength: 31 });
    const property = fc.property(amounts, fc.constantFrom('cost', 'gain'), (values, sense) => {
      const rows = tableRows(table({ players: [...'abcde'], order: 'binary', values }));
      const cost = (mask) => (sense === 'cost' ? 1 : -1) * values[mask - 1];
      for (let mask = 1; mask < 32; mask++) {
        const singles = [1, 2, 4, 8, 16].filter((bit) => bit & mask);
        const splits = [singles.reduce((sum, bit) => sum + cost(bit), 0)];
        for (let part = 1; part < mask; part++) {
          if ((part & mask) === part) splits.push(cost(part) + cost(mask - part));
        }
        expect(betterSplit(rows, sense, mask - 1) !== null).toBe(Math.min(...splits) < cost(mask));
      }
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test.each([
    ['0.1', '0.7', '0.8', undefined],
    ['0.1', '0.2', '0.30000000000000001', '0.3'],
    ['9007199254740992', '1', '9007199254740994', '9007199254740993'],
    ['', '1', '5', undefined],
  ])('are told exactly: %s and %s against %s', (a, b, ab, split) => {
    const { mark } = tableSheet(listed('ab', { a, b, ab })).cell(2, 1);
    expect(mark?.message).toBe(split && `Costs more than a split of itself: ${split} for a and b.`);
  });

  test('are found in groups too large to split in every way', () => {
    const values = Array.from({ length: 4095 }, (_, k) => (k + 1).toString(2).split('1').length);
    values[4094] = 130;
    const rows = tableRows(table({ players: [...'abcdefghijkl'], order: 'binary', values }));
    expect(betterSplit(rows, 'cost', 4094).total.toString()).toBe('14');
    expect(betterSplit(rows, 'cost', 4093)).toBeNull();
  });
});
