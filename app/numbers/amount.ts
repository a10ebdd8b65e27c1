/** An amount is a number as the user wrote it. It means exactly that decimal or fraction. */
import { InputError, LimitError, placeText, quote, type Place } from '../errors';
import { LIMITS } from '../limits';
import { Fraction } from './fraction';

/** A JSON number whose text a float would change, such as `18.50` or `9007199254740993`. */
export interface RawNumber {
  rawJSON: string;
}

/** A `number` stands for its shortest decimal: `0.1` is one tenth. */
export type Amount = string | number | RawNumber;

export function isRawNumber(value: unknown): value is RawNumber {
  return typeof (value as Partial<RawNumber> | null | undefined)?.rawJSON === 'string';
}

/** The text as typed. */
export function amountText(amount: Amount): string {
  return isRawNumber(amount) ? amount.rawJSON : String(amount);
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;
const LARGEST = Fraction.of(10n ** BigInt(LIMITS.exponent));
const SMALLEST = Fraction.ONE.div(LARGEST);

/** The exact value of `18.50`, `1/3` or `1e9`. Anything else is an error at `place`. */
export function parseAmount(amount: unknown, place: Place = []): Fraction {
  if (Number.isSafeInteger(amount)) return Fraction.of(amount as number);
  if (amount === undefined || amount === null) throw new InputError('an amount is missing', place);
  if (typeof amount !== 'string' && typeof amount !== 'number' && !isRawNumber(amount)) {
    throw new InputError('must be an amount: a number, or text such as "18.50" or "1/3"', place);
  }
  const text = amountText(amount).trim();
  if (text === '') throw new InputError('the amount is blank, and a blank is never 0', place);

  const tooLarge = (limit: string) =>
    new LimitError(`${place.length > 0 ? `${placeText(place)}: ` : ''}${quote(text)} ${limit}`);
  const outOfRange = () =>
    tooLarge(`is outside the range of amounts, 1e-${LIMITS.exponent} to 1e${LIMITS.exponent}`);
  const parts = text.split('/', 3);
  const [top, bottom] = parts.map((part) => {
    const match = parts.length <= 2 && DECIMAL.exec(part.trim());
    if (!match) {
      throw new InputError(`${quote(text)} is not an amount; write 18.50, 1/3 or 1e9`, place);
    }
    const [, sign, whole, decimals = '', exponent = '0'] = match;
    if (whole.length + decimals.length > LIMITS.digits) {
      throw tooLarge(`has more than ${LIMITS.digits} digits`);
    }
    if (Math.abs(Number(exponent)) > LIMITS.exponent + LIMITS.digits) throw outOfRange();
    const digits = BigInt(sign + whole + decimals);
    const power = BigInt(Number(exponent) - decimals.length);
    return power < 0n ? Fraction.of(digits, 10n ** -power) : Fraction.of(digits * 10n ** power);
  });
  if (bottom?.sign === 0) throw new InputError(`${quote(text)} divides by zero`, place);
  const value = bottom ? top.div(bottom) : top;
  const surelyInRange = text.length < LIMITS.exponent && !/e/i.test(text);
  if (!surelyInRange && value.sign !== 0 && (value.abs().gt(LARGEST) || value.abs().lt(SMALLEST))) {
    throw outOfRange();
  }
  return value;
}

/** Text that `parseAmount` reads back exactly: a decimal where there is one, else a fraction. */
export function formatAmount(value: Fraction): string {
  let rest = value.denominator;
  let twos = 0;
  let fives = 0;
  for (; rest % 2n === 0n; rest /= 2n) twos++;
  for (; rest % 5n === 0n; rest /= 5n) fives++;
  return rest === 1n ? value.toFixed(Math.max(twos, fives)) : value.toString();
}
