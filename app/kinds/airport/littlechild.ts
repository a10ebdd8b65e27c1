/**
 * Nucleolus of an airport game, for two players or more.
 *
 * Everyone but one player has that player's share as its margin, so the shares rise together until
 * the k smallest players, as a group, have no larger a margin. They are then settled and the others
 * go on. The largest player pays what is left.
 * Method: the next k to settle is where a tangent touches the lower hull of the points (k, cost).
 * Cost: a few operations per different cost, whatever the counts. Exact.
 * Source: S. C. Littlechild, A simple expression for the nucleolus in a special case (1974).
 */
import { quote } from '../../errors';
import { Fraction } from '../../numbers/fraction';
import type { Run } from '../../run';
import type { Runway } from './runway';

type Step = Runway['steps'][number];

export function airportNucleolus({ costs, order, steps }: Runway, run: Run): Fraction[] {
  const last = order.length - 1;
  const stops = steps.filter(({ served }) => served < last);
  stops.push({ cost: costs[order[last - 1]], served: last });
  const next = lowerHulls(stops);

  const shares = Array<Fraction>(order.length);
  let [settled, paid] = [0, Fraction.ZERO];
  const shareAt = ({ cost, served }: Step) => cost.sub(paid).div(Fraction.of(served - settled + 1));
  for (let k = 0; k < stops.length; k++) {
    run.check();
    while (next[k] < stops.length && !shareAt(stops[next[k]]).gt(shareAt(stops[k]))) k = next[k];
    const share = shareAt(stops[k]);
    for (; settled < stops[k].served; settled++) shares[order[settled]] = share;
    paid = stops[k].cost.sub(share);
  }
  shares[order[last]] = costs[order[last]].sub(paid);
  return shares;
}

/** For each point, the next one on the lower hull of itself and those after it. */
function lowerHulls(points: readonly Step[]): number[] {
  const slope = (a: number, b: number) =>
    points[b].cost.sub(points[a].cost).div(Fraction.of(points[b].served - points[a].served));
  const next = points.map((_, k) => k + 1);
  for (let k = points.length - 3; k >= 0; k--) {
    while (next[next[k]] < points.length && !slope(k, next[k]).lt(slope(k, next[next[k]]))) {
      next[k] = next[next[k]];
    }
  }
  return next;
}

/**
 * The conditions that single out the nucleolus among the splits: in the order of costs no share
 * falls; the k smallest players together save at least the last one's share, and exactly that where
 * the next share is higher; and the two largest differ as their costs do.
 */
export function checkAirportNucleolus(
  { costs, order }: Runway,
  shares: readonly Fraction[],
  names: readonly string[],
): string | null {
  const last = order.length - 1;
  let paid = Fraction.ZERO;
  for (let k = 0; k < last; k++) {
    const [player, next] = [order[k], order[k + 1]];
    const share = shares[player];
    paid = paid.add(share);
    const margin = costs[player].sub(paid);
    const rise = shares[next].compare(share);
    if (rise < 0)
      return `${quote(names[next])} pays less than ${quote(names[player])}, who needs no more.`;
    const mustMeet = rise > 0 || k + 1 === last;
    if (mustMeet ? !margin.equals(share) : margin.lt(share)) {
      return `The players up to ${quote(names[player])} in the order of costs save ${margin} together, which must be ${mustMeet ? 'exactly' : 'at least'} that player's share, ${share}.`;
    }
  }
  return null;
}
