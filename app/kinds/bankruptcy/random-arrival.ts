/**
 * Shapley value of a bankruptcy game: claimants come in a random order, and each takes its claim
 * while the estate lasts. An estate above the claims leaves a rest, which is split evenly.
 * Source: B. O'Neill, A problem of rights arbitration from the Talmud (1982).
 */
import { commonUnits, Fraction } from '../../numbers/fraction';
import type { Run } from '../../run';
import { shapleyByCounting } from '../common/counting';

/** The awards, as gains; null if counting is too much work. */
export function randomArrival(
  estate: Fraction,
  claims: readonly Fraction[],
  run: Run,
): Fraction[] | null {
  const rest = estate.sub(Fraction.sum(claims)).div(Fraction.of(claims.length));
  if (rest.sign >= 0) return claims.map((claim) => claim.add(rest));
  const { units, scale } = commonUnits([estate, ...claims]);
  const [whole, ...weights] = units;
  const takes = (claim: bigint, gone: bigint) => (claim < whole - gone ? claim : whole - gone);
  const awards = shapleyByCounting(weights, whole, takes, run);
  return awards && awards.map((award) => award.div(Fraction.of(scale)));
}

/** What each player adds to the engine's cost, in floats. The last to join is the first to be paid. */
export function arrivalMarginals(
  estate: number,
  claims: Float64Array,
  order: readonly number[],
): Float64Array {
  const added = new Float64Array(claims.length);
  let left = estate;
  for (let k = order.length - 1; k >= 0; k--) {
    const award = k > 0 ? Math.min(left, claims[order[k]]) : left;
    added[order[k]] = -award;
    left -= award;
  }
  return added;
}
