/**
 * The ellipsoid method, as a guide to the exact optimum of an LP that is known only by separation.
 *
 * Method: the equalities are solved first, leaving a ball around the box of the free variables. If
 * the centre violates a row, the ellipsoid is cut along that row (a deep cut); if not, along the
 * objective. The ellipsoid is kept as a factor B, the set centre + B * (unit ball), which cannot lose
 * its shape to rounding as B * B' can. The feasible set may be flat, so rows are relaxed a little;
 * the exact vertex then comes from the cuts that were collected.
 * Cost: about 40 d^2 cuts of d^2 operations each, in d free variables.
 * Source: Faigle, Kern and Kuipers (2001), section 3.1, after Khachiyan (1979).
 */
import type { Guide, Program, Row } from '../lp/program';
import { Fraction, toFloats } from '../numbers/fraction';
import { Parametric, type Term } from '../numbers/parametric';
import type { Run } from '../run';

/** As a part of a large amount: how far rows are relaxed, and how close the optimum is wanted. */
const PRECISION = 1e-9;
/** The relaxed optimum lies this much closer to the rows that hold it than to nearly any other. */
const TIGHT = 1000 * PRECISION;

/** `normal . u <= bound`, in the free variables. */
interface Cut {
  normal: Float64Array;
  bound: number;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < a.length; k++) sum += a[k] * b[k];
  return sum;
}

class Ellipsoid {
  readonly centre: Float64Array;
  /** Base-10 logarithm of the volume, relative to the start. */
  logVolume = 0;
  /** The columns of B. */
  private readonly axes: Float64Array[];

  constructor(radii: readonly number[]) {
    this.centre = new Float64Array(radii.length);
    this.axes = radii.map((radius, k) => this.centre.map((_, j) => (j === k ? radius : 0)));
  }

  /** Shrinks to the least ellipsoid around the part that meets the cut. False if no part does. */
  cut({ normal, bound }: Cut): boolean {
    const { axes, centre } = this;
    const d = centre.length;
    const along = Float64Array.from(axes, (axis) => dot(axis, normal));
    const width = Math.sqrt(dot(along, along));
    const depth = (dot(normal, centre) - bound) / width;
    if (!(depth < 1)) return false;

    const reach = new Float64Array(d);
    axes.forEach((axis, k) => {
      for (let j = 0; j < d; j++) reach[j] += (axis[j] * along[k]) / width;
    });
    const across = d > 1 ? d * Math.sqrt((1 - depth * depth) / (d * d - 1)) : 1;
    const towards = (d * (1 - depth)) / (d + 1);
    for (let j = 0; j < d; j++) centre[j] -= ((1 + d * depth) / (d + 1)) * reach[j];
    axes.forEach((axis, k) => {
      const change = ((towards - across) * along[k]) / width;
      for (let j = 0; j < d; j++) axis[j] = across * axis[j] + change * reach[j];
    });
    this.logVolume += (d - 1) * Math.log10(across) + Math.log10(towards);
    return true;
  }
}

/** A program's variables in terms of those that its equalities leave free. */
class FreeVariables {
  readonly indices: number[];
  private readonly space: Parametric;
  private readonly origin: Float64Array;
  private readonly slopes: Float64Array[];

  constructor({ box, rows }: Program) {
    this.space = new Parametric(box.map(() => Fraction.ZERO));
    for (const row of rows) if (row.equal) this.space.equate(row.terms, row.bound);
    this.indices = [...this.space.free];
    this.origin = toFloats(this.space.point);
    this.slopes = box.map((_, j) => this.cut([[j, Fraction.ONE]], Fraction.ZERO).normal);
  }

  cut(terms: readonly Term[], bound: Fraction): Cut {
    const { constant, slopes } = this.space.express(terms);
    const normal = Float64Array.from(this.indices, (k) => slopes.get(k)?.toNumber() ?? 0);
    return { normal, bound: bound.sub(constant).toNumber() };
  }

  point(free: Float64Array): Float64Array {
    return this.origin.map((start, j) => start + dot(this.slopes[j], free));
  }
}

/** The guide for programs whose first `size` variables are shares. */
export function ellipsoidGuide(size: number): Guide {
  return async (program, run) => {
    const { cuts, best } = shrink(program, size, run);
    const slacks = cuts.map(({ row, normal, bound }) => ({
      row,
      slack: best ? bound - dot(normal, best) : Infinity,
    }));
    const tight = slacks
      .filter(({ slack }) => slack < TIGHT * program.unit)
      .sort((a, b) => a.slack - b.slack);
    return { rows: cuts.map(({ row }) => row), tight: tight.map(({ row }) => row) };
  };
}

function shrink(
  program: Program,
  size: number,
  run: Run,
): { cuts: (Cut & { row: Row })[]; best?: Float64Array } {
  const free = new FreeVariables(program);
  const d = free.indices.length;
  const relax = PRECISION * program.unit;
  const sides = free.indices.map((k) => program.box[k].toNumber());
  const ellipsoid = new Ellipsoid(sides.map((side) => side * Math.sqrt(d) * 1.01));
  const { centre } = ellipsoid;
  const toCut = (row: Row) => ({ ...free.cut(row.terms, row.bound), row });
  const cuts = program.rows.filter((row) => !row.equal).map(toCut);
  const walls = free.indices.flatMap((k) =>
    [Fraction.ONE, Fraction.ONE.neg()].map((sign) => free.cut([[k, sign]], program.box[k])),
  );
  // As a cut, the objective reads -value <= -(the value to beat).
  const goal = free.cut(
    program.objective.map(([j, value]) => [j, value.neg()]),
    Fraction.ZERO,
  );
  const deepest = (among: readonly Cut[]): Cut | undefined => {
    let found: Cut | undefined;
    let most = relax;
    for (const cut of among) {
      const violation = dot(cut.normal, centre) - cut.bound;
      if (violation > most) [found, most] = [cut, violation];
    }
    return found;
  };
  const separate = (): Cut | undefined => {
    const fresh = (program.scout?.(free.point(centre), relax) ?? []).map(toCut);
    cuts.push(...fresh);
    return deepest(fresh);
  };

  let best: Float64Array | undefined;
  let lower: number | null = null;
  for (let count = 0; d > 0 && count < 200 * (d + 1) ** 2; count++) {
    run.check();
    let cut: Cut | undefined =
      lower === null ? undefined : deepest([{ ...goal, bound: goal.bound - lower - 2 * relax }]);
    cut ??= deepest(walls) ?? deepest(cuts) ?? separate();
    if (!cut) {
      best = centre.slice();
      lower = goal.bound - dot(goal.normal, centre);
      cut = { ...goal, bound: goal.bound - lower - 2 * relax };
    }
    if (count % d === 0) {
      const { logVolume } = ellipsoid;
      run.step(() => ({
        step: 'ellipsoid',
        shares: [...free.point(centre).subarray(0, size)],
        logVolume,
        lower,
      }));
      run.progress(`Ellipsoid: ${count} cuts, volume 1e${Math.round(logVolume)}`);
    }
    if (!ellipsoid.cut({ ...cut, bound: cut.bound + relax })) break;
  }
  return { cuts, best };
}
