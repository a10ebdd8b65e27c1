/**
 * Exact lower bounds from a floating-point LP.
 *
 * Any multipliers for the rows, not negative on inequalities, give a bound: subtract the rows from the
 * objective and put each column at its cheaper end. That sum is taken in whole numbers, so the solver
 * is never trusted. A tie needs more digits than a float has; the LP is then solved again with what
 * is left of the objective, magnified, and its duals are added on.
 * Source: A. Gleixner, D. Steffy and K. Wolter, Iterative refinement for linear programming (2016).
 */
import { abs, roughBitLength } from '../../../numbers/integers';
import type { Relaxation } from './relaxation';

/** Multipliers carry this many bits below a unit of the objective. */
const GUARD = 32;
/** The solver sees the amounts that matter with about this many bits before the point. */
const VISIBLE = 10;
/** Magnified costs are cut off here: such a column stays at its bound anyway. */
const CEILING = 2 ** 20;
const AT_BOUND = 1e-7;

/** `value / 2^exponent` */
export function scaledDown(value: bigint, exponent: number): number {
  const cut = Math.max(0, exponent - 200);
  return Number(cut === 0 ? value : value >> BigInt(cut)) * 2 ** (cut - exponent);
}

/** `value * 2^exponent`, to 60 bits behind the value's point. */
const scaledUp = (value: number, exponent: number): bigint =>
  BigInt(Math.round(value * 2 ** 60)) << BigInt(exponent - 60);

/** The exponent at which the solver should see these amounts. */
export function exponentFor(values: readonly bigint[]): number {
  return (
    roughBitLength(values.reduce((most, value) => (abs(value) > most ? abs(value) : most), 0n)) -
    VISIBLE
  );
}

/** Multipliers for the rows of an LP as it stands, and the objective that they leave. */
class Multipliers {
  readonly values: bigint[];

  constructor(
    private readonly lp: Relaxation,
    readonly reduced: bigint[],
  ) {
    this.values = Array<bigint>(lp.rows.length).fill(0n);
  }

  add(duals: ArrayLike<number>, exponent: number): void {
    const { values, reduced } = this;
    this.lp.rows.forEach(({ plus, minus, tight }, r) => {
      if (!duals[r]) return;
      let step = scaledUp(duals[r], exponent);
      if (!tight && step < -values[r]) step = -values[r];
      values[r] += step;
      for (const column of plus) reduced[column] -= step;
      for (const column of minus) reduced[column] += step;
    });
  }

  bound(): bigint {
    const { lower, upper } = this.lp;
    return this.reduced.reduce(
      (sum, cost, j) => ((cost < 0n ? upper[j] : lower[j]) ? sum + cost : sum),
      0n,
    );
  }

  /** The reduced costs that keep the bound below the value of this point. */
  faults(point: Float64Array): bigint[] {
    const { lower, upper } = this.lp;
    return this.reduced.filter((cost, j) =>
      cost < 0n ? point[j] < upper[j] - AT_BOUND : cost > 0n && point[j] > lower[j] + AT_BOUND,
    );
  }
}

/** Whether the solver's ray shows that the LP has no point. */
export function provesInfeasible(lp: Relaxation, ray: ArrayLike<number>): boolean {
  return [1, -1].some((sign) => {
    const multipliers = new Multipliers(lp, Array<bigint>(lp.lower.length).fill(0n));
    multipliers.add(
      Array.from(ray, (value) => sign * value),
      60,
    );
    return multipliers.bound() > 0n;
  });
}

/**
 * Tries to show that every point of the LP costs more than `floor`, from its optimum under the costs
 * scaled down by `exponent`. Returns null if it does, and otherwise the best point that it met.
 * The LP is left with other costs.
 */
export function pointNotAbove(
  lp: Relaxation,
  { costs, exponent }: { costs: readonly bigint[]; exponent: number },
  optimum: { point: Float64Array; duals: Float64Array },
  floor: bigint,
): Float64Array | null {
  const guard = BigInt(GUARD);
  const multipliers = new Multipliers(
    lp,
    costs.map((cost) => cost << guard),
  );
  let { point, duals } = optimum;
  let scale = exponent + GUARD;
  for (let setbacks = 0; setbacks < 3;) {
    multipliers.add(duals, scale);
    const shortfall = (floor << guard) - multipliers.bound();
    if (shortfall < 0n) return null;
    const faults = multipliers.faults(point);
    if (faults.reduce((sum, fault) => sum + abs(fault), 0n) <= shortfall) break;

    const finer = exponentFor(faults);
    if (finer >= scale) setbacks++;
    scale = finer;
    lp.setCosts(
      Float64Array.from(multipliers.reduced, (cost) =>
        Math.max(-CEILING, Math.min(CEILING, scaledDown(cost, finer))),
      ),
    );
    // A row with a multiplier is held tight, so that its multiplier can fall as well as rise.
    const held = [...lp.rows.keys()].filter(
      (r) => !lp.rows[r].tight && multipliers.values[r] >> BigInt(Math.max(0, finer)) > 0n,
    );
    lp.tighten(held, true);
    try {
      const outcome = lp.solve();
      if (outcome.status !== 'optimal') break;
      ({ point, duals } = outcome);
    } finally {
      lp.tighten(held, false);
    }
  }
  return point;
}
