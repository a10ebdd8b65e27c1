/** Amounts as people write them: `1.234,50 €`, `$1,234.50`, `1'234`, `(12)`, `1/3`. No Node APIs. */
import type { DecimalMark } from './options';

/** An amount in the game file's notation, by each decimal mark under which the text is one. */
export interface Readings {
  point?: string;
  comma?: string;
  currency?: string;
}

/** No amount within the limits is longer, and so no pattern below meets a long text. */
const LONGEST = 1000;
const FULL_WIDTH = /[\uff01-\uff5e]+/g;
const WHOLE = /^-?\d+$/;
const PLAIN_DECIMAL = /^-?\d+\.(\d\d?|\d{4,})$/;
const FRACTION = /^([+-]?\d+(?:\.\d+)?) ?\/ ?([+-]?\d+(?:\.\d+)?)$/;
const SYMBOL = String.raw`[A-Z]{0,2}\p{Sc}|[A-Za-z]{3}|[Kk]r\.?|Fr\.?|Rs\.?|zł|Kč|Ft|[Ee]uros?`;
const LEADING_CURRENCY = new RegExp(String.raw`^([+(-]?) ?(${SYMBOL}) ?(?=[\d.,(+-])`, 'u');
const TRAILING_CURRENCY = new RegExp(
  String.raw`(?<=[\d.)-]) ?(${SYMBOL.replace('[A-Z]{0,2}', '(?:US)?')})(\)?)$`,
  'u',
);

/** Thousands come in threes, or in India's twos and a last three. */
function numberPattern(decimal: string, thousands: string): RegExp {
  const gap = `[${thousands} '’]`;
  const grouped = String.raw`[1-9]\d{0,2}(?:${gap}\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3}`;
  const whole = thousands === ',' ? grouped : grouped.slice(0, grouped.indexOf('|'));
  return new RegExp(
    String.raw`^([+-]?) ?(?=[${decimal}]?\d)(${whole}|\d*)(?:[${decimal}](\d*|-))?(e[+-]?\d+)?$`,
    'i',
  );
}
const PATTERNS = { point: numberPattern('.', ','), comma: numberPattern(',', '.') };

let currencyCodes: Set<string> | undefined;

/** Three letters must be a currency's code: "5 mio" is not 5, and neither is "Bob 5". */
function isCurrency(symbol: string): boolean {
  if (!/^[a-z]{3}$/i.test(symbol)) return true;
  currencyCodes ??= new Set(Intl.supportedValuesOf('currency'));
  return currencyCodes.has(symbol) || /^(eur|usd)$/i.test(symbol);
}

function withoutCurrency(text: string): { bare: string; currency?: string } {
  const leading = LEADING_CURRENCY.exec(text);
  if (leading && isCurrency(leading[2])) {
    return { bare: leading[1] + text.slice(leading[0].length), currency: leading[2] };
  }
  const trailing = TRAILING_CURRENCY.exec(text);
  if (trailing && isCurrency(trailing[1])) {
    return { bare: text.slice(0, trailing.index) + trailing[2], currency: trailing[1] };
  }
  return { bare: text };
}

function readWith(mark: DecimalMark, text: string): string | undefined {
  const match = PATTERNS[mark].exec(text);
  if (!match) return undefined;
  const [, sign, whole, decimals = '', exponent = ''] = match;
  const digits = whole.replace(/\D/g, '') || '0';
  const tail = decimals === '' || decimals === '-' ? '' : `.${decimals}`;
  return `${sign === '-' ? '-' : ''}${digits}${tail}${exponent}`;
}

/** The ways in which a text reads as an amount: none, one, or two that may differ. */
export function readingsOf(typed: string): Readings {
  if (WHOLE.test(typed)) return { point: typed, comma: typed };
  if (PLAIN_DECIMAL.test(typed)) return { point: typed };
  const written = typed.replace(FULL_WIDTH, (run) => run.normalize('NFKC'));

  if (written.length > LONGEST || !/\d/.test(written)) return {};
  const tidy = written.replace(/\s+/g, ' ').replace(/[−–]/g, '-').trim();
  const { bare, currency } = withoutCurrency(tidy);
  const text = bare.replace(/^\( ?(.*?) ?\)$/, '-$1').replace(/^(\d.*\d)-$/, '-$1');
  const fraction = FRACTION.exec(text);
  if (!fraction)
    return { point: readWith('point', text), comma: readWith('comma', text), currency };
  const quotient = `${fraction[1]}/${fraction[2]}`;
  return { point: quotient, comma: text.includes('.') ? undefined : quotient, currency };
}

/** Also true for far too many digits, which are then refused as such. */
export function looksLikeAmount(text: string): boolean {
  if (text.length > LONGEST) return /^[-+\d.,]+$/.test(text);
  const { point, comma } = readingsOf(text);
  return point !== undefined || comma !== undefined;
}

/** The decimal mark that these amounts show: some read only with it, and none only without. */
export function markShownBy(amounts: Iterable<Readings>): DecimalMark | 'both' | undefined {
  let shown: DecimalMark | undefined;
  for (const { point, comma } of amounts) {
    if ((point === undefined) === (comma === undefined)) continue;
    const mark = point === undefined ? 'comma' : 'point';
    if (shown && shown !== mark) return 'both';
    shown = mark;
  }
  return shown;
}

/** The one amount that a text stands for; undefined if there is none, or if there are two. */
export function settledReading(readings: Readings, mark?: DecimalMark): string | undefined {
  const { point, comma } = readings;
  if (point === undefined || comma === undefined || point === comma) return point ?? comma;
  return mark && readings[mark];
}
