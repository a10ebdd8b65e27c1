/** Amounts in cells and fields. The file keeps whatever was typed; these say what is wrong with it. */
import { CostshareError, quote } from '../../app/errors';
import { readingsOf } from '../../app/formats/local-amount';
import { readPastedAmounts } from '../../app/formats/paste';
import { isRawNumber, parseAmount } from '../../app/numbers/amount';
import type { Mark } from './grid/sheet';
import { sentence } from './wording';

export function cellText(value: unknown): string {
  if (value === undefined || value === null) return '';
  if (isRawNumber(value)) return value.rawJSON;
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

/** Each text as a game file writes it. What is no amount, or reads two ways, stays as typed. */
export const readTypedAmounts = (texts: readonly string[]): string[] =>
  readPastedAmounts(texts).map((amount, k) => amount ?? texts[k]);

export function amountMark(text: string, sign: 'any sign' | 'not negative'): Mark | undefined {
  try {
    if (parseAmount(text).sign >= 0 || sign === 'any sign') return undefined;
    return { level: 'error', message: 'This must not be negative.' };
  } catch (error) {
    if (!(error instanceof CostshareError)) throw error;
    const { point, comma } = readingsOf(text);
    const message =
      point && comma && point !== comma
        ? `${quote(text)} reads two ways: type ${point} or ${comma}.`
        : sentence(error.message);
    return { level: 'error', message };
  }
}

/** A warning for users of the decimal comma, where nothing showed that `1.234` is not 1234. */
export function doubtAboutPoint(texts: readonly string[], locale?: string): string | undefined {
  if (!(0.5).toLocaleString(locale).includes(',')) return undefined;
  const amounts = readPastedAmounts(texts);
  const doubtful = texts.find((text, k) => amounts[k] === null && /^-?\d+\.\d{3}$/.test(text));
  return doubtful && `The point in ${doubtful} was taken as a decimal mark.`;
}

/** An amount as a float, or NaN where there is none. For drawing and searching, not for answers. */
export function roughAmount(amount: unknown): number {
  if (typeof amount === 'number') return amount;
  const text = cellText(amount);
  if (text === '') return NaN;
  if (/^-?\d{1,30}(\.\d{1,30})?$/.test(text)) return Number(text);
  return amountMark(text, 'any sign') ? NaN : parseAmount(text).toNumber();
}
