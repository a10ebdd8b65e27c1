import { describe, expect, test } from 'vitest';
import { InputError, LimitError } from '../../app/errors';
import { everyone } from '../../app/game/group';
import { playerNames } from '../../app/game/parties';
import { buildGame, kindOf } from '../../app/kinds/index';
import { parseAmount } from '../../app/numbers/amount';
import { Random } from '../../app/numbers/random';
import { solve } from '../../app/solve';
import { AMOUNTS, KIND_FILES } from '../support/kinds';

const game = (kind, rest) => buildGame({ format: 'costshare/1', kind, ...rest });
const withKey = (key, amounts) =>
  amounts.map((amount, i) => ({ name: 'abcdef'[i], [key]: amount }));
const plant = (facility, demands = [10, 30]) => ({
  players: withKey('demand', demands),
  facilities: [{ name: 'Plant', curve: [], ...facility }],
});
const pair = (from, to, value = 1) => ({ from, to, value });
const exactShares = async (built, options = {}) =>
  (await solve(built, options)).shares.map(({ exact }) => exact).join(' ');

describe('bad input', () => {
  test.each([
    [
      'facilities',
      plant({
        curve: [
          [10, 50],
          [20, 60],
          [30, 90],
        ],
      }),
      /^facilities\[0\]\.curve\[2\]: .*"Plant" is not concave.* from 1 to 3 .*\(30, 90\)/,
    ],
    [
      'facilities',
      plant({
        curve: [
          [10, 50],
          [10, 60],
        ],
      }),
      /curve\[1\]: .*larger demand/,
    ],
    ['facilities', plant({ curve: [[0, 5]] }), /curve\[0\]: .*"fixed"/],
    ['facilities', plant({ curve: [[1, 2, 3]] }), /curve\[0\]: must be \[demand, cost\]/],
    ['facilities', plant({ curve: undefined }), /curve: "Plant" needs a curve/],
    [
      'facilities',
      plant({ curve: { coefficient: 1, exponent: 1.2 } }),
      /curve\.exponent: .*"Plant".*concave/,
    ],
    ['facilities', plant({ users: ['a', 'z'] }), /users\[1\]: "z" is not a player/],
    ['facilities', plant({ users: ['a', 'a'] }), /users: "a" is named twice/],
    ['facilities', plant({ fixed: -1 }), /fixed: .*must not be negative/],
    ['facilities', plant({}, [1, '']), /^players\[1\]\.demand: .*blank/],
    ['airport', { players: [{ name: 'a', cost: 1, count: 1.5 }] }, /^players\[0\]\.count: .*whole/],
    ['airport', { players: [{ name: 'a', cost: 1, count: 0 }] }, /^players\[0\]\.count/],
    ['airport', { players: ['a'] }, /^players\[0\]\.cost: .*missing/],
    ['bankruptcy', { estate: -1, players: withKey('claim', [1]) }, /^estate: /],
    ['voting', { quota: 0, players: withKey('weight', [1]) }, /^quota: .*above 0/],
    ['voting', { quota: 1, players: withKey('weight', [1, -1]) }, /^players\[1\]\.weight: .*"b"/],
    [
      'assignment',
      { players: withKey('side', ['buyer', 'buyer']), pairs: [pair('a', 'b')] },
      /^pairs\[0\]: .*both buyers/,
    ],
    ['assignment', { players: ['a'], pairs: [] }, /^players\[0\]\.side/],
    ['matching', { players: ['a'], pairs: [pair('a', 'a')] }, /^pairs\[0\]\.to: .*itself/],
    ['matching', { players: ['a', 'b'], pairs: [pair('a', 'b', -1)] }, /^pairs\[0\]\.value/],
  ])('%s, case %#', (kind, rest, message) => {
    expect(() => game(kind, rest)).toThrow(InputError);
    expect(() => game(kind, rest)).toThrow(message);
  });

  test('counts and knapsack states are limited', async () => {
    expect(() => game('airport', { players: [{ name: 'a', cost: 1, count: '1e30' }] })).toThrow(
      LimitError,
    );
    const file = KIND_FILES.voting(new Random(1), 60, (random) => random.integer(1, 1e9));
    await expect(solve(buildGame({ ...file, quota: 15e9 }))).rejects.toThrow(LimitError);
  });
});

describe('worked cases', () => {
  test('a curve runs from (0, 0), and its last slope continues', () => {
    const built = game(
      'facilities',
      plant(
        {
          fixed: 7,
          curve: [
            [0, 0],
            [5, 20],
            [20, 50],
          ],
        },
        [0, 10, 30],
      ),
    );
    const costs = [[], [0], [1], [2], [0, 1, 2]].map((group) => `${built.cost(group)}`);
    expect(costs).toEqual(['0', '7', '37', '77', '97']);
  });

  test('a power is numerical, unless its exponent is 1', async () => {
    const curved = (exponent) =>
      game('facilities', plant({ curve: { coefficient: 2, exponent } }, [9, 16]));
    const { status, shares, tolerance } = await solve(curved(0.5));
    expect(status).toBe('numerical');
    expect(Math.abs(shares[0].value - 4)).toBeLessThanOrEqual(tolerance);
    expect(await exactShares(curved(1))).toBe('18 32');
  });

  test.each([
    ['bankruptcy', { estate: 0, players: withKey('claim', [1, 2]) }, '0 0'],
    ['bankruptcy', { estate: 3, players: withKey('claim', [1, 0, 2]) }, '1 0 2'],
    ['bankruptcy', { estate: 9, players: withKey('claim', [4]) }, '9'],
    ['voting', { quota: 9, players: withKey('weight', [1, 2, 3]) }, '0 0 0'],
    ['voting', { quota: 6, players: withKey('weight', [1, 6, 3]) }, '0 1 0'],
    ['voting', { quota: 0.8, players: withKey('weight', [0.1, 0.7, 0]) }, '1/2 1/2 0'],
    ['airport', { players: [{ name: 'a', cost: 10, count: 4 }] }, '5/2'],
    [
      'matching',
      { players: ['a', 'b', 'c'], pairs: [pair('a', 'b', 4), pair('b', 'a', 6)] },
      '3 3 0',
    ],
    ['matching', { players: ['a', 'b'], pairs: [] }, '0 0'],
    ['facilities', { players: withKey('demand', [1, 2]), facilities: [] }, '0 0'],
  ])('%s, case %#', async (kind, rest, shares) => {
    expect(await exactShares(game(kind, rest))).toBe(shares);
  });

  test('an estate above the claims has only a prenucleolus', async () => {
    const rich = game('bankruptcy', { estate: 10, players: withKey('claim', [1, 5]) });
    await expect(solve(rich)).rejects.toThrow(/4 more than all claims/);
    expect(await exactShares(rich, { rule: 'prenucleolus' })).toBe('3 7');
  });
});

describe.each(Object.keys(KIND_FILES))('editing a %s file', (kind) => {
  const file = KIND_FILES[kind](new Random(5), 6, AMOUNTS.whole);

  test('each input has a label of its own, and an amount at its place', () => {
    const inputs = kindOf(file).inputs(file);
    expect(new Set(inputs.map(({ label }) => label)).size).toBe(inputs.length);
    for (const { place } of inputs) {
      expect(parseAmount(place.reduce((part, key) => part[key], file)).sign).not.toBe(-1);
    }
  });

  test('a player can leave', () => {
    const [before, { name }] = [structuredClone(file), file.players[0]];
    const [whole, rest] = [buildGame(file), buildGame(kindOf(file).without(file, name))];
    const staying = everyone(whole.size).slice(whole.parties[0].count);
    expect(playerNames(rest)).toEqual(staying.map((i) => playerNames(whole)[i]));
    // A claim that is withdrawn no longer counts against the others.
    const expected = whole.cost(kind === 'bankruptcy' ? everyone(whole.size) : staying);
    expect(rest.cost(everyone(rest.size))).toEqual(expected);
    expect(file).toEqual(before);
  });
});
