/** The pass over all groups of a table, in floating point. */
import type { Run } from '../../run';
import type { CostTable } from '../cost-table';
import { floatHalves, lowBits } from './halves';
import { RUN, skipper, STRETCH } from './kernel';

/** Margins in a table's units: `floats[mask] * factor - shares(mask)`. */
export class Scan {
  readonly bits: number;
  readonly low: Float64Array;
  readonly high: Float64Array;

  constructor(
    readonly table: CostTable,
    shares: ArrayLike<number>,
    readonly factor: number,
    readonly run: Run,
  ) {
    this.bits = lowBits(table.size);
    ({ low: this.low, high: this.high } = floatHalves(shares));
  }

  margin(mask: number): number {
    const low = this.low[mask & (this.low.length - 1)];
    return this.table.floats[mask] * this.factor - low - this.high[mask >>> this.bits];
  }

  /** Visits each group whose margin is below `bar`. A visit returns the bar from then on. */
  below(bar: number, visit: (mask: number, margin: number) => number): void {
    const { floats } = this.table;
    const all = floats.length - 1;
    const skip = skipper(floats, this, this.factor);
    for (let first = 0; first <= all; first += STRETCH) {
      this.run.check();
      const end = Math.min(first + STRETCH, floats.length);
      for (let mask = skip(first, end, bar); mask < end; mask = skip(mask, end, bar)) {
        for (const stop = Math.min(mask + RUN, end); mask < stop; mask++) {
          const margin = this.margin(mask);
          if (margin < bar && mask > 0 && mask < all) bar = visit(mask, margin);
        }
      }
    }
  }
}
