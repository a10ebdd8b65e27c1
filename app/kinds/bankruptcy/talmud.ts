/**
 * Nucleolus of a bankruptcy game: the Talmud rule.
 *
 * While the estate is at most half of the claims, awards are equal, but none above half a claim.
 * Beyond that, the losses are shared in the same way. An estate above the claims makes the losses
 * negative and equal, which is the prenucleolus.
 * Cost: sorting the claims. Exact.
 * Source: R. J. Aumann and M. Maschler, Game theoretic analysis of a bankruptcy problem from the
 * Talmud (1985).
 */
import { quote } from '../../errors';
import { Fraction } from '../../numbers/fraction';

const HALF = Fraction.of(1, 2);

/** The awards, as gains. */
export function talmud(estate: Fraction, claims: readonly Fraction[]): Fraction[] {
  const halves = claims.map((claim) => claim.mul(HALF));
  const shortfall = Fraction.sum(claims).sub(estate);
  if (!estate.gt(shortfall)) return equalUpTo(halves, estate);
  return equalUpTo(halves, shortfall).map((loss, i) => claims[i].sub(loss));
}

/** Equal parts of an amount, none above its cap. The caps add up to the amount at least. */
function equalUpTo(caps: readonly Fraction[], amount: Fraction): Fraction[] {
  const rising = [...caps].sort((a, b) => a.compare(b));
  let rest = amount;
  let level = rest.div(Fraction.of(caps.length));
  for (let k = 0; rising[k].lt(level); k++) {
    rest = rest.sub(rising[k]);
    level = rest.div(Fraction.of(caps.length - k - 1));
  }
  return caps.map((cap) => cap.min(level));
}

/** Whether awards that add up to the estate have the rule's form, which only one split has. */
export function checkTalmud(
  awards: readonly Fraction[],
  claims: readonly Fraction[],
  names: readonly string[],
): string | null {
  const losses = claims.map((claim, i) => claim.sub(awards[i]));
  const [what, parts] = Fraction.sum(awards).gt(Fraction.sum(losses))
    ? ['loss', losses]
    : ['award', awards];
  const level = parts.reduce((a, b) => a.max(b));
  const odd = parts.findIndex((part, i) => !part.equals(level.min(claims[i].mul(HALF))));
  if (odd < 0) return null;
  return `The ${what} of ${quote(names[odd])} is ${parts[odd]}; it must be half of its claim or the largest ${what}, ${level}, whichever is less.`;
}
