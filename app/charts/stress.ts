/**
 * Draws a connected graph so that distances on the page match numbers of steps along its edges.
 * Method: a first sketch by classical scaling against a few pivot nodes (Brandes and Pich 2006),
 * then stochastic gradient descent on the stress (Zheng, Pawar and Goodman 2019), in which a node
 * heeds its nearest nodes exactly and all others through the pivots.
 * Cost: O(PIVOTS * edges + ROUNDS * (PIVOTS + NEAREST) * nodes). Seeded, so always the same.
 */
import { Random } from '../numbers/random';

export type Adjacency = readonly (readonly number[])[];

/** An edge is about 1 long. */
export interface Drawing {
  x: Float64Array;
  y: Float64Array;
}

const PIVOTS = 40;
const NEAREST = 24;
const ROUNDS = 30;

export function stressLayout(neighbours: Adjacency): Drawing {
  const random = new Random(1);
  const pivots = choosePivots(neighbours);
  const drawing = sketch(pivots, random);
  const near = neighbours.map((_, node) => nearest(neighbours, node));
  const order = neighbours.map((_, node) => node);
  // The rate starts high enough to unfold the sketch, and ends low enough to settle single edges.
  const firstRate = Math.max(4, ...pivots[0].steps.slice(0, 10_000)) ** 2 / 4;
  for (let round = 0; round < ROUNDS; round++) {
    const rate = firstRate * (0.02 / firstRate) ** (round / (ROUNDS - 1));
    for (const node of random.shuffle(order)) {
      for (const { node: pivot, steps, region } of pivots) {
        if (steps[node] > 0) pull(drawing, node, pivot, steps[node], rate * region);
      }
      for (const [other, steps] of near[node]) pull(drawing, node, other, steps, rate);
    }
  }
  return drawing;
}

/** Moves `node` towards the place that is `steps` away from `other`. */
function pull({ x, y }: Drawing, node: number, other: number, steps: number, rate: number): void {
  const dx = x[node] - x[other];
  const dy = y[node] - y[other];
  const distance = Math.sqrt(dx * dx + dy * dy) || 1;
  const part = (Math.min(0.5, rate / (steps * steps)) * (steps - distance)) / distance;
  x[node] += part * dx;
  y[node] += part * dy;
}

interface Pivot {
  node: number;
  /** Edges from the pivot to every node. */
  steps: Int32Array;
  /** How many nodes it stands for. */
  region: number;
}

/** Each pivot is the node farthest from those before it. */
function choosePivots(neighbours: Adjacency): Pivot[] {
  const size = neighbours.length;
  const gap = new Int32Array(size).fill(size);
  const owner = new Int32Array(size);
  const pivots: Pivot[] = [];
  for (let node = 0; pivots.length < Math.min(PIVOTS, size);) {
    const steps = stepsFrom(neighbours, node);
    pivots.push({ node, steps, region: 0 });
    for (let other = 0; other < size; other++) {
      if (steps[other] < gap[other]) [gap[other], owner[other]] = [steps[other], pivots.length - 1];
    }
    node = gap.reduce((best, value, other) => (value > gap[best] ? other : best), 0);
  }
  for (const index of owner) pivots[index].region++;
  return pivots;
}

function stepsFrom(neighbours: Adjacency, start: number): Int32Array {
  const steps = new Int32Array(neighbours.length).fill(-1);
  steps[start] = 0;
  const queue = [start];
  for (const node of queue) {
    for (const next of neighbours[node]) {
      if (steps[next] >= 0) continue;
      steps[next] = steps[node] + 1;
      queue.push(next);
    }
  }
  return steps;
}

function nearest(neighbours: Adjacency, start: number): [node: number, steps: number][] {
  const steps = new Map([[start, 0]]);
  for (const [node, far] of steps) {
    const around = neighbours[node];
    // Each neighbour of a hub starts elsewhere in its list, so that they do not all heed the same few.
    for (let i = 0; i < around.length && steps.size <= NEAREST; i++) {
      const next = around[(start + i) % around.length];
      if (!steps.has(next)) steps.set(next, far + 1);
    }
  }
  return [...steps].slice(1);
}

/** The two main axes of the centred squared distances to the pivots, in steps. */
function sketch(pivots: readonly Pivot[], random: Random): Drawing {
  const columns = pivots.map(({ steps }) => centre(Float64Array.from(steps, (far) => far * far)));
  const size = columns[0].length;
  const mean = combine(columns, Array<number>(columns.length).fill(1 / columns.length));
  for (const column of columns) for (let i = 0; i < size; i++) column[i] -= mean[i];

  const products = columns.map((a) => Float64Array.from(columns, (b) => dot(a, b)));
  const first = mainAxis(products, random);
  const x = combine(columns, first);
  const y = combine(columns, mainAxis(products, random, first));

  const [{ node, steps }] = pivots;
  let drawn = 0;
  for (let i = 0; i < size; i++) drawn += Math.hypot(x[i] - x[node], y[i] - y[node]);
  const scale = steps.reduce((sum, far) => sum + far, 0) / (drawn || 1);
  // Nodes with the same distances to all pivots would coincide, and could never be pushed apart.
  const place = (value: number) => value * scale + 0.2 * random.float();
  return { x: x.map(place), y: y.map(place) };
}

/** Power iteration, at right angles to `except`. */
function mainAxis(matrix: Float64Array[], random: Random, except?: Float64Array): Float64Array {
  let axis: Float64Array = Float64Array.from(matrix, () => random.float() - 0.5);
  for (let round = 0; round < 60; round++) {
    axis = combine(matrix, axis);
    if (except) axis = combine([axis, except], [1, -dot(axis, except)]);
    axis = combine([axis], [1 / (Math.sqrt(dot(axis, axis)) || 1)]);
  }
  return axis;
}

function centre(values: Float64Array): Float64Array {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return values.map((value) => value - mean);
}

function combine(vectors: readonly Float64Array[], weights: ArrayLike<number>): Float64Array {
  const sum = new Float64Array(vectors[0].length);
  vectors.forEach((vector, k) => {
    for (let i = 0; i < sum.length; i++) sum[i] += weights[k] * vector[i];
  });
  return sum;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}
