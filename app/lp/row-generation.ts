/**
 * Row generation in floating point: solve, ask for violated rows, add them, repeat.
 *
 * The optimum of a small LP jumps about, so the question is first put at a point between it and a
 * known feasible one, the anchor. Rows found there cut deeper; if there are none, the anchor moves
 * up (in-out separation, Ben-Ameur and Neto 2007). Rows that stay slack for long are dropped.
 */
import type { Run } from '../run';
import type { FloatLp, FloatOptimum, FloatRow } from './float-lp';

/** What a large amount is scaled to. The solvers' tolerance of 1e-7 is then 1e-10 of it. */
export const SCALED_UNIT = 1000;
/** In scaled amounts: a row that is violated by less is taken to hold. */
export const TOLERANCE = 2e-7;

const IDLE_ROUNDS = 6;

export function slackAt({ indices, values, bound }: FloatRow, point: Float64Array): number {
  let slack = bound;
  for (let k = 0; k < indices.length; k++) slack -= values[k] * point[indices[k]];
  return slack;
}

export interface Separation<Row> {
  scout(point: Float64Array): Row[];
  anchor?: Float64Array;
  onRound?(optimum: FloatOptimum<Row>): void;
  /** Whether a feasible point is known that is as good as this optimum, whose duals are then final. */
  isMatched?(optimum: FloatOptimum<Row>): boolean;
}

export class RowGeneration<Row extends FloatRow> {
  /** Each row of the LP, with the number of rounds for which it has been slack. */
  private readonly idle = new Map<Row, number>();
  private readonly fingerprints = new Set<number>();
  /** Rows that were dropped once and came back stay for good, so that the loop ends. */
  private readonly dropped = new Set<number>();

  constructor(private readonly lp: FloatLp<Row>) {}

  get rows(): Row[] {
    return [...this.idle.keys()];
  }

  /** Adds the rows that are new, and says how many were. */
  add(rows: readonly Row[]): number {
    const fresh = rows.filter((row) => {
      const print = fingerprint(row);
      if (this.fingerprints.has(print)) return false;
      this.fingerprints.add(print);
      this.idle.set(row, row.equal || this.dropped.has(print) ? -Infinity : 0);
      return true;
    });
    this.lp.add(fresh);
    return fresh.length;
  }

  remove(rows: readonly Row[]): void {
    for (const row of rows) {
      this.idle.delete(row);
      this.fingerprints.delete(fingerprint(row));
    }
    if (rows.length > 0) this.lp.remove(new Set(rows));
  }

  /** Swaps a row for an equality on its first terms. */
  replace(row: Row, equality: Row): void {
    this.idle.delete(row);
    this.idle.set(equality, -Infinity);
    this.lp.replace(row, equality);
  }

  /** The optimum over every row that scouting finds; null if the solver fails. */
  optimise(
    { scout, anchor, onRound, isMatched }: Separation<Row>,
    run: Run,
  ): FloatOptimum<Row> | null {
    for (;;) {
      const optimum = this.lp.solve(run);
      if (!optimum) return null;
      onRound?.(optimum);
      if (isMatched?.(optimum)) return optimum;
      const { point } = optimum;
      let added = 0;
      for (const part of anchor ? [0.3, 0.6, 1] : [1]) {
        run.check();
        const from: Float64Array | undefined = anchor;
        const query: Float64Array =
          from && part < 1 ? from.map((a, j) => a + part * (point[j] - a)) : point;
        const found = scout(query);
        added = this.add(found.filter((row) => slackAt(row, point) < -TOLERANCE));
        if (added > 0) break;
        if (found.length === 0) anchor = query;
      }
      if (added === 0) return optimum;
      this.dropIdle(point);
    }
  }

  private dropIdle(point: Float64Array): void {
    const stale: Row[] = [];
    for (const [row, rounds] of this.idle) {
      const next = slackAt(row, point) > 100 * TOLERANCE ? rounds + 1 : Math.min(rounds, 0);
      this.idle.set(row, next);
      if (next > IDLE_ROUNDS) stale.push(row);
    }
    if (this.idle.size <= 5 * point.length) return;
    for (const row of stale) this.dropped.add(fingerprint(row));
    this.remove(stale);
  }
}

/** Equal for equal rows. A rare collision only hides a row from the floats, which prove nothing. */
function fingerprint({ indices, values, bound, equal }: FloatRow): number {
  let sum = Math.fround(bound) / SCALED_UNIT + Number(equal ?? false);
  for (let k = 0; k < indices.length; k++) sum += values[k] * Math.sin(1 + indices[k] * indices[k]);
  return sum;
}
