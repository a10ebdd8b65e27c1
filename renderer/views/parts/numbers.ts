/** Amounts in the cells of every view, to the precision that the user chose. */
import { shallowRef } from 'vue';
import { roundShares } from '../../../app/analysis/round-shares';
import { Fraction } from '../../../app/numbers/fraction';
import { fromValue, type Share, type Value } from '../../../app/solution';
import { changeFigure, decimalsFor, figure, type Quantity } from '../../../app/text/amounts';
import type { Cell, Column } from './table';

export const { locale } = new Intl.NumberFormat().resolvedOptions();

/** Null leaves it to the amounts. */
export const chosenDecimals = shallowRef<number | null>(null);
export const showFractions = shallowRef(false);

export const decimalsOf = (amounts: readonly Quantity[]) =>
  chosenDecimals.value ?? decimalsFor(amounts);

export const BLANK: Cell = { text: '', tone: 'muted' };

/** The amount as `shown`, which may be rounded so that its column adds up. */
export function amountCell(amount: Value | null, decimals?: number, shown?: Fraction): Cell {
  if (!amount) return BLANK;
  const { value, exact } = amount;
  const rounded = figure(shown ?? amount, { locale, decimals });
  if (!exact) return { text: rounded, value };
  return showFractions.value
    ? { text: exact, value, tip: rounded }
    : { text: rounded, value, tip: `Exactly ${exact}` };
}

/** Red below 0. */
export function marginCell(margin: Value | null, decimals?: number, shown?: Fraction): Cell {
  const cell = amountCell(margin, decimals, shown);
  return cell.text.startsWith('-') ? { ...cell, tone: 'bad' } : cell;
}

export function changeCell(change: Fraction, decimals: number): Cell {
  return { text: changeFigure(change, { locale, decimals }), value: change.toNumber() };
}

export function percentCell(percent: number | null): Cell {
  if (percent === null) return BLANK;
  return { text: `${figure(percent, { locale, decimals: 1 })}%`, value: percent };
}

/** Columns of amounts, all with the same decimals. */
export function amountColumns<Row>(
  rows: readonly Row[],
  amounts: Record<string, (row: Row) => Value | null>,
  leastDecimals = 0,
): Column<Row>[] {
  const all = Object.values(amounts).flatMap((amount) => rows.flatMap((row) => amount(row) ?? []));
  const decimals = Math.max(leastDecimals, decimalsOf(all));
  return Object.entries(amounts).map(([title, amount]) => ({
    title,
    numeric: true,
    cell: (row) => amountCell(amount(row), decimals),
  }));
}

export function marginColumn<Row>(
  title: string,
  rows: readonly Row[],
  margin: (row: Row) => Value | null,
): Column<Row> {
  const decimals = decimalsOf(rows.flatMap((row) => margin(row) ?? []));
  return {
    title,
    hint: 'What a group saves by staying, also called its excess. Below 0 it does better alone.',
    numeric: true,
    cell: (row) => marginCell(margin(row), decimals),
  };
}

export const inexact = (value: number | null | undefined): Value | null =>
  typeof value === 'number' && Number.isFinite(value) ? { value } : null;

/** The nearest amount with so many decimals. */
export const nearest = (amount: Fraction, decimals: number) =>
  amount.denominator === 1n ? amount : ofFixed(amount.toFixed(decimals));

/** The sum of one amount per row, where a row may stand for several players. */
export function sumOver(rows: readonly { count?: number }[], amounts: readonly Fraction[]) {
  return Fraction.sum(
    rows.map(({ count }, i) => (count ? amounts[i].mul(Fraction.of(count)) : amounts[i])),
  );
}

function ofFixed(text: string): Fraction {
  const [whole, decimals = ''] = text.split('.');
  return Fraction.of(BigInt(whole + decimals), 10n ** BigInt(decimals.length));
}

/**
 * A split as printed, by player. Once the user chooses the decimals the shares are rounded so that
 * they add up; until then each is the nearest, as in sentences and in print.
 */
export function roundedSplit(
  split: { shares: readonly Share[]; total: Value },
  decimals: number,
  mustAddUp = chosenDecimals.value !== null,
) {
  const amounts = mustAddUp
    ? roundShares(split, decimals).shares.map(({ rounded }) => ofFixed(rounded))
    : split.shares.map((share) => nearest(fromValue(share), decimals));
  const total = nearest(fromValue(split.total), decimals);
  const places = new Map(split.shares.map(({ player }, i) => [player, i]));
  const amount = (player: string): Fraction | undefined => amounts[places.get(player) ?? -1];
  return {
    decimals,
    addsUp: mustAddUp || sumOver(split.shares, amounts).equals(total),
    amount,
    total,
    cell: (player: string) =>
      amountCell(split.shares[places.get(player) ?? -1] ?? null, decimals, amount(player)),
    footer: amountCell(split.total, decimals, total),
  };
}

export type RoundedSplit = ReturnType<typeof roundedSplit>;
