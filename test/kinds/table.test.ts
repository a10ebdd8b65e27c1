import { describe, expect, test } from 'vitest';
import { InputError, LimitError } from '../../app/errors';
import { groupOf } from '../../app/game/group';
import { buildGame, kindOf } from '../../app/kinds/index';
import { masksInOrder } from '../../app/kinds/table/orders';
import { Random } from '../../app/numbers/random';
import { solve } from '../../app/solve';
import { bruteNucleolus } from '../support/brute-force';
import { tableFile } from '../support/games';

const ORDERS = {
  binary: 'a b ab c ac bc abc d ad bd abd cd acd bcd abcd',
  'size-lex': 'a b c d ab ac ad bc bd cd abc abd acd bcd abcd',
  'size-binary': 'a b c d ab ac bc ad bd cd abc abd acd bcd abcd',
  dictionary: 'a ab abc abcd abd ac acd ad b bc bcd bd c cd d',
};
const letters = (mask) =>
  groupOf(mask)
    .map((i) => 'abcdef'[i])
    .join('');

/** `{ ab: 7 }` lists a and b together at 7. */
function listed(amounts, rest = {}) {
  const players = [...new Set(Object.keys(amounts).join(''))].sort();
  const coalitions = Object.entries(amounts).map(([members, value]) => ({
    members: [...members],
    value,
  }));
  return { format: 'costshare/1', kind: 'table', sense: 'cost', players, coalitions, ...rest };
}

describe.each(Object.keys(ORDERS))('the %s order', (order) => {
  const masks = [...masksInOrder(order, 4)];

  test('runs through the groups as stated', () =>
    expect(masks.map(letters).join(' ')).toBe(ORDERS[order]));

  test('gives each group its amount, with or without a leading 0', () => {
    for (const values of [masks, [0, ...masks]]) {
      const game = buildGame(tableFile(values, { order, sense: 'gain' }));
      for (const mask of masks) expect(game.cost(groupOf(mask)).toNumber()).toBe(-mask);
    }
  });

  test('keeps its meaning when a player leaves', () => {
    const file = tableFile([0, ...masks], { order });
    const rest = buildGame(kindOf(file).without(file, 'b'));
    expect([[0], [1], [2], [0, 2], [0, 1, 2]].map((group) => rest.cost(group).toNumber())).toEqual([
      1, 4, 8, 9, 13,
    ]);
  });
});

test.each([
  [{ format: 'costshare/2' }, 'format: "costshare/2" needs a newer version'],
  [{ kind: 'tabel' }, 'kind: must be one of'],
  [{ sense: undefined }, 'sense: is missing'],
  [{ players: ['a', 'a'] }, 'players[1]: "a" is also the name of players[0]'],
  [{ players: ['a', { name: ' ' }] }, 'players[1].name: the name is blank'],
  [{ players: ['a', 'c'] }, 'coalitions[1].members[0]: "b" is not a player'],
  [listed({ a: 1, b: '', ab: 2 }), 'coalitions[1].value: the amount is blank'],
  [listed({ a: 1, b: null, ab: 2 }), 'coalitions[1].value: "b" has no amount'],
  [listed({ a: 1, b: '1,5', ab: 2 }), 'coalitions[1].value: "1,5" is not an amount'],
  [listed({ a: 1, b: 1, ab: 2, ba: 3 }), 'is listed twice, with another amount at coalitions[2]'],
  [listed({ a: 1, b: 1, aab: 2 }), 'coalitions[2].members: "a" is named twice'],
  [listed({ a: 1, b: 1, c: 1, abc: 2 }), '"a + b" and 2 more groups have no amount'],
  [listed({ a: 1, ab: 2 }, { missing: 'ignore' }), '"b" has no amount of its own'],
  [listed({ a: 1, b: 2 }, { missing: 'best-split' }), 'the group of all players has no amount'],
  [{ coalitions: undefined, values: [1, 2, 3] }, 'order: is missing'],
  [{ coalitions: undefined, values: [1, 2], order: 'binary' }, 'values: 2 players need 3 amounts'],
  [{ coalitions: undefined, values: [1, 2, 3, 4], order: 'binary' }, 'values[0]'],
])('bad table %#: the error names the place', (change, message) => {
  const build = () => buildGame({ ...listed({ a: 4, b: 5, ab: 7 }), ...change });
  expect(build).toThrow(InputError);
  expect(build).toThrow(message);
});

test('a table of too many players points to the compact kinds', () => {
  const players = Array.from({ length: 27 }, (_, i) => `p${i}`);
  const build = () => buildGame({ ...tableFile([1]), players });
  expect(build).toThrow(LimitError);
  expect(build).toThrow(/26 players.*network/);
});

describe('incomplete tables', () => {
  function sparse(random, size, amount) {
    const masks = [...Array(2 ** size).keys()].slice(1);
    const kept = masks.filter(
      (mask) => !(mask & (mask - 1)) || mask === 2 ** size - 1 || random.float() < 0.3,
    );
    return Object.fromEntries(kept.map((mask) => [letters(mask), amount(mask)]));
  }

  test.each([1n, 10n ** 30n])('best-split takes the cheapest partition (times %s)', (factor) => {
    const random = new Random(13);
    for (let round = 0; round < 10; round++) {
      const amounts = sparse(
        random,
        6,
        (mask) => BigInt(random.integer(1, 9 * letters(mask).length)) * factor + 1n,
      );
      const cheapest = (rest) =>
        rest === ''
          ? 0n
          : Object.keys(amounts)
              .filter(
                (part) => part[0] === rest[0] && [...part].every((name) => rest.includes(name)),
              )
              .map(
                (part) =>
                  amounts[part] +
                  cheapest([...rest].filter((name) => !part.includes(name)).join('')),
              )
              .reduce((a, b) => (a < b ? a : b));
      const texts = Object.fromEntries(
        Object.entries(amounts).map(([key, value]) => [key, `${value}`]),
      );
      const game = buildGame(listed(texts, { missing: 'best-split' }));
      for (let mask = 1; mask < 64; mask++) {
        expect(`${game.cost(groupOf(mask))}`).toBe(
          `${amounts[letters(mask)] ?? cheapest(letters(mask))}`,
        );
      }
    }
  });

  test('with ignore, only the listed groups object', async () => {
    const random = new Random(14);
    for (let round = 0; round < 20; round++) {
      const game = buildGame(
        listed(
          sparse(random, 5, () => random.integer(5, 20)),
          { missing: 'ignore' },
        ),
      );
      const { shares } = await solve(game);
      expect(shares.map(({ exact }) => exact)).toEqual(bruteNucleolus(game).map(String));
    }
  });

  test('with ignore, a short list may have many players', async () => {
    const players = Array.from({ length: 60 }, (_, i) => `p${i}`);
    const coalitions = [
      ...players.map((name, i) => ({ members: [name], value: 10 + i })),
      { members: players, value: 2310 },
    ];
    const { shares, status } = await solve(
      buildGame(listed({}, { players, coalitions, missing: 'ignore' })),
    );
    expect(status).toBe('proved');
    expect(shares.map(({ exact }) => exact)).toEqual(players.map((_, i) => `${9 + i}`));
  });
});
