/** Every group's best matching: its last player stays single or takes one of its deals. O(n 2^n). */
import { Fraction } from '../../numbers/fraction';
import type { Run } from '../../run';
import { tableOfFloats, tableOfFractions, type CostTable } from '../../search/cost-table';
import { allocateTable } from '../../search/table/kernel';
import type { Market } from './market';

export function matchingTable(market: Market, run: Run): CostTable {
  const { scale } = market;
  if (market.bound().mul(Fraction.of(scale)).toNumber() < Number.MAX_SAFE_INTEGER) {
    const floats = allocateTable(market.size);
    floats.set(listCosts(market, Number, (a, b) => a - b, run));
    return tableOfFloats(floats, scale);
  }
  const costs = listCosts(market, BigInt, (a, b) => a - b, run);
  return tableOfFractions(costs.map((cost) => Fraction.of(cost, scale)));
}

function listCosts<T extends number | bigint>(
  { neighbours }: Market,
  convert: (weight: bigint) => T,
  subtract: (a: T, b: T) => T,
  run: Run,
): T[] {
  const costs = [convert(0n)];
  for (const edges of neighbours) {
    const deals = edges.map(({ other, weight }) => ({ bit: 1 << other, value: convert(weight) }));
    for (let rest = 0, end = costs.length; rest < end; rest++) {
      if (rest % 65536 === 0) run.check();
      let least = costs[rest];
      for (const { bit, value } of deals) {
        const cost = rest & bit ? subtract(costs[rest ^ bit], value) : least;
        if (cost < least) least = cost;
      }
      costs.push(least);
    }
  }
  return costs;
}
