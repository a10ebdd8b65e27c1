import { describe, expect, test } from 'vitest';
import { playerName } from '../../app/game/file';
import { buildGame } from '../../app/kinds';
import { blankGame } from '../../renderer/editors/blank';
import { curveShape, facilitySheet } from '../../renderer/editors/forms/facilities';
import { linkSheet } from '../../renderer/editors/graph/sheet';
import {
  playersOf,
  removeAttribute,
  removePlayers,
  rename,
} from '../../renderer/editors/players/edits';
import { followRenames } from '../../renderer/editors/players/proposals';
import { attributeKeys, playerSheet } from '../../renderer/editors/players/sheet';
import { isEditable } from '../../renderer/import/editable';
import { game, paste, textsOf, type } from './support';

const link = (from, to, amount) => ({ from, to, ...amount });
const each = (key, ...amounts) => amounts.map((amount, k) => ({ name: 'abc'[k], [key]: amount }));
const GAMES = [
  {
    kind: 'table',
    sense: 'cost',
    players: ['a', { name: 'b', population: 2 }, 'c'],
    coalitions: ['a', 'b', 'c', 'ab', 'ac', 'bc', 'abc'].map((names, k) => ({
      members: [...names],
      value: 5 + k,
    })),
  },
  {
    kind: 'network',
    source: 's',
    routing: 'shared',
    edges: [link('s', 'a', { cost: 3 }), link('a', 'b', { cost: 1 }), link('a', 'c', { cost: 2 })],
    positions: [{ node: 'a', x: 1, y: 2 }],
  },
  {
    kind: 'facilities',
    players: each('demand', 1, 2, 3),
    facilities: [
      {
        name: 'plant',
        fixed: 10,
        curve: [
          [2, 4],
          [4, 6],
        ],
      },
      { name: 'pipe', users: ['a'], curve: [[1, 1]] },
      { name: 'main', users: ['a', 'b'], curve: [[1, 3]] },
    ],
  },
  { kind: 'airport', players: each('cost', 1, 2, 3) },
  { kind: 'bankruptcy', estate: 4, players: each('claim', 1, 2, 3) },
  { kind: 'voting', quota: 3, players: each('weight', 1, 2, 3) },
  {
    kind: 'assignment',
    players: each('side', 'buyer', 'buyer', 'seller'),
    pairs: [link('a', 'c', { value: 3 }), link('b', 'c', { value: 2 })],
  },
  {
    kind: 'matching',
    players: ['a', 'b', 'c'],
    pairs: [link('a', 'b', { value: 3 }), link('b', 'c', { value: 2 })],
  },
].map(game);

const GROUPS = [[0], [1], [2], [0, 1], [0, 2], [1, 2], [0, 1, 2]];
const costs = (file, groups = GROUPS) => groups.map((group) => `${buildGame(file).cost(group)}`);
const names = (file) => playersOf(file).map(playerName);

describe.each(GAMES)('in a game of kind $kind', (file) => {
  test('renaming changes no cost, and can be reversed', () => {
    const renamed = paste(playerSheet(file, []), 0, 0, 'b\n__proto__');
    expect(names(renamed)).toEqual(['b', '__proto__', 'c']);
    expect(costs(renamed)).toEqual(costs(file));
    expect(paste(playerSheet(renamed, []), 0, 0, 'a\nb')).toEqual(file);
  });

  test('a blank or a taken name is refused', () => {
    expect(() => type(playerSheet(file, []), 0, 0, 'b')).toThrow('"b" is taken');
    expect(() => type(playerSheet(file, []), 3, 0, 'b')).toThrow('"b" is taken');
    expect(() => type(playerSheet(file, []), 0, 0, '')).toThrow('blank');
  });

  test('removing a player leaves a valid game of the others', () => {
    const rest = playerSheet(file, []).remove([0]);
    expect(buildGame(rest).parties.map(({ name }) => name)).toEqual(['b', 'c']);
    if (file.kind === 'bankruptcy') return;
    expect(costs(rest, [[0], [1], [0, 1]])).toEqual(costs(file, [[1], [2], [1, 2]]));
  });

  test('attributes come and go without changing the game', () => {
    const sheet = playerSheet(file, ['__proto__']);
    const next = paste(sheet, 0, sheet.columns.length - 1, '1,5\n\n3');
    expect(attributeKeys(next)).toContain('__proto__');
    const column = textsOf(playerSheet(next, ['__proto__'])).map((cells) => cells.at(-1));
    expect(column).toEqual(['1.5', '', '3']);
    expect(costs(next)).toEqual(costs(file));
    expect(attributeKeys(removeAttribute(next, '__proto__'))).toEqual(attributeKeys(file));
  });

  test('it and the blank game can be edited, and a malformed one cannot', () => {
    expect([file, blankGame(file.kind)].map(isEditable)).toEqual([true, true]);
    expect(isEditable({ ...file, players: [null] })).toBe(false);
    expect(isEditable({ ...file, kind: 'constructor' })).toBe(false);
  });
});

test('a pasted list of the same players in another order is matched by name', () => {
  const next = paste(playerSheet(GAMES[0], ['population']), 0, 0, 'c\t30\na\t10\nb\t20');
  expect(textsOf(playerSheet(next, ['population'])).join(' ')).toBe('a,10 b,20 c,30');
  expect(next.coalitions).toBe(GAMES[0].coalitions);
});

test("a network's source and junctions are renamed too, and keep their names to themselves", () => {
  const file = removePlayers(GAMES[1], ['a']);
  const next = rename(file, new Map(Object.entries({ s: 'well', a: 'tee' })));
  expect(next).toMatchObject({ source: 'well', positions: [{ node: 'tee' }] });
  expect(next.edges[0]).toEqual({ from: 'well', to: 'tee', cost: 3 });
  expect(() => rename(file, new Map([['b', 'a']]))).toThrow('taken');
});

test('proposed splits follow a change of name, and nothing else', () => {
  const [file] = GAMES;
  const shares = (...players) => players.map((player, k) => ({ player, amount: `${k}` }));
  const proposals = [{ name: 'Offer', shares: shares('a', 'b', 'c') }];
  const renamed = paste(playerSheet(file, []), 0, 0, 'b\na\nx\ny');
  expect(followRenames(proposals, file, renamed)[0].shares).toEqual(shares('b', 'a', 'x'));
  expect(followRenames(proposals, file, removePlayers(file, ['a']))).toBe(proposals);
  const rerouted = type(linkSheet(GAMES[1]), 0, 1, 'c');
  expect(followRenames(proposals, GAMES[1], rerouted)).toBe(proposals);
});

describe('facilities', () => {
  test('cleared users mean everyone', () => {
    const sheet = facilitySheet(GAMES[2]);
    expect(type(sheet, 1, 1, '').facilities[1]).toEqual({ name: 'pipe', curve: [[1, 1]] });
    expect(type(sheet, 0, 1, 'B, c').facilities[0].users).toEqual(['b', 'c']);
  });

  test('the plot starts at the fixed cost and runs on to the whole demand', () => {
    expect(curveShape(GAMES[2], 0).line.join(' ')).toBe('0,10 2,14 4,16 6,18');
    const facilities = [
      { name: 'f', users: ['a', 'c'], curve: { coefficient: 3, exponent: '1/2' } },
    ];
    expect(curveShape({ ...GAMES[2], facilities }, 0).line.at(-1)).toEqual([4, 6]);
    expect(curveShape(blankGame('facilities'), 0)).toBeNull();
  });
});
