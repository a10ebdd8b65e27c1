/** The search that looks at every group of a cost table. */
import { groupOf } from '../../game/group';
import type { Fraction } from '../../numbers/fraction';
import type { Run } from '../../run';
import type { CostTable } from '../cost-table';
import type { Search } from '../search';
import { Shortlist } from '../shortlist';
import { wrappingHalves } from './halves';
import { recentre, type Recentred } from './recentre';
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
    at: refiningProbes(table, run),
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

/** Probes that move to a recentred table, once, after floats have failed on much of a large one. */
function refiningProbes(table: CostTable, run: Run): Search['at'] {
  const tooMany = Math.max(2 ** 12, table.floats.length / 8);
  let last: { probe: TableProbe; shares: readonly Fraction[] } | undefined;
  let moved: Recentred | undefined;
  return (shares) => {
    if (!moved && last && last.probe.undecided > tooMany) moved = recentre(table, last.shares, run);
    if (moved)
      return new TableProbe(
        moved.table,
        shares.map((share, i) => share.sub(moved!.centre[i])),
        run,
      );
    last = { probe: new TableProbe(table, shares, run), shares: [...shares] };
    return last.probe;
  };
}
