import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError, LimitError } from '../../app/errors';
import { formatAmount, parseAmount } from '../../app/numbers/amount';
import { Fraction } from '../../app/numbers/fraction';

fc.configureGlobal({ seed: 1, numRuns: 400 });
const quotient = fc.tuple(fc.bigInt(-(10n ** 25n), 10n ** 25n), fc.bigInt(1n, 10n ** 20n));

test('arithmetic agrees with the schoolbook formulas', () => {
  fc.assert(
    fc.property(quotient, quotient, ([a, b], [c, d]) => {
      const [x, y] = [Fraction.of(a, b), Fraction.of(c, d)];
      expect(x.numerator * b).toBe(a * x.denominator);
      expect(x.add(y)).toEqual(Fraction.of(a * d + c * b, b * d));
      expect(x.sub(x)).toEqual(Fraction.ZERO);
      expect(Fraction.sum([x, y, x])).toEqual(Fraction.of(2n * a * d + c * b, b * d));
      expect(x.mul(y)).toEqual(Fraction.of(a * c, b * d));
      if (c !== 0n) expect(x.div(y)).toEqual(Fraction.of(a * d, b * c));
      expect(x.compare(y)).toBe(Math.sign(Number(a * d - c * b)));
      expect(x.floor() * b <= a && a < (x.floor() + 1n) * b).toBe(true);
      expect(parseAmount(formatAmount(x))).toEqual(x);
    }),
  );
});

test('a decimal becomes the float that the language reads for it, and a float comes back whole', () => {
  fc.assert(
    fc.property(
      fc.bigInt(1n, 10n ** 30n),
      fc.integer({ min: -90, max: 60 }),
      (digits, exponent) => {
        const float = Number(`-${digits}e${exponent}`);
        expect(parseAmount(`-${digits}e${exponent}`).toNumber()).toBe(float);
        expect(Fraction.fromFloat(float).toNumber()).toBe(float);
      },
    ),
  );
});

test.each([
  [0.1, '1/10'],
  ['18.50', '37/2'],
  [' 1 / -3 ', '-1/3'],
  ['1e9', '1000000000'],
  ['.5', '1/2'],
  ['+5.', '5'],
  [1e21, `${10n ** 21n}`],
  [{ rawJSON: '9007199254740993' }, '9007199254740993'],
])('the amount %j is exactly %s', (amount, exact) => expect(`${parseAmount(amount)}`).toBe(exact));

test.each(['', '.', '1/0', '1/2/3', '0x10', '1,5', 'NaN', Infinity, true, null, [1]])(
  '%j is no amount',
  (amount) => {
    expect(() => parseAmount(amount)).toThrow(InputError);
  },
);

test.each(['1e101', '1e-101', '1e999999999', '9'.repeat(201)])('%s is past a limit', (amount) => {
  expect(() => parseAmount(amount)).toThrow(LimitError);
});

test('halves round away from zero, and nothing rounds to -0', () => {
  expect(['0.125', '-0.125', '-0.004', '2/3'].map((text) => parseAmount(text).toFixed(2))).toEqual([
    '0.13',
    '-0.13',
    '0.00',
    '0.67',
  ]);
});
