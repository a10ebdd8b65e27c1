/** The pass over all groups of a table, in floating point. */
import type { Run } from '../../run';
import type { CostTable } from '../cost-table';
import { floatHalves, lowBits } from './halves';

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
    const { low, high, factor, bits } = this;
    const { floats } = this.table;
    const all = floats.length - 1;
    for (let block = 0; block < high.length; block++) {
      if ((block & 1023) === 0) this.run.check();
      const base = block << bits;
      const paid = high[block];
      for (let k = 0; k < low.length; k++) {
        const margin = floats[base + k] * factor - low[k] - paid;
        if (margin < bar && base + k > 0 && base + k < all) bar = visit(base + k, margin);
      }
    }
  }
}
