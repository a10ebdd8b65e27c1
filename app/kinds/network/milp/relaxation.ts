/** The linear relaxation of a program on HiGHS, which keeps its basis and cuts from one solve to the next. */
import type { Highs, Model } from 'highs';
import { LimitError } from '../../../errors';
import type { Run } from '../../../run';
import type { Program, Row } from './program';

/** HiGHS runs for this many seconds at a time, so that a request to stop is soon heard. */
const SLICE = 0.25;
/** A cut is dropped once it has had no dual for this many solves. */
const IDLE_SOLVES = 60;
/** The solver keeps several copies of its matrix; this many entries stay well under 2 GB. */
const MOST_ENTRIES = 12_000_000;

/** Nothing says when a search is done with, so all take turns on one model, which is never freed. */
let shared: { model: Model; user?: Relaxation } | undefined;

export type Outcome =
  | { status: 'optimal'; value: number; point: Float64Array; duals: Float64Array }
  | { status: 'infeasible'; ray: ArrayLike<number> }
  | { status: 'failed' };

export class Relaxation {
  rows: Row[] = [];
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  private costs: Float64Array;
  /** By cut: the solve in which it last had a dual. */
  private readonly lastUse = new Map<Row, number>();
  private solves = 0;
  private nextTidy = 0;

  constructor(
    private readonly highs: Highs,
    private readonly program: Program,
    private readonly run: Run,
  ) {
    this.lower = new Float64Array(program.columns);
    this.upper = new Float64Array(program.columns).fill(1);
    this.costs = new Float64Array(program.columns);
    this.lower[program.source] = 1;
    this.keep(program.rows);
  }

  /** Adds rows for good. */
  keep(rows: readonly Row[]): void {
    this.send(this.model, rows);
    this.rows = this.rows.concat(rows);
  }

  cut(rows: readonly Row[]): void {
    const entries = this.rows
      .concat(rows)
      .reduce((sum, { plus, minus }) => sum + plus.length + minus.length, 0);
    if (entries > MOST_ENTRIES) {
      throw new LimitError(
        'The integer program of this network has outgrown the memory set aside for it.',
      );
    }
    this.keep(rows);
    for (const row of rows) this.lastUse.set(row, this.solves);
  }

  setCosts(costs: Float64Array): void {
    if (costs === this.costs) return;
    this.model.changeColsCost({ kind: 'range', from: 0, to: costs.length - 1 }, costs);
    this.costs = costs;
  }

  /** Holds these columns at 0 or 1, and frees all others but the source's. */
  fix(values: ReadonlyMap<number, number>): void {
    const { model, lower, upper, program } = this;
    for (let column = 0; column < lower.length; column++) {
      if (lower[column] < upper[column] || column === program.source || values.has(column))
        continue;
      model.changeColBounds(column, (lower[column] = 0), (upper[column] = 1));
    }
    for (const [column, value] of values) {
      if (lower[column] === value && upper[column] === value) continue;
      model.changeColBounds(column, (lower[column] = value), (upper[column] = value));
    }
  }

  /** Makes the rows at these indices equations, or inequalities again. */
  tighten(indices: readonly number[], tight: boolean): void {
    if (indices.length === 0) return;
    const zeros = new Float64Array(indices.length);
    this.model.changeRowsBounds(
      { kind: 'set', indices },
      zeros,
      tight ? zeros : zeros.map(() => this.highs.infinity),
    );
    for (const index of indices) this.rows[index].tight = tight;
  }

  /** With `tidy` it may drop idle cuts, so that later rows move up. */
  solve(tidy = false): Outcome {
    const { model } = this;
    const { optimal, infeasible } = this.highs.constants.modelStatus;
    let status = this.runToEnd(model);
    if (status !== optimal && status !== infeasible) {
      model.clearSolver();
      status = this.runToEnd(model);
    }
    if (status === infeasible)
      return { status: 'infeasible', ray: model.getDualRay()?.values ?? [] };
    if (status !== optimal) return { status: 'failed' };
    const { colValue: point, rowDual } = model.getSolution();
    const value = model.getObjectiveValue();
    const { rows } = this;
    this.solves++;
    rows.forEach((row, r) => {
      if (rowDual[r] !== 0 && this.lastUse.has(row)) this.lastUse.set(row, this.solves);
    });
    const gone = tidy ? this.dropIdleCuts() : undefined;
    const duals = gone ? rowDual.filter((_, r) => !gone.has(rows[r])) : rowDual;
    return { status: 'optimal', value, point, duals };
  }

  /** Idle cuts go in batches, and only those whose loss leaves the basis whole. */
  private dropIdleCuts(): Set<Row> | undefined {
    if (this.solves < this.nextTidy) return undefined;
    this.nextTidy = this.solves + IDLE_SOLVES;
    const { rowStatus } = this.model.getBasis();
    const { basic } = this.highs.constants.basisStatus;
    const isIdle = (row: Row) => this.solves - (this.lastUse.get(row) ?? Infinity) > IDLE_SOLVES;
    const indices = [...this.rows.keys()].filter(
      (r) => rowStatus[r] === basic && isIdle(this.rows[r]),
    );
    if (indices.length < Math.max(100, this.program.nodes)) return undefined;
    this.model.deleteRows({ kind: 'set', indices });
    const gone = new Set(indices.map((r) => this.rows[r]));
    this.rows = this.rows.filter((row) => !gone.has(row));
    for (const row of gone) this.lastUse.delete(row);
    return gone;
  }

  private runToEnd(model: Model): number {
    for (;;) {
      this.run.check();
      model.zeroAllClocks();
      model.run();
      const status = model.getModelStatus();
      if (status !== this.highs.constants.modelStatus.timeLimit) return status;
    }
  }

  private get model(): Model {
    shared ??= { model: this.highs.createModel() };
    const { model } = shared;
    if (shared.user === this) return model;
    shared.user = this;
    model.clearModel();
    model.options.set({ output_flag: false, presolve: 'off', time_limit: SLICE });
    model.addVars(this.lower, this.upper);
    model.changeColsCost({ kind: 'range', from: 0, to: this.costs.length - 1 }, this.costs);
    this.send(model, this.rows);
    return model;
  }

  private send(model: Model, rows: readonly Row[]): void {
    if (rows.length === 0) return;
    const starts = new Int32Array(rows.length + 1);
    rows.forEach(({ plus, minus }, r) => (starts[r + 1] = starts[r] + plus.length + minus.length));
    const indices = new Int32Array(starts[rows.length]);
    const values = new Float64Array(indices.length).fill(-1);
    rows.forEach(({ plus, minus }, r) => {
      indices.set(plus, starts[r]);
      indices.set(minus, starts[r] + plus.length);
      values.fill(1, starts[r], starts[r] + plus.length);
    });
    model.addRows({
      lower: new Float64Array(rows.length),
      upper: Float64Array.from(rows, ({ tight }) => (tight ? 0 : this.highs.infinity)),
      matrix: {
        format: 'csr',
        numRows: rows.length,
        numCols: this.lower.length,
        starts,
        indices,
        values,
      },
    });
  }
}
