/**
 * Exact questions about a table. One pass in floats, with a rigorous bound on their error, decides
 * nearly every group; integers decide the rest. Where all amounts are small whole numbers over one
 * denominator, the floats are exact and ties cost nothing.
 */
import { groupOf } from '../../game/group';
import { commonUnits, Fraction } from '../../numbers/fraction';
import { abs } from '../../numbers/integers';
import type { Run } from '../../run';
import type { CostTable } from '../cost-table';
import type { Floor, GroupMargin, Labels, Probe } from '../search';
import { exactSums, floatHalves } from './halves';
import { Scan } from './scan';
import { scanSurpluses } from './surpluses';

/** A margin times the shares' denominator, as a quotient that is not reduced. */
interface Exact {
  mask: number;
  top: bigint;
  bottom: bigint;
}

const isLess = (a: Omit<Exact, 'mask'>, b: Omit<Exact, 'mask'>): boolean =>
  a.bottom === b.bottom ? a.top < b.top : a.top * b.bottom < b.top * a.bottom;

export class TableProbe implements Probe {
  /** How many groups the floats have left to exact arithmetic. */
  undecided = 0;
  private readonly scan: Scan;
  /** What a margin is multiplied by in the scan. */
  private readonly unit: Fraction;
  /** No margin in the scan is further than this from the truth. */
  private readonly error: number;
  private readonly denominator: bigint;
  private readonly paid: (mask: number) => bigint;

  constructor(
    private readonly table: CostTable,
    shares: readonly Fraction[],
    run: Run,
  ) {
    const { units, scale } = commonUnits(shares);
    this.denominator = scale;
    this.paid = exactSums(units);

    const scaled = shares.map((share) => share.mul(Fraction.of(table.scale)));
    const common = commonUnits(scaled);
    const whole = common.units.map(Number);
    const reach = (values: number[], factor: number) =>
      values.reduce((sum, value) => sum + Math.abs(value), (table.largest + 1) * factor);
    if (table.whole && reach(whole, Number(common.scale)) < 2 ** 52) {
      this.scan = new Scan(table, whole, Number(common.scale), run);
      this.unit = Fraction.of(table.scale * common.scale);
      this.error = 0;
    } else {
      // Rounding the cost and the shares, then size + 1 additions: each loses at most 2^-53 of the
      // sum of absolute values. The bound is twice that, which covers its own rounding too.
      const floats = scaled.map((share) => share.toNumber());
      const extent = floats.reduce((sum, value) => sum + Math.abs(value), table.largest);
      this.scan = new Scan(table, floats, 1, run);
      this.unit = Fraction.of(table.scale);
      this.error = (table.size + 4) * 2 ** -52 * extent + 1e-300;
    }
  }

  worst(): GroupMargin {
    return this.worstWhere(() => true);
  }

  surplus(inside: number, outside: number): GroupMargin {
    const both = (1 << inside) | (1 << outside);
    return this.worstWhere((mask) => (mask & both) === 1 << inside);
  }

  labelled(labels: Labels): GroupMargin {
    return this.worstWhere(this.labelTest(labels));
  }

  below(floors: readonly Floor[], limit: number): GroupMargin[] {
    const { error } = this;
    const descending = [...floors]
      .sort((a, b) => b.margin.compare(a.margin))
      .map(({ labels, margin }) => {
        const scaled = margin.mul(this.unit);
        const rough = scaled.toNumber();
        return {
          applies: this.labelTest(labels),
          // Every group below the floor has a scanned margin below the bar.
          bar:
            error === 0
              ? -Number(scaled.neg().floor())
              : rough + Math.abs(rough) * 2 ** -50 + error,
          exact: { top: margin.numerator * this.denominator, bottom: margin.denominator },
        };
      });
    let bar = descending[0]?.bar ?? -Infinity;
    let found: Exact[] = [];
    let last: Exact | undefined;
    const trim = () => {
      found = found.sort((a, b) => (isLess(a, b) ? -1 : isLess(b, a) ? 1 : 0)).slice(0, limit);
    };
    this.scan.below(bar, (mask, rough) => {
      const floor = descending.find((each) => rough >= each.bar || each.applies(mask));
      if (!floor || rough >= floor.bar) return bar;
      const margin = this.exact(mask);
      if (!isLess(margin, floor.exact) || (last && !isLess(margin, last))) return bar;
      if (found.push(margin) === 2 * limit) {
        trim();
        last = found[limit - 1];
        bar = Math.min(bar, this.scan.margin(last.mask) + 2 * error);
      }
      return bar;
    });
    trim();
    return found.map((margin) => this.answer(margin));
  }

  surpluses(): (GroupMargin | null)[][] {
    const { size } = this.table;
    const slack = 2 * this.error;
    const rough = scanSurpluses(this.scan);
    // For each distinct rough surplus, and each player inside, the bits of the players outside.
    const values = [...new Set(rough)].filter(Number.isFinite).sort((a, b) => a - b);
    const pairs = new Map(values.map((value) => [value, new Int32Array(size)]));
    rough.forEach((value, at) => {
      const row = pairs.get(value);
      if (row) row[Math.floor(at / size)] |= 1 << (at % size);
    });
    const rows = [...pairs.values()];

    const best = new Array<Exact | undefined>(size * size);
    // Ties are common: the pairs that have seen one exact margin are not compared with it again.
    const seen = new Map<bigint | number, { bottom: bigint; pairs: Int32Array }>();
    const near = new Int32Array(size);
    const top = values[values.length - 1];
    const bar = top + (slack || 1);
    this.scan.below(bar, (mask, margin) => {
      let k = firstAtLeast(values, margin - slack);
      if (!(values[k] <= margin)) return bar;
      near.set(rows[k]);
      for (k++; values[k] <= margin; k++) rows[k].forEach((bits, i) => (near[i] |= bits));
      let exact = slack > 0 ? this.exact(mask) : undefined;
      const bottom = exact?.bottom ?? 1n;
      let tie = seen.get(exact?.top ?? margin);
      if (tie?.bottom !== bottom) {
        seen.set(exact?.top ?? margin, (tie = { bottom, pairs: new Int32Array(size) }));
      }
      for (let i = 0; i < size; i++) {
        let fresh = (mask >>> i) & 1 ? near[i] & ~mask & ~tie.pairs[i] : 0;
        for (tie.pairs[i] |= fresh; fresh !== 0; fresh &= fresh - 1) {
          const at = i * size + 31 - Math.clz32(fresh & -fresh);
          exact ??= this.exact(mask);
          if (!best[at] || isLess(exact, best[at])) best[at] = exact;
        }
      }
      return bar;
    });

    const answers = new Map<Exact, GroupMargin>();
    for (const margin of new Set(best)) if (margin) answers.set(margin, this.answer(margin));
    return Array.from({ length: size }, (_, i) =>
      Array.from({ length: size }, (_, j) => answers.get(best[i * size + j]!) ?? null),
    );
  }

  private worstWhere(holds: (mask: number) => boolean): GroupMargin {
    let worst: Exact | undefined;
    let bar = Infinity;
    this.scan.below(bar, (mask, rough) => {
      if (!holds(mask)) return bar;
      const margin = this.exact(mask);
      if (!worst || isLess(margin, worst)) worst = margin;
      return (bar = Math.min(bar, rough + 2 * this.error));
    });
    return this.answer(worst!);
  }

  private labelTest(labels: Labels): (mask: number) => boolean {
    const values = Array.from({ length: this.table.size }, (_, i) => labels.get(i) ?? 0n);
    if (values.some((value) => abs(value) > 2n ** 47n)) {
      const sum = exactSums(values);
      return (mask) => sum(mask) !== 0n;
    }
    const { low, high } = floatHalves(values.map(Number));
    const { bits } = this.scan;
    return (mask) => low[mask & (low.length - 1)] + high[mask >>> bits] !== 0;
  }

  private exact(mask: number): Exact {
    if (this.error > 0) this.undecided++;
    const { numerator, denominator: bottom } = this.table.exact(mask);
    return { mask, top: numerator * this.denominator - this.paid(mask) * bottom, bottom };
  }

  private answer({ mask, top, bottom }: Exact): GroupMargin {
    return { group: groupOf(mask), margin: Fraction.of(top, bottom * this.denominator) };
  }
}

function firstAtLeast(ascending: readonly number[], value: number): number {
  let low = 0;
  for (let high = ascending.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (ascending[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
