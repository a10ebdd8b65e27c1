/** The search of a voting game: a knapsack problem, solved as a cheapest path in its diagram. */
import { commonUnits, Fraction } from '../../numbers/fraction';
import { abs } from '../../numbers/integers';
import type { Run } from '../../run';
import type { GroupMargin, Probe, Scouting, ScoutQuery, Search } from '../../search/search';
import { diagramOf, type Diagram } from './diagram';
import { Paths, ROUGH, WHOLE, type Path } from './paths';

export function votingSearch(weights: readonly bigint[], quota: bigint, run: Run): Search {
  const diagram = diagramOf(weights, quota, run);
  const total = weights.reduce((a, b) => a + b);
  return {
    mode: 'structure',
    exact: true,
    at: (shares) => votingProbe(diagram, shares, run),
    scout: (shares, query) => scout(diagram, shares, query),
    roughSurpluses: (shares) => roughSurpluses(diagram, shares, run),
    // In large assemblies the nucleolus is close to the weights, and often equal to them.
    start: () =>
      weights.map((weight) => (total < quota ? Fraction.ZERO : Fraction.of(-weight, total))),
  };
}

function votingProbe(diagram: Diagram, shares: readonly Fraction[], run: Run): Probe {
  const { units, scale } = commonUnits(shares);
  const prices = units.map((share) => -share);
  const pathsFor = (labels: bigint[], refused: bigint[], own = prices) => {
    run.check();
    return new Paths(diagram, WHOLE, { prices: own, labels, prize: -scale, refused });
  };
  const found = ({ price, group }: Path<bigint>): GroupMargin => ({
    group: group(),
    margin: Fraction.of(price, scale),
  });
  const only = (inside: number) => prices.map((_, i) => (i === inside ? 1n : 0n));
  return {
    worst: () =>
      found(
        pathsFor(
          prices.map(() => 1n),
          [0n, BigInt(shares.length)],
        ).cheapest(),
      ),
    labelled: (labels) =>
      found(
        pathsFor(
          prices.map((_, i) => labels.get(i) ?? 0n),
          [0n],
        ).cheapest(),
      ),
    surplus(inside, outside) {
      const barrier = prices.reduce((sum, price) => sum + abs(price), 2n * scale);
      const barred = prices.map((price, i) => (i === outside ? barrier : price));
      return found(pathsFor(only(inside), [0n], barred).cheapest());
    },
    surpluses: () =>
      prices.map((_, inside) =>
        pathsFor(only(inside), [0n])
          .throughEach()
          .map(([without]) => (without ? found(without) : null)),
      ),
  };
}

function roughPaths(diagram: Diagram, shares: Float64Array, labels: Int32Array, refused: number[]) {
  const prices = shares.map((share) => -share);
  return new Paths(diagram, ROUGH, { prices, labels, prize: -1, refused }).throughEach();
}

function scout(diagram: Diagram, shares: Float64Array, query: ScoutQuery): Scouting {
  const size = shares.length;
  const paths = query.labels
    ? roughPaths(diagram, shares, query.labels, [0])
    : roughPaths(diagram, shares, new Int32Array(size).fill(1), [0, size]);
  const sightings = paths
    .flat()
    .flatMap((path) =>
      path && path.price < query.below ? { group: path.group(), margin: path.price } : [],
    )
    .sort((a, b) => a.margin - b.margin);
  const distinct = new Map(sightings.map((sighting) => [sighting.group.join(), sighting]));
  return { sightings: [...distinct.values()].slice(0, query.limit), complete: true };
}

function roughSurpluses(diagram: Diagram, shares: Float64Array, run: Run): Float64Array {
  const size = shares.length;
  const surpluses = new Float64Array(size * size);
  for (let inside = 0; inside < size; inside++) {
    run.check();
    const labels = new Int32Array(size).fill(1, inside, inside + 1);
    const row = roughPaths(diagram, shares, labels, [0]).map(([without]) => without?.price ?? 0);
    surpluses.set(row, inside * size);
  }
  return surpluses;
}
