/** Amounts in the cells of every view, to the precision that the user chose. */
import { shallowRef } from 'vue';
import { roundShares } from '../../../app/analysis/round-shares';
import { Fraction } from '../../../app/numbers/fraction';
import type { Share, Value } from '../../../app/solution';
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
): Column<Row>[] {
  const all = Object.values(amounts).flatMap((amount) => rows.flatMap((row) => amount(row) ?? []));
  const decimals = decimalsOf(all);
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

/** A split rounded so that it adds up, by player. */
export function roundedSplit(split: { shares: readonly Share[]; total: Value }, decimals: number) {
  const { shares, total } = roundShares(split, decimals);
  const read = (text: string) =>
    Fraction.of(BigInt(text.replace('.', '')), 10n ** BigInt(decimals));
  const byPlayer = new Map(shares.map((share) => [share.player, share]));
  const amount = (player: string) => {
    const share = byPlayer.get(player);
    return share && read(share.rounded);
  };
  return {
    amount,
    total: read(total.rounded),
    cell: (player: string) => amountCell(byPlayer.get(player) ?? null, decimals, amount(player)),
    footer: amountCell(total, decimals, read(total.rounded)),
  };
}
