/**
 * The dual simplex method in fractions, with rows added on demand.
 *
 * The basis is one tight row per variable. Every row is given a second, far-off side by the box, so
 * any basis becomes dual feasible by moving rows to their other side, and a floating-point basis
 * can be taken over whether it is right or not. The most violated row enters; after a long run of
 * pivots without progress, Bland's rule takes over, which cannot cycle.
 */
import { commonUnits, Fraction, toFloats } from '../numbers/fraction';
import { Parametric, type Affine, type Term } from '../numbers/parametric';
import type { Run } from '../run';
import type { Hint, Optimum, Program, Row } from './program';

interface Basic {
  row: Row;
  /** The row's place in the order that Bland's rule follows. */
  rank: number;
  /** Whether it is held at its bound, or at the far side that the box gives it. */
  atBound: boolean;
}

/** The exact optimum, or null if no point meets the rows. */
export function exactSimplex(program: Program, hint: Hint, run: Run): Optimum | null {
  const { box } = program;
  const walls = box.flatMap((bound, j): Row[] => [
    { terms: [[j, Fraction.ONE]], bound },
    { terms: [[j, Fraction.ONE.neg()]], bound },
  ]);
  const rows = [...new Set([...walls, ...program.rows, ...hint.rows, ...hint.tight])];
  const ranks = new Map(rows.map((row, rank) => [row, rank]));
  // Parameter k is the distance of basis[k] from the side at which it is held.
  const space = new Parametric(box);
  const basis = box.map((_, j): Basic => ({ row: walls[2 * j], rank: 2 * j, atBound: true }));
  const isWall = ({ rank }: Basic) => rank < walls.length;
  const enter = (row: Row, expression: Affine, parameter: number) => {
    space.pin(expression, row.bound, parameter, true);
    basis[parameter] = { row, rank: ranks.get(row)!, atBound: true };
  };

  for (const row of [...program.rows.filter((each) => each.equal), ...hint.tight]) {
    run.check();
    const expression = space.express(row.terms);
    const parameter = [...expression.slopes.keys()].find((k) => isWall(basis[k]));
    if (parameter !== undefined) enter(row, expression, parameter);
    else if (row.equal && !expression.constant.equals(row.bound)) return null;
  }

  for (const [k, weight] of space.express(program.objective).slopes) {
    const { row } = basis[k];
    if (weight.sign > 0 || row.equal) continue;
    const farSide = Fraction.sum(row.terms.map(([j, value]) => value.abs().mul(box[j]))).neg();
    space.move(k, farSide.min(row.bound).sub(row.bound).sub(Fraction.ONE));
    basis[k].atBound = false;
  }

  for (let stalled = 0; ;) {
    run.check();
    let entering = mostViolated(rows, space.point, stalled > 20 * box.length);
    if (!entering) {
      const found = program.separate?.(space.point) ?? [];
      if (found.length === 0) break;
      program.onRound?.(toFloats(space.point), rows.length - walls.length);
      for (const row of found) ranks.set(row, rows.push(row) - 1);
      entering = mostViolated(found, space.point, false);
      if (!entering) throw new Error('Separation returned rows that are not violated');
    }

    const expression = space.express(entering.terms);
    const weights = space.express(program.objective).slopes;
    let leaving: { parameter: number; ratio: Fraction } | undefined;
    for (const [parameter, slope] of expression.slopes) {
      const { row, atBound, rank } = basis[parameter];
      if (row.equal || slope.sign > 0 !== atBound) continue;
      const ratio = weights.get(parameter)?.div(slope) ?? Fraction.ZERO;
      const order = leaving
        ? ratio.compare(leaving.ratio) || rank - basis[leaving.parameter].rank
        : -1;
      if (order < 0) leaving = { parameter, ratio };
    }
    if (!leaving) return null;
    stalled = leaving.ratio.sign === 0 ? stalled + 1 : 0;
    enter(entering, expression, leaving.parameter);
  }

  const { constant: value, slopes } = space.express(program.objective);
  const holding = [...slopes].map(([k, weight]) => ({ ...basis[k], weight }));
  return {
    point: space.point,
    value,
    duals: holding.filter((each) => !isWall(each)).map(({ row, weight }) => ({ row, weight })),
    unbounded: holding.some(isWall),
    rows: rows.slice(walls.length),
  };
}

/** The inequality that the point violates most, or with `first`, the first that it violates. */
function mostViolated(
  rows: readonly Row[],
  point: readonly Fraction[],
  first: boolean,
): Row | undefined {
  const { units, scale } = commonUnits(point);
  let worst: { row: Row; top: bigint; bottom: bigint } | undefined;
  for (const row of rows) {
    if (row.equal) continue;
    const [sum, divisor] = activity(row.terms, units);
    const top = sum * row.bound.denominator - row.bound.numerator * scale * divisor;
    if (top <= 0n) continue;
    if (first) return row;
    const bottom = divisor * row.bound.denominator;
    if (!worst || top * worst.bottom > worst.top * bottom) worst = { row, top, bottom };
  }
  return worst?.row;
}

/** The terms' sum at whole values, as a quotient that is not reduced. */
function activity(terms: readonly Term[], values: readonly bigint[]): [bigint, bigint] {
  let sum = 0n;
  let divisor = 1n;
  for (const [j, { numerator, denominator }] of terms) {
    if (denominator === 1n && divisor === 1n) {
      sum += numerator === 1n ? values[j] : numerator * values[j];
    } else {
      sum = sum * denominator + numerator * values[j] * divisor;
      divisor *= denominator;
    }
  }
  return [sum, divisor];
}
