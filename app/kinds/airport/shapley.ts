/**
 * Shapley value of an airport game: each step up in cost is split evenly among those who need it.
 * Cost: one addition per different cost. Exact.
 * Source: S. C. Littlechild and G. Owen, A simple expression for the Shapley value in a special
 * case (1973).
 */
import { Fraction } from '../../numbers/fraction';
import type { Run } from '../../run';
import type { Runway } from './runway';

export function airportShapley({ order, steps }: Runway, run: Run): Fraction[] {
  const shares = Array<Fraction>(order.length);
  let share = Fraction.ZERO;
  let below = { cost: Fraction.ZERO, served: 0 };
  for (const step of steps) {
    run.check();
    share = share.add(step.cost.sub(below.cost).div(Fraction.of(order.length - below.served)));
    for (let k = below.served; k < step.served; k++) shares[order[k]] = share;
    below = step;
  }
  return shares;
}
