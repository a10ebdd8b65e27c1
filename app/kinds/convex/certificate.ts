/**
 * Turns what Fujishige-Wolfe found in floats into an exact minimum of a submodular function.
 *
 * A set is a minimiser if some mixture of greedy vertices is nowhere positive on it, nowhere
 * negative off it, and adds up over it to its value (Edmonds 1970). The floats' weights are tried
 * first, corrected so that coordinates near 0 are exactly 0. If they fail, an exact LP minimises the
 * Lovász extension from the same vertices.
 */
import { everyone } from '../../game/group';
import { exactSimplex } from '../../lp/exact-simplex';
import type { Row } from '../../lp/program';
import { commonUnits, Fraction } from '../../numbers/fraction';
import { Parametric, type Term } from '../../numbers/parametric';
import type { Run } from '../../run';
import type { Mixture } from './wolfe';

/** A submodular function that is 0 on the empty set, in whole numbers or fractions. */
export interface SetFunction {
  value(set: readonly number[]): Fraction;
  /** What each element adds when all are added in this order, by element. */
  greedy(order: readonly number[]): Fraction[];
  /** Called with a set on which the order's vertex exceeds the function, as it never should. */
  violated(order: readonly number[], set: readonly number[]): never;
}

interface Vertex {
  order: readonly number[];
  adds: Fraction[];
}

const WEIGHT_STEPS = 2 ** 50;

/** A set with the smallest value. */
export function exactMinimiser(f: SetFunction, mixture: Mixture, run: Run): readonly number[] {
  const { best, orders, weights } = mixture;
  const vertices = orders.map((order) => (run.check(), { order, adds: f.greedy(order) }));
  const isTight = tightAt(f, best);
  const tight = [...vertices.keys()].filter((k) => isTight(vertices[k]));
  const holds = mixesToProof(
    tight.map((k) => vertices[k].adds),
    tight.map((k) => Fraction.of(Math.ceil(weights[k] * WEIGHT_STEPS))),
    new Set(best),
  );
  return holds ? best : minimiseExtension(f, vertices, mixture, run);
}

function tightAt(f: SetFunction, set: readonly number[]): (vertex: Vertex) => boolean {
  const value = f.value(set);
  return ({ order, adds }) => {
    const sum = Fraction.sum(set.map((element) => adds[element]));
    return sum.gt(value) ? f.violated(order, set) : sum.equals(value);
  };
}

/** Whether weights near these mix the vertices into a point with the signs that the set needs. */
function mixesToProof(
  vertices: Fraction[][],
  start: Fraction[],
  set: ReadonlySet<number>,
): boolean {
  if (vertices.length === 0) return false;
  const columns = vertices[0].map(
    (_, element) => commonUnits(vertices.map((adds) => adds[element])).units,
  );
  const space = new Parametric(start);
  for (;;) {
    const weights = commonUnits(space.point).units;
    if (weights.some((weight) => weight < 0n) || weights.every((weight) => weight === 0n))
      return false;
    const wrong = columns.filter((column, element) => {
      const sum = column.reduce((all, entry, k) => all + entry * weights[k], 0n);
      return set.has(element) ? sum > 0n : sum < 0n;
    });
    if (wrong.length === 0) return true;
    for (const column of wrong) {
      space.equate(
        column.flatMap((entry, k): Term[] => (entry ? [[k, Fraction.of(entry)]] : [])),
        Fraction.ZERO,
      );
    }
  }
}

/** Kelley's cutting planes: the least z with `vertex . u <= z` for all vertices, over the unit cube. */
function minimiseExtension(
  f: SetFunction,
  vertices: Vertex[],
  { point }: Mixture,
  run: Run,
): readonly number[] {
  const size = point.length;
  const minus = Fraction.ONE.neg();
  const rowOf = ({ adds }: Vertex): Row => ({
    terms: [...adds.entries(), [size, minus] as const].filter(([, entry]) => entry.sign !== 0),
    bound: Fraction.ZERO,
  });
  const sides = everyone(size).map((element): Row[] => [
    { terms: [[element, minus]], bound: Fraction.ZERO },
    { terms: [[element, Fraction.ONE]], bound: Fraction.ONE },
  ]);
  const cuts = vertices.map(rowOf);
  const reach = Fraction.sum([Fraction.ONE, ...vertices[0].adds.map((entry) => entry.abs())]);
  let best = { value: Fraction.ZERO, set: [] as number[] };

  const separate = (at: readonly Fraction[]): Row[] => {
    const order = everyone(size).sort((a, b) => at[b].compare(at[a]));
    const vertex = { order, adds: f.greedy(order) };
    vertices.push(vertex);
    let value = Fraction.ZERO;
    order.forEach((element, k) => {
      value = value.add(vertex.adds[element]);
      if (value.lt(best.value)) best = { value, set: order.slice(0, k + 1) };
    });
    return Fraction.sum(vertex.adds.map((entry, k) => entry.mul(at[k]))).gt(at[size])
      ? [rowOf(vertex)]
      : [];
  };
  const rows = [...sides.flat(), ...cuts];
  const box = [...sides.map(() => Fraction.of(2)), reach];
  const tight = [...sides.map((pair, element) => pair[point[element] < 0 ? 1 : 0]), ...cuts];
  exactSimplex({ box, unit: 1, objective: [[size, minus]], rows, separate }, { rows, tight }, run);
  // The last order's prefixes average to the optimum, and no vertex may exceed the best of them.
  vertices.forEach(tightAt(f, best.set));
  return best.set;
}
