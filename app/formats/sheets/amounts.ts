/** Reads the amounts of a sheet together, since one cell's decimal mark settles another's. */
import { LimitError, InputError, quote } from '../../errors';
import { LIMITS } from '../../limits';
import { parseAmount, type Amount } from '../../numbers/amount';
import { looksLikeAmount, markShownBy, readingsOf, settledReading } from '../local-amount';
import type { Readings } from '../local-amount';
import { atRow, choicesOf, ImportQuestion, rowError } from '../question';
import type { Reading } from '../reading';
import type { Cell } from './sheet';

export interface AmountCell {
  cell: Cell | undefined;
  row?: number;
}

const GAP = /^(|-+|–|—|\?|#?n\/?a|nan|null|none)$/i;

/** A blank, or what R, pandas and spreadsheets write for one. */
export const isGap = (cell: Cell | undefined): boolean =>
  cell === undefined || (typeof cell === 'string' && GAP.test(cell));

export const isAmount = (cell: Cell | undefined): boolean =>
  typeof cell === 'number' || (cell !== undefined && looksLikeAmount(cell));

/** A plain number where that keeps the text, after a check against the limits on amounts. */
export function toAmount(text: string, row?: number): Amount {
  const number = Number(text);
  if (text.length < 16 && !/e/i.test(text) && Number.isFinite(number)) {
    return String(number) === text ? number : text;
  }
  try {
    parseAmount(text);
  } catch (error) {
    if (error instanceof LimitError) throw new LimitError(atRow(row, error.message));
    throw error instanceof InputError ? rowError(row, error.message) : error;
  }
  return String(number) === text ? number : text;
}

/**
 * An amount for each cell, null for a gap; and the currency, if the cells name one.
 * `writesPoints` is for a format that is defined with decimal points.
 */
export function readAmounts(
  cells: readonly AmountCell[],
  reading: Reading,
  { writesPoints = false } = {},
): { amounts: (Amount | null)[]; unit?: string } {
  const { options, preview, notes } = reading;
  const readings = cells.map(({ cell }): Readings =>
    typeof cell === 'string' ? readingsOf(cell) : {},
  );
  const shown = options.decimal ?? markShownBy(readings);
  if (shown === 'both') notes.push('Some amounts have a decimal point and some a decimal comma.');
  const mark = shown === 'both' ? undefined : shown;
  preview.decimal ??= mark;
  const usual = mark ?? impliedMark(cells, readings, reading, writesPoints);

  const amounts = cells.map(({ cell, row }, k) => {
    if (typeof cell === 'number') return toAmount(String(cell), row);
    const text = options.decimal
      ? readings[k][options.decimal]
      : settledReading(readings[k], usual);
    if (text !== undefined) return toAmount(text, row);
    if (isGap(cell)) return null;
    throw unreadable(String(cell), readings[k], row, reading);
  });
  return { amounts, unit: soleCurrency(cells, readings) };
}

/**
 * Where commas part the cells, `1.234` has a decimal point, unless the amounts look formatted for
 * display: one holds a comma or a currency, or `2.500` keeps its zeros beside a bare `900`.
 */
function impliedMark(
  cells: readonly AmountCell[],
  readings: readonly Readings[],
  { preview, notes }: Reading,
  writesPoints: boolean,
): 'point' | undefined {
  const has = (pattern: RegExp) =>
    cells.some(({ cell }) => typeof cell === 'string' && pattern.test(cell));
  if (preview.separator !== 'comma' || has(/,/)) return undefined;
  const open = readings.find(({ point, comma }) => point && comma && point !== comma);
  if (!open) return 'point';
  if (open.currency) return undefined;
  if (writesPoints) return 'point';
  if (has(/^-?[1-9]\d\d?$/) && has(/\.\d\d0$/)) return undefined;
  notes.push(
    `${open.point} was read with a decimal point, as commas part the cells (--decimal comma reads ${open.comma}).`,
  );
  return 'point';
}

function unreadable(text: string, readings: Readings, row: number | undefined, reading: Reading) {
  const { point, comma } = readings;
  if (text.replace(/\D+/g, '').length > LIMITS.digits) {
    return new LimitError(atRow(row, `${quote(text)} has more than ${LIMITS.digits} digits.`));
  }
  if (point !== undefined && comma !== undefined) {
    return new ImportQuestion({
      option: 'decimal',
      text: `${quote(text)} reads two ways: as ${point} with a decimal point, and as ${comma} with a decimal comma.`,
      choices: choicesOf({ point: `Decimal point: ${point}`, comma: `Decimal comma: ${comma}` }),
      row,
    });
  }
  const mark = (point ?? comma) ? ` with a decimal ${reading.options.decimal} (--decimal)` : '';
  return rowError(row, `${quote(text)} is not an amount${mark}.`);
}

function soleCurrency(cells: readonly AmountCell[], readings: readonly Readings[]) {
  let unit: string | undefined;
  readings.forEach(({ currency }, k) => {
    if (unit && currency && currency.toUpperCase() !== unit.toUpperCase()) {
      throw rowError(cells[k].row, `this amount is in ${currency}, and an earlier one in ${unit}.`);
    }
    unit ??= currency;
  });
  return unit;
}
