/** Amounts as people read them. Digits come from the fraction, so large amounts keep every one. */
import { Fraction } from '../numbers/fraction';
import { fromValue, type Value } from '../solution';

export type Quantity = Fraction | Value | number;

export interface AmountStyle {
  unit?: string;
  /** Without it: 1,234.50. */
  locale?: string;
  /** Without it: none for a whole number, else two, or enough for three significant digits. */
  decimals?: number;
}

interface Notation {
  group(digits: string): string;
  mark: string;
}

const PLAIN: Notation = { group: (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ','), mark: '.' };

/** Kept, since making a formatter takes far longer than using it. */
const notations = new Map<string, Notation>();

function notationOf(locale: string): Notation {
  let notation = notations.get(locale);
  if (!notation) {
    const { format } = new Intl.NumberFormat(locale, { numberingSystem: 'latn' });
    notation = { group: (digits) => format(BigInt(digits)), mark: format(0.5)[1] };
    notations.set(locale, notation);
  }
  return notation;
}

function toFraction(amount: Quantity): Fraction {
  if (amount instanceof Fraction) return amount;
  return typeof amount === 'number' ? Fraction.fromFloat(amount) : fromValue(amount);
}

/** The decimals for a column of amounts: none if all are whole, else what its largest needs. */
export function decimalsFor(amounts: readonly Quantity[], significant = 4): number {
  const fractions = amounts.map(toFraction);
  if (fractions.every(({ denominator }) => denominator === 1n)) return 0;
  const largest = fractions.reduce((most, each) => most.max(each.abs()), Fraction.ZERO);
  const magnitude = Math.floor(Math.log10(largest.toNumber() || Number.MIN_VALUE));
  let decimals = Math.max(2, significant - 1 - magnitude);
  while (decimals > 2 && fractions.every((each) => each.toFixed(decimals).endsWith('0')))
    decimals--;
  return decimals;
}

/** `1,234.50`. An amount other than 0 only reads as 0 where `decimals` says so. */
export function figure(amount: Quantity, { locale, decimals }: AmountStyle = {}): string {
  const fixed = toFraction(amount).toFixed(decimals ?? decimalsFor([amount], 3));
  const sign = fixed.startsWith('-') ? '-' : '';
  const [whole, rest] = fixed.slice(sign.length).split('.');
  const { group, mark } = locale ? notationOf(locale) : PLAIN;
  return sign + group(whole) + (rest ? mark + rest : '');
}

/** `1,234.50 EUR` */
export function amountInWords(amount: Quantity, style: AmountStyle = {}): string {
  return style.unit ? `${figure(amount, style)} ${style.unit}` : figure(amount, style);
}

/** `+1.50`, `-2` or `0` */
export function changeFigure(amount: Quantity, style: AmountStyle = {}): string {
  const text = figure(amount, style);
  return toFraction(amount).sign > 0 && /[1-9]/.test(text) ? `+${text}` : text;
}

/** `12.5%`, from 12.5. */
export function percentText(percent: number, { locale, decimals }: AmountStyle = {}): string {
  return `${figure(percent, { locale, decimals: decimals ?? (Number.isInteger(percent) ? 0 : 1) })}%`;
}

/** `1 group`, `1,200 groups` */
export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${figure(count)} ${count === 1 ? noun : plural}`;
}
