/**
 * Maschler's transfers, exactly. Where i's surplus against j is below j's against i, moving half the
 * gap from i's share to j's evens the two out, and lowers no smaller surplus.
 * Source: Faigle, Kern and Kuipers (2001), section 4.
 */
import { Fraction } from '../numbers/fraction';
import type { Surplus, Surpluses } from './surpluses';

export interface Transfer {
  from: number;
  to: number;
  amount: Fraction;
}

const HALF = Fraction.of(1, 2);

export function transferOf({ inside, outside, margin, opposite }: Surplus): Transfer {
  return { from: inside, to: outside, amount: opposite.margin.sub(margin).mul(HALF) };
}

/** The transfer of the unbalanced pair with the smallest surplus. */
export const canonicalTransfer = ({ unbalanced }: Surpluses): Transfer | undefined =>
  unbalanced && transferOf(unbalanced);

/** The transfer of the pair with the largest gap. */
export function maximalTransfer({ pairs, unbalanced }: Surpluses): Transfer | undefined {
  return unbalanced && pairs.map(transferOf).reduce((a, b) => (b.amount.gt(a.amount) ? b : a));
}

export function afterTransfer(
  shares: readonly Fraction[],
  { from, to, amount }: Transfer,
): Fraction[] {
  return shares.map((share, i) =>
    i === from ? share.sub(amount) : i === to ? share.add(amount) : share,
  );
}
