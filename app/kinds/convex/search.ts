/** The search of a convex game, from a way to minimise its margins with some players decided. */
import { everyone, type Group } from '../../game/group';
import type { Fraction } from '../../numbers/fraction';
import { worse } from '../../search/questions';
import type { GroupMargin, Probe, Search } from '../../search/search';

/** The worst group that holds `inside` and none of `outside`. It may be nobody or everyone. */
export type Minimiser = (inside: Group, outside: Group) => GroupMargin;

export interface ConvexSearch extends Search {
  minimiserAt(shares: readonly Fraction[]): Minimiser;
}

/** `isExact` is asked anew each time: rounded costs may only come to light as they are asked for. */
export function convexSearch(
  minimiserAt: ConvexSearch['minimiserAt'],
  isExact = () => true,
): ConvexSearch {
  return {
    mode: 'structure',
    get exact() {
      return isExact();
    },
    minimiserAt,
    at: (shares) => convexProbe(shares, minimiserAt(shares)),
  };
}

function convexProbe(shares: readonly Fraction[], minimise: Minimiser): Probe {
  return {
    worst() {
      const free = minimise([], []);
      if (free.group.length > 0 && free.group.length < shares.length) return free;
      // Every other group has a first player that is not on the side of those before it.
      return everyone(shares.length)
        .slice(1)
        .flatMap((first) => [
          minimise(everyone(first), [first]),
          minimise([first], everyone(first)),
        ])
        .reduce(worse);
    },
    surplus: (inside, outside) => minimise([inside], [outside]),
  };
}
