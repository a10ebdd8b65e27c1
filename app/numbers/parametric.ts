/**
 * The solutions of a growing set of linear equations, exactly: each unknown as a constant plus a
 * sparse combination of free parameters. Gaussian elimination, one equation at a time.
 */
import { Fraction } from './fraction';

/** An unknown's index and its coefficient. */
export type Term = readonly [number, Fraction];

/** A linear expression in terms of the parameters. `slopes` holds no zeros. */
export interface Affine {
  constant: Fraction;
  slopes: Map<number, Fraction>;
}

function addScaled(target: Map<number, Fraction>, source: Iterable<Term>, factor: Fraction): void {
  for (const [key, value] of source) {
    const product = factor === Fraction.ONE ? value : value.mul(factor);
    const sum = target.get(key)?.add(product) ?? product;
    if (sum.sign === 0) target.delete(key);
    else target.set(key, sum);
  }
}

export class Parametric {
  /** The solution at which every parameter is 0. */
  readonly point: Fraction[];
  private readonly slopes: Map<number, Fraction>[];
  /** The parameters that are still free. */
  readonly free: Set<number>;
  /** The unknowns that are no longer just their own parameter. */
  private readonly dependent = new Set<number>();

  /** With no equation yet, unknown k is `start[k]` plus parameter k. */
  constructor(start: readonly Fraction[]) {
    this.point = [...start];
    this.slopes = start.map((_, k) => new Map([[k, Fraction.ONE]]));
    this.free = new Set(start.keys());
  }

  express(terms: Iterable<Term>): Affine {
    const slopes = new Map<number, Fraction>();
    const parts: Fraction[] = [];
    for (const [unknown, coefficient] of terms) {
      addScaled(slopes, this.slopes[unknown], coefficient);
      parts.push(
        coefficient === Fraction.ONE ? this.point[unknown] : this.point[unknown].mul(coefficient),
      );
    }
    return { constant: Fraction.sum(parts), slopes };
  }

  /** How the unknowns change with one parameter. */
  direction(parameter: number): Term[] {
    const terms: Term[] = this.dependent.has(parameter) ? [] : [[parameter, Fraction.ONE]];
    for (const unknown of this.dependent) {
      const slope = this.slopes[unknown].get(parameter);
      if (slope) terms.push([unknown, slope]);
    }
    return terms;
  }

  /** The direction of every free parameter. */
  directions(): Term[][] {
    const all = new Map<number, Term[]>([...this.free].map((parameter) => [parameter, []]));
    this.slopes.forEach((slopes, unknown) => {
      for (const [parameter, slope] of slopes) all.get(parameter)!.push([unknown, slope]);
    });
    return [...all.values()];
  }

  /** Moves the point along one parameter. */
  move(parameter: number, distance: Fraction): void {
    for (const [unknown, slope] of this.direction(parameter)) {
      this.point[unknown] = this.point[unknown].add(slope.mul(distance));
    }
  }

  /**
   * Gives the expression this value, by way of a parameter that it depends on. The parameter is
   * used up; or, with `keep`, it stays free and from now on measures the expression from that value.
   */
  pin({ constant, slopes }: Affine, value: Fraction, parameter: number, keep = false): void {
    const inverse = Fraction.ONE.div(slopes.get(parameter)!);
    const distance = value.sub(constant).mul(inverse);
    const others = [...slopes].filter(([key]) => key !== parameter);
    for (const [unknown, slope] of this.direction(parameter)) {
      const own = this.slopes[unknown];
      const factor = slope.mul(inverse);
      this.point[unknown] = this.point[unknown].add(slope.mul(distance));
      addScaled(own, others, factor.neg());
      if (keep) own.set(parameter, factor);
      else own.delete(parameter);
    }
    this.dependent.add(parameter);
    if (!keep) this.free.delete(parameter);
  }

  /** Adds an equation. False if it contradicts the earlier ones. */
  equate(terms: Iterable<Term>, value: Fraction): boolean {
    const expression = this.express(terms);
    const [parameter] = expression.slopes.keys();
    if (parameter === undefined) return expression.constant.equals(value);
    this.pin(expression, value, parameter);
    return true;
  }
}
