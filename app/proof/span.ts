/** The linear span of the groups settled so far, with the splits that give each its settled sum. */
import { complement, everyone, type Group } from '../game/group';
import { commonUnits, Fraction } from '../numbers/fraction';
import { Parametric, type Affine, type Term } from '../numbers/parametric';
import type { Labels } from '../search/search';

export class Span {
  private readonly splits: Parametric;

  /** At first only everyone is settled, at the total. */
  constructor(
    private readonly size: number,
    private readonly total: Fraction,
  ) {
    this.splits = new Parametric(Array<Fraction>(size).fill(Fraction.ZERO));
    this.splits.equate(
      everyone(size).map((i) => [i, Fraction.ONE]),
      total,
    );
  }

  get rank(): number {
    return this.size - this.splits.free.size;
  }

  get isFull(): boolean {
    return this.splits.free.size === 0;
  }

  /** A split that meets every settled equation; the only one once the span is full. */
  get point(): Fraction[] {
    return this.splits.point;
  }

  /** What a group pays, in terms of the freedom that is left. No slopes: it lies in the span. */
  express(group: Group): Affine {
    if (2 * group.length <= this.size)
      return this.splits.express(group.map((i) => [i, Fraction.ONE]));
    const minus = Fraction.ONE.neg();
    const { constant, slopes } = this.splits.express(
      complement(group, this.size).map((i) => [i, minus]),
    );
    return { constant: constant.add(this.total), slopes };
  }

  /**
   * Settles what a group pays. If the span grows, returns labels that add up to 0 over every group
   * of the old span and not over this one. A group is outside an earlier span exactly when one of
   * the labellings returned since then does not add up to 0 over it.
   */
  settle(group: Group, paid: Fraction): Labels | null {
    const expression = this.express(group);
    const [parameter] = expression.slopes.keys();
    if (parameter === undefined) return null;
    const labels = asLabels(this.splits.direction(parameter));
    this.splits.pin(expression, paid, parameter);
    return labels;
  }

  /** Labellings of which at least one does not add up to 0 over each group outside the span. */
  labellings(): Labels[] {
    return this.splits.directions().map(asLabels);
  }
}

function asLabels(direction: readonly Term[]): Labels {
  const { units } = commonUnits(direction.map(([, slope]) => slope));
  return new Map(direction.map(([player], k) => [player, units[k]]));
}
