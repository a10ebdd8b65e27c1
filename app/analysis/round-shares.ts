/**
 * Shares rounded so that they add up to the rounded total.
 * Method: round down, then hand the missing units to the largest remainders (Hamilton's method).
 * Ties go by name, so the order of the rows plays no part. Cost: one sort.
 */
import { InputError } from '../errors';
import { Fraction } from '../numbers/fraction';
import { fromValue, type Share, type Value } from '../solution';
import { byName } from '../text/lists';

const MOST_DECIMALS = 100;

export interface RoundedShare extends Share {
  rounded: string;
  /** Where identical players cannot all have `rounded`: so many of them have this instead. */
  roundedOthers?: { count: number; rounded: string };
}

export interface Rounded {
  shares: RoundedShare[];
  total: Value & { rounded: string };
}

export function roundShares(
  { shares, total }: { shares: readonly Share[]; total: Value },
  decimals: number,
): Rounded {
  if (!Number.isInteger(decimals) || decimals < 0 || decimals > MOST_DECIMALS) {
    throw new InputError(`the decimals must be a whole number from 0 to ${MOST_DECIMALS}`, [
      'round',
    ]);
  }
  const scale = Fraction.of(10n ** BigInt(decimals));
  const text = (units: bigint) => Fraction.of(units).div(scale).toFixed(decimals);
  const rows = shares.map((share) => {
    const scaled = fromValue(share).mul(scale);
    const units = scaled.floor();
    const count = BigInt(share.count ?? 1);
    return { share, count, units, remainder: scaled.sub(Fraction.of(units)), raised: 0n };
  });

  const target = BigInt(fromValue(total).mul(scale).toFixed(0));
  const players = rows.reduce((sum, { count }) => sum + count, 0n);
  let missing = rows.reduce((rest, { count, units }) => rest - count * units, target);
  const queue = [...rows].sort(
    (a, b) => b.remainder.compare(a.remainder) || byName(a.share.player, b.share.player),
  );
  // Shares in floating point, rounded past their last digit, can be off by more than a unit each.
  const each = Fraction.of(missing, players).floor();
  missing -= each * players;
  for (const row of queue) {
    row.units += each;
    row.raised = missing < row.count ? missing : row.count;
    missing -= row.raised;
  }

  return {
    total: { ...total, rounded: text(target) },
    shares: rows.map(({ share, count, units, raised }) => {
      const lower = { count: Number(count - raised), rounded: text(units) };
      const upper = { count: Number(raised), rounded: text(units + 1n) };
      const [most, others] = upper.count > lower.count ? [upper, lower] : [lower, upper];
      return {
        ...share,
        rounded: most.rounded,
        ...(others.count > 0 && { roundedOthers: others }),
      };
    }),
  };
}
