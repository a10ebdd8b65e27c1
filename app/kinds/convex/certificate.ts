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
import { abs, gcd } from '../../numbers/integers';
import type { Run } from '../../run';
import { solveWhole } from './bareiss';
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
/** A smaller weight, or part of what a coordinate is mixed from, is taken to stand for 0. */
const NEGLIGIBLE = 1e-9;

/** A set with the smallest value. */
export function exactMinimiser(f: SetFunction, mixture: Mixture, run: Run): readonly number[] {
  const { best, orders, weights } = mixture;
  const vertices = orders.map((order) => (run.check(), { order, adds: f.greedy(order) }));
  const isTight = tightAt(f, best);
  const kept = [...vertices.keys()].filter((k) => isTight(vertices[k]) && weights[k] > NEGLIGIBLE);
  const holds = mixesToProof(
    kept.map((k) => vertices[k].adds),
    kept.map((k) => BigInt(Math.ceil(weights[k] * WEIGHT_STEPS))),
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

const mix = (column: readonly bigint[], weights: readonly bigint[]): bigint =>
  column.reduce((sum, entry, k) => sum + entry * weights[k], 0n);

/** Whether weights near these mix the vertices into a point with the signs that the set needs. */
function mixesToProof(
  vertices: Fraction[][],
  weights: bigint[],
  set: ReadonlySet<number>,
): boolean {
  if (vertices.length === 0) return false;
  const columns = vertices[0].map(
    (_, element) => commonUnits(vertices.map((adds) => adds[element])).units,
  );
  const proves = (tried: bigint[]) =>
    tried.every((weight) => weight >= 0n) &&
    columns.every((column, element) =>
      set.has(element) ? mix(column, tried) <= 0n : mix(column, tried) >= 0n,
    );
  if (proves(weights)) return true;
  const isNearZero = (column: bigint[]) =>
    Number(abs(mix(column, weights))) <= NEGLIGIBLE * Number(mix(column.map(abs), weights));
  return proves(cancelling(columns.filter(isNearZero), weights));
}

/** Weights close to these, up to a factor, under which each column mixes to exactly 0. */
function cancelling(columns: readonly bigint[][], weights: readonly bigint[]): bigint[] {
  // Weight moves from the first vertex to the others. Their differences are free of the shares, and
  // so are small numbers once their common factor is moved to the right-hand side.
  const equations = columns.map((column) => {
    const differences = column.slice(1).map((entry) => entry - column[0]);
    const common = differences.reduce(gcd, 0n) || 1n;
    return {
      left: differences.map((entry) => entry / common),
      right: Fraction.of(-mix(column, weights), common),
    };
  });
  const { units, scale } = commonUnits(equations.map(({ right }) => right));
  const { values, divisor } = solveWhole(
    equations.map(({ left }, k) => [...left, units[k]]),
    weights.length - 1,
  );
  const moves = [values.reduce((rest, value) => rest - value, 0n), ...values];
  return weights.map((weight, k) => weight * divisor * scale + moves[k]);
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
