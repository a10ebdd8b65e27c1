/**
 * Minimises a submodular function in floating point, by the Fujishige-Wolfe method.
 *
 * Adding the elements in some order gives a vertex of the function's base polytope. At every point
 * of that polytope the negative coordinates add up to at most the minimum, with equality at the
 * point nearest the origin. Wolfe's method walks there, as a mixture of a few vertices.
 * Cost: per step, one order and O(n²) arithmetic; the walk ends as soon as the bound is met.
 * Sources: P. Wolfe, Finding the nearest point in a polytope (1976); S. Fujishige and S. Isotani,
 * A submodular function minimization algorithm based on the minimum-norm base (2011).
 */
import { everyone } from '../../game/group';
import type { Run } from '../../run';

/** As a part of the largest amount: values that differ by less are equal, for floats. */
const PRECISION = 1e-13;

/** What each element adds when all are added in this order, by element. */
export type Greedy = (order: readonly number[]) => Float64Array;

export interface Mixture {
  /** The best set that was seen. */
  best: number[];
  /** The orders whose vertices are mixed, and their weights. */
  orders: number[][];
  weights: number[];
  point: Float64Array;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

/** `unit` is the size of a large amount, and `guess` a point whose order is tried first. */
export function fujishigeWolfe(
  greedy: Greedy,
  guess: Float64Array,
  unit: number,
  run: Run,
): Mixture {
  const size = guess.length;
  const corral = new Corral(size);
  let point = guess;
  let best = { value: 0, set: [] as number[] };
  // Near the end the distance falls by less than floats can show, so some idle steps are allowed.
  for (let distance = Infinity, idle = 0; idle <= size;) {
    run.check();
    const order = everyone(size).sort((a, b) => point[a] - point[b]);
    const vertex = greedy(order);
    let value = 0;
    order.forEach((element, k) => {
      if ((value += vertex[element]) < best.value) best = { value, set: order.slice(0, k + 1) };
    });
    if (!corral.add(order, vertex)) break;
    point = corral.nearestPoint();
    const bound = point.reduce((sum, coordinate) => sum + Math.min(coordinate, 0), 0);
    if (best.value - bound <= PRECISION * unit) break;
    const reached = dot(point, point);
    if (reached < distance) distance = reached;
    else idle++;
  }

  return { best: best.set, orders: corral.orders, weights: corral.weights, point };
}

/** Affinely independent vertices, with the mixture of them that is nearest the origin. */
class Corral {
  readonly orders: number[][] = [];
  weights: number[] = [];
  private readonly vertices: Float64Array[] = [];
  /** The rows of the Cholesky factor of the vertices' inner products, `lift` added to each. */
  private readonly factor: number[][] = [];
  private lift = 0;

  constructor(private readonly size: number) {}

  /** False if, as far as floats can tell, the vertex lies in the affine hull of the others. */
  add(order: number[], vertex: Float64Array): boolean {
    this.lift ||= dot(vertex, vertex) || 1;
    const row = this.forward(this.vertices.map((other) => this.lift + dot(other, vertex)));
    const length = this.lift + dot(vertex, vertex);
    const rest = row.reduce((left, entry) => left - entry * entry, length);
    if (!(rest > Number.EPSILON * length)) return false;
    this.factor.push([...row, Math.sqrt(rest)]);
    this.vertices.push(vertex);
    this.orders.push(order);
    this.weights.push(0);
    return true;
  }

  /** Moves towards the nearest point of the affine hull, dropping vertices whose weight runs out. */
  nearestPoint(): Float64Array {
    for (;;) {
      const target = this.affineWeights();
      const reach = this.weights.map((weight, k) =>
        target[k] < 0 ? weight / (weight - target[k]) : 1,
      );
      const step = Math.min(...reach);
      this.weights = this.weights.map((weight, k) =>
        Math.max(0, weight + step * (target[k] - weight)),
      );
      if (!(step < 1)) break;
      this.remove(reach.indexOf(step));
    }
    const point = new Float64Array(this.size);
    this.vertices.forEach((vertex, k) => {
      const weight = this.weights[k];
      for (let e = 0; e < point.length; e++) point[e] += weight * vertex[e];
    });
    return point;
  }

  private forward(values: number[]): number[] {
    this.factor.forEach((row, k) => {
      for (let j = 0; j < k; j++) values[k] -= row[j] * values[j];
      values[k] /= row[k];
    });
    return values;
  }

  private affineWeights(): number[] {
    const values = this.forward(this.vertices.map(() => 1));
    for (let k = values.length - 1; k >= 0; k--) {
      const row = this.factor[k];
      values[k] /= row[k];
      for (let j = 0; j < k; j++) values[j] -= row[j] * values[k];
    }
    const sum = values.reduce((a, b) => a + b);
    return values.map((value) => value / sum);
  }

  /** Rotations make the factor triangular again. */
  private remove(gone: number): void {
    const { factor } = this;
    for (const list of [factor, this.vertices, this.orders, this.weights]) list.splice(gone, 1);
    for (let k = gone; k < factor.length; k++) {
      const length = Math.hypot(factor[k][k], factor[k][k + 1]);
      const [cos, sin] = [factor[k][k] / length, factor[k][k + 1] / length];
      for (let below = k; below < factor.length; below++) {
        const row = factor[below];
        const left = row[k];
        row[k] = cos * left + sin * row[k + 1];
        row[k + 1] = cos * row[k + 1] - sin * left;
      }
      factor[k].pop();
    }
  }
}
