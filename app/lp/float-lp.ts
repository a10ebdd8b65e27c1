/** The one small interface to the floating-point LP solvers. */
import type { Run } from '../run';

export interface FloatRow {
  indices: readonly number[];
  values: readonly number[];
  bound: number;
  equal?: boolean;
}

export interface FloatOptimum<Row> {
  point: Float64Array;
  /** The rows with a dual other than 0. It is positive for an inequality. */
  duals: Map<Row, number>;
}

/** Maximises `objective` over rows, with each variable within plus or minus its `box`. */
export interface FloatShape {
  objective: readonly number[];
  box: readonly number[];
}

export interface FloatLp<Row extends FloatRow> {
  add(rows: readonly Row[]): void;
  remove(rows: ReadonlySet<Row>): void;
  /** Swaps a row for one with the same first terms, keeping the basis where there is one. */
  replace(row: Row, next: Row): void;
  /** Null if the solver finds no optimum. */
  solve(run: Run): FloatOptimum<Row> | null;
  dispose(): void;
}

/** GLPK loads in a fifth of the time, but solves from scratch; from here on warm starts win. */
const WARM_FROM = 32;

export async function openFloatLp<Row extends FloatRow>(shape: FloatShape): Promise<FloatLp<Row>> {
  return shape.box.length < WARM_FROM
    ? (await import('./glpk')).glpkLp(shape)
    : (await import('./highs')).highsLp(shape);
}
