/**
 * A dense dual simplex method in floats, for the LPs of large tables: at most 27 variables, and a
 * pool of some hundreds of near-tight groups as rows. It solves them all in less time than glpk.js
 * takes to load, and with a pool that large the table is scanned only a few times.
 *
 * The basis is one tight row per variable, at first the box's upper walls. It survives added rows.
 * A second, generic objective breaks the many ties of the first, so that the method does not cycle.
 */
import type { FloatLp, FloatOptimum, FloatRow, FloatShape } from './float-lp';
import { slackAt, TOLERANCE } from './row-generation';

const LEAST_PIVOT = 1e-8;
/** Ratios closer than this are tied. */
const TIE = 1e-11;

export function poolSimplex<Row extends FloatRow>(shape: FloatShape): FloatLp<Row> {
  let rows: Row[] = [];
  let basis: Basis | undefined;
  return {
    add: (added) => void (rows = rows.concat(added)),
    remove(removed) {
      rows = rows.filter((row) => !removed.has(row));
      if (basis?.rows.some((row) => removed.has(row as Row))) basis = undefined;
    },
    replace(row, next) {
      rows[rows.indexOf(row)] = next;
      basis = undefined;
    },
    dispose() {},
    solve(run) {
      run.check();
      basis ??= new Basis(shape);
      return basis.optimise(rows) as FloatOptimum<Row> | null;
    },
  };
}

class Basis {
  readonly rows: FloatRow[];
  private readonly walls: FloatRow[];
  /** The columns of the inverse: how the point moves as one row of the basis gives way. */
  private readonly columns: Float64Array[];
  /** The duals of the basis, for the objective and for the tie-breaker. */
  private readonly weights: Float64Array;
  private readonly tieWeights: Float64Array;

  constructor({ objective, box }: FloatShape) {
    const wall = (j: number, sign: number) => ({ indices: [j], values: [sign], bound: box[j] });
    const signs = objective.map((value) => (value < 0 ? -1 : 1));
    this.rows = signs.map((sign, j) => wall(j, sign));
    this.walls = [...this.rows, ...signs.map((sign, j) => wall(j, -sign))];
    this.columns = signs.map((sign, k) => Float64Array.from(box, (_, j) => (j === k ? sign : 0)));
    this.weights = Float64Array.from(objective, Math.abs);
    this.tieWeights = Float64Array.from(box, (_, j) => 2 + Math.sin(j * j + 1));
  }

  optimise(pool: readonly FloatRow[]): FloatOptimum<FloatRow> | null {
    const candidates = [...pool, ...this.walls];
    for (let pivots = 0; pivots < 200 * this.rows.length; pivots++) {
      const point = this.point();
      let entering: FloatRow | undefined;
      let most = TOLERANCE / 2;
      for (const row of candidates) {
        const slack = slackAt(row, point);
        const violation = row.equal ? Math.abs(slack) : -slack;
        if (violation > most && !this.rows.includes(row)) [entering, most] = [row, violation];
      }
      if (!entering) {
        const duals = this.rows.map((row, k) => [row, this.weights[k]] as const);
        return { point, duals: new Map(duals.filter(([row]) => !this.walls.includes(row))) };
      }
      if (!this.pivot(entering, slackAt(entering, point) < 0 ? 1 : -1)) break;
    }
    return null;
  }

  private point(): Float64Array {
    const point = new Float64Array(this.rows.length);
    for (let k = 0; k < point.length; k++) addScaled(point, this.columns[k], this.rows[k].bound);
    return point;
  }

  /** `sign` is -1 for an equality that the point falls short of. False if no row can leave. */
  private pivot(entering: FloatRow, sign: number): boolean {
    const { columns, weights, tieWeights, rows } = this;
    const slopes = columns.map((column) => entering.bound - slackAt(entering, column));
    let leaving = -1;
    let [ratio, tieRatio] = [Infinity, Infinity];
    for (let k = 0; k < rows.length; k++) {
      const slope = sign * slopes[k];
      if (rows[k].equal || slope < LEAST_PIVOT) continue;
      const lead = ratio - weights[k] / slope;
      if (lead > TIE || (lead > -TIE && tieWeights[k] / slope < tieRatio)) {
        [leaving, ratio, tieRatio] = [k, weights[k] / slope, tieWeights[k] / slope];
      }
    }
    if (leaving < 0) return false;

    const column = (columns[leaving] = columns[leaving].map((value) => value / slopes[leaving]));
    for (let k = 0; k < rows.length; k++) {
      if (k === leaving) continue;
      addScaled(columns[k], column, -slopes[k]);
      weights[k] -= sign * ratio * slopes[k];
      tieWeights[k] -= sign * tieRatio * slopes[k];
    }
    [rows[leaving], weights[leaving], tieWeights[leaving]] = [
      entering,
      sign * ratio,
      sign * tieRatio,
    ];
    return true;
  }
}

function addScaled(target: Float64Array, source: Float64Array, factor: number): void {
  for (let j = 0; j < target.length; j++) target[j] += factor * source[j];
}
