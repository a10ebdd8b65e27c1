/** The search that looks at every group of a cost table. */
import { groupOf } from '../../game/group';
import type { Run } from '../../run';
import type { CostTable } from '../cost-table';
import type { Search } from '../search';
import { Shortlist } from '../shortlist';
import { wrappingHalves } from './halves';
import { Scan } from './scan';
import { scanSurpluses } from './surpluses';
import { TableProbe } from './table-probe';

export function tableSearch(table: CostTable, run: Run): Search {
  const scale = Number(table.scale);
  const scanAt = (shares: Float64Array) =>
    new Scan(
      table,
      shares.map((x) => x * scale),
      1,
      run,
    );
  return {
    mode: 'table',
    exact: true,
    at: (shares) => new TableProbe(table, shares, run),
    roughSurpluses: (shares) => scanSurpluses(scanAt(shares)).map((surplus) => surplus / scale),
    scout(shares, { below, limit, labels }) {
      const scan = scanAt(shares);
      const sums = labels && wrappingHalves(labels);
      const worst = new Shortlist<number>(limit, below * scale);
      scan.below(worst.bar, (mask, margin) => {
        if (!sums || (sums.low[mask & (sums.low.length - 1)] + sums.high[mask >>> scan.bits]) | 0) {
          worst.offer(mask, margin);
        }
        return worst.bar;
      });
      const sightings = worst
        .sorted()
        .map(({ item, score }) => ({ group: groupOf(item), margin: score / scale }));
      return { sightings, complete: true };
    },
  };
}
