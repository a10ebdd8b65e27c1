import { expect, test } from 'vitest';
import { InputError, LimitError } from '../../app/errors';
import { readNpyValues } from '../../app/formats/npy';
import { streamTable } from '../../app/formats/value-stream/index';
import { groupOf } from '../../app/game/group';
import { buildGame } from '../../app/kinds/index';
import { parseAmount } from '../../app/numbers/amount';
import { Random } from '../../app/numbers/random';
import { scratch } from '../support/cli';
import { tableFile } from '../support/games';
import { npyFile } from '../support/npy';

const BINARY_COST = { order: 'binary', sense: 'cost' };
const stream = (content, options = BINARY_COST) => streamTable(scratch('list', content), options);
const costs = (game, step = 1) =>
  Array.from(
    { length: Math.ceil((2 ** game.size - 1) / step) },
    (_, k) => `${game.cost(groupOf(2 ** game.size - 1 - k * step))}`,
  ).reverse();

test.each([
  ['<f8', Float64Array.of(21.95, -5, 0.1), ['439/20', '-5', '1/10']],
  ['>f8', Float64Array.of(0, 4, 5, 2 ** 70), ['4', '5', `${2n ** 70n}`]],
  ['<f8', Float64Array.of(1 / 3, 0.5, 1), ['6004799503160661/18014398509481984', '1/2', '1']],
  ['<f4', Float32Array.of(0.1, 2.25, 3), ['1/10', '9/4', '3']],
  [
    '<i8',
    BigInt64Array.of(2n ** 62n + 1n, -(2n ** 53n) - 1n, -7n),
    [`${2n ** 62n + 1n}`, '-9007199254740993', '-7'],
  ],
  ['>u8', BigUint64Array.of(2n ** 64n - 1n, 0n, 1n), [`${2n ** 64n - 1n}`, '0', '1']],
  ['<i4', Int32Array.of(-4, 5, 7), ['-4', '5', '7']],
  ['|u1', Uint8Array.of(4, 5, 255), ['4', '5', '255']],
])('a .npy file of %s is read exactly, streamed or whole', (descr, items, expected) => {
  const bytes = npyFile(items, descr);
  expect(costs(stream(bytes))).toEqual(expected);
  expect(
    readNpyValues(bytes)
      .slice(-3)
      .map((value) => `${parseAmount(value)}`),
  ).toEqual(expected);
});

test.each([
  [npyFile(Float64Array.of(1, NaN, 3)), InputError, 'Value 2 of the .npy file is NaN'],
  [npyFile(Float64Array.of(1, 1e200, 3)), LimitError, 'outside the range'],
  [npyFile(Float64Array.of(1, 2, 3, 4, 5)), InputError, '5 values is no table'],
  [npyFile(Float64Array.of(1, 2, 3, 4)), InputError, 'must be 0'],
  [npyFile(Float64Array.of(1, 2, 3)).subarray(0, 140), InputError, 'should hold 3 values'],
  [npyFile(Float64Array.of(0, 2, 3, 4), '<f8', '(2, 2)'), InputError, '2 by 2'],
  [npyFile(Float64Array.of(1, 2, 3), '|O'), InputError, 'Python objects'],
  [npyFile(Float64Array.of(1), '<f8', `(${2 ** 27 - 1},)`), LimitError, 'up to 26 players'],
])('bad .npy file %# is refused with its cause', (bytes, type, message) => {
  expect(() => stream(bytes)).toThrow(type);
  expect(() => stream(bytes)).toThrow(message);
});

const random = new Random(17);
const COUNT = 2 ** 16 - 1;

test.each([
  ['size-lex', 'gain', () => random.integer(-999, 999)],
  ['dictionary', 'cost', () => (random.float() * 100).toFixed(random.integer(0, 3))],
  ['size-binary', 'gain', () => (random.float() * 100).toExponential(18)],
  [
    'binary',
    'cost',
    () =>
      random.float() < 0.5
        ? `${10n ** 30n + BigInt(random.integer(0, 9))}`
        : `${random.integer(1, 99)}/7`,
  ],
])('a long text in %s order equals the same values in a game file', (order, sense, amount) => {
  const values = Array.from({ length: COUNT }, amount);
  const streamed = stream(`\uFEFF# a comment\r\n\r\n ${values.join(' \r\n')}`, { order, sense });
  expect(costs(streamed, 7)).toEqual(costs(buildGame(tableFile(values, { order, sense })), 7));
});

test('a long .npy file crosses its pieces in any order', () => {
  const values = Array.from({ length: COUNT }, () => random.integer(0, 999));
  for (const order of ['binary', 'size-lex']) {
    const streamed = stream(npyFile(Float64Array.from(values)), { order, sense: 'gain' });
    expect(costs(streamed, 7)).toEqual(
      costs(buildGame(tableFile(values, { order, sense: 'gain' })), 7),
    );
  }
});

test('a long text names its bad line, and other forms are left to the importer', () => {
  const lines = Array(COUNT).fill('123.5');
  expect(stream(lines.join(';'))).toBeNull();
  lines[50_000] = '12,5';
  expect(() => stream(lines.join('\n'))).toThrow('line 50001: "12,5" is not an amount');
});
