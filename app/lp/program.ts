/** A linear program whose rows are too many to list, and come from separation on demand. */
import { complement, type Group } from '../game/group';
import { Fraction } from '../numbers/fraction';
import type { Term } from '../numbers/parametric';
import type { Run } from '../run';

/** `terms <= bound`, or with `equal`, `terms = bound`. No variable appears twice. */
export interface Row {
  terms: readonly Term[];
  bound: Fraction;
  equal?: boolean;
}

/** Maximise the objective over the rows. */
export interface Program {
  /** One per variable: some optimum lies within plus or minus this. */
  box: readonly Fraction[];
  /** The size of a large amount. Floating-point solvers scale by it. */
  unit: number;
  objective: readonly Term[];
  /** The rows to start from, every equality among them. */
  rows: readonly Row[];
  /** Rows that the point violates; none only if it violates none at all. Exact. */
  separate?(point: readonly Fraction[]): Row[];
  /** Rows that the point violates by more than about `tolerance`. It only guides. */
  scout?(point: Float64Array, tolerance: number): Row[];
  /** A point that meets every row. Scouting near it saves many rounds in large programs. */
  anchor?: readonly Fraction[];
  /** Told of each optimum over the rows so far. */
  onRound?(point: Float64Array, rows: number): void;
}

export interface Optimum {
  point: Fraction[];
  value: Fraction;
  /** The rows that hold the optimum down: weighted like this they add up to the objective. */
  duals: { row: Row; weight: Fraction }[];
  /** The box holds the optimum down too, so the objective could rise without it. */
  unbounded: boolean;
  /** Every row that was used. */
  rows: Row[];
}

/** What a floating-point method found: the rows it used, and those tight at its optimum, best first. */
export interface Hint {
  rows: Row[];
  tight: Row[];
}

/** A floating-point back end. It may be wrong: exact pivots finish what it starts. */
export type Guide = (program: Program, run: Run) => Promise<Hint>;

/**
 * `shares(group) + more <= bound`, where the shares are variables 0 to size - 1 and the program
 * holds their sum at `total`. A large group is written by way of its complement, which is sparse.
 */
export function groupRow(
  game: { size: number; total: Fraction },
  group: Group,
  bound: Fraction,
  more: readonly Term[] = [],
): Row {
  if (2 * group.length <= game.size) {
    return { terms: [...group.map((i): Term => [i, Fraction.ONE]), ...more], bound };
  }
  const minus = Fraction.ONE.neg();
  const others = complement(group, game.size).map((i): Term => [i, minus]);
  return { terms: [...others, ...more], bound: bound.sub(game.total) };
}

/** The row that holds the sum of the shares at the total. */
export function totalRow({ size, total }: { size: number; total: Fraction }): Row {
  const terms = Array.from({ length: size }, (_, i): Term => [i, Fraction.ONE]);
  return { terms, bound: total, equal: true };
}
