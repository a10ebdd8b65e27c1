import { everyone } from '../../game/group';
import type { Fraction } from '../../numbers/fraction';

/** The players of an airport game in the order of their costs. */
export interface Runway {
  /** By player. */
  costs: readonly Fraction[];
  order: readonly number[];
  /** Each different cost, rising, with the number of players who need no more than it. */
  steps: readonly { cost: Fraction; served: number }[];
}

export function runwayOf(costs: readonly Fraction[]): Runway {
  const order = everyone(costs.length).sort((i, j) => costs[i].compare(costs[j]));
  const steps = order.flatMap((player, k) =>
    k + 1 < order.length && costs[order[k + 1]].equals(costs[player])
      ? []
      : { cost: costs[player], served: k + 1 },
  );
  return { costs, order, steps };
}
