/** Lists of objects in a game file (players, edges, facilities) as rows, a key to a column. */
import type { Place } from '../../app/errors';
import { amountMark, cellText } from './amounts';
import type { Cell, Change, Column, Mark } from './grid/sheet';

export type Fields = Record<string, unknown>;

export interface Field extends Column {
  key: string;
  /** What a blank means. Clearing such a field removes its key; any other must be filled in. */
  fallback?: string;
  /** What is wrong with text that is not blank. By default, amounts must be 0 or more. */
  check?(text: string): Mark | undefined;
  format?(value: unknown): string;
  parse?(text: string): unknown;
}

export const amountField = (key: string, title: string, more?: Partial<Field>): Field => ({
  key,
  title,
  type: 'amount',
  ...more,
});

const LONGEST_UNIT_IN_TITLE = 12;

/** A column of amounts in the game's unit. A long unit is left to the tooltip. */
export function moneyField(key: string, title: string, unit = '', more?: Partial<Field>): Field {
  const full = withUnit(title, unit);
  return amountField(key, unit.length > LONGEST_UNIT_IN_TITLE ? title : full, {
    hint: full,
    ...more,
  });
}

/** "Cost (EUR)". */
export const withUnit = (title: string, unit?: string): string =>
  unit ? `${title} (${unit})` : title;

export function fieldCell(field: Field, record: Fields, place: Place): Cell {
  const value = Object.hasOwn(record, field.key) ? record[field.key] : undefined;
  const text = (field.format ?? cellText)(value);
  return {
    text,
    placeholder: field.fallback,
    place,
    get mark() {
      return markOf(field, text);
    },
  };
}

function markOf(field: Field, text: string): Mark | undefined {
  if (text.trim() === '') {
    if (field.fallback !== undefined) return undefined;
    const message =
      field.type === 'amount' ? 'Type an amount: a blank is never 0.' : 'Fill this in.';
    return { level: 'blank', message };
  }
  if (field.check) return field.check(text);
  return field.type === 'amount' ? amountMark(text, 'not negative') : undefined;
}

export function withField<Row extends Fields>(record: Row, field: Field, text: string): Row {
  const changed = { ...record, [field.key]: field.parse ? field.parse(text) : text };
  if (text === '' && field.fallback !== undefined) delete changed[field.key];
  return changed;
}

/** The list with the changes made; rows past its end start as `newRow`. The rest is shared. */
export function writeRecords<Row extends Fields>(
  list: readonly Row[],
  fields: readonly Field[],
  changes: readonly Change[],
  newRow: (row: number) => Row,
): Row[] {
  const rows = list.slice();
  for (const { row, column, text } of changes) {
    while (rows.length <= row) rows.push(newRow(rows.length));
    rows[row] = withField(rows[row], fields[column], text);
  }
  return rows;
}
