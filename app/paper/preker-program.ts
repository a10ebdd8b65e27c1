/**
 * PREKER's LP: keep the settled pairs balanced, with the same worst groups in the same order, and
 * lift all other surpluses as far above them as they will go. The variables are the shares and that
 * distance, delta. Rows (5.2) and (5.4), one for each group, come from the surpluses on demand.
 * Source: Faigle, Kern and Kuipers (2001), section 5, LP(sigma(y)).
 */
import { groupSum, type Group } from '../game/group';
import { groupRow, totalRow, type Program, type Row } from '../lp/program';
import type { Problem } from '../nucleolus/problem';
import { Fraction } from '../numbers/fraction';
import type { Term } from '../numbers/parametric';
import type { GroupMargin } from '../search/search';
import { settledPairs, surplusesAt, type Surpluses } from './surpluses';

interface Costed {
  group: Group;
  cost: Fraction;
  key: string;
}

export function prekerProgram(
  problem: Problem,
  current: Surpluses,
  leastCoreMargin: Fraction,
): Program {
  const { game, search, size, run } = problem;
  const costed = ({ group, margin }: GroupMargin, shares: readonly Fraction[]): Costed => ({
    group,
    cost: margin.add(groupSum(group, shares)),
    key: group.join(),
  });
  const settled = settledPairs(current);
  const worstOf = new Map(
    settled.map((pair) => [pair.inside * size + pair.outside, costed(pair, current.shares)]),
  );
  const chain = [...worstOf.values()];
  const last = chain[chain.length - 1];

  /** margin(low) <= margin(high), less delta if `apart`. */
  function ordered(low: Costed, high: Costed, apart = false): Row {
    const [inLow, inHigh] = [new Set(low.group), new Set(high.group)];
    const terms: Term[] = [
      ...high.group.filter((i) => !inLow.has(i)).map((i): Term => [i, Fraction.ONE]),
      ...low.group.filter((i) => !inHigh.has(i)).map((i): Term => [i, Fraction.ONE.neg()]),
    ];
    return {
      terms: apart ? [...terms, [size, Fraction.ONE]] : terms,
      bound: high.cost.sub(low.cost),
    };
  }
  const distinct = (pairs: Costed[][]) => [
    ...new Map(
      pairs
        .filter(([a, b]) => a.key !== b.key)
        .map((pair) => [`${pair[0].key}|${pair[1].key}`, pair]),
    ).values(),
  ];

  const opposites = settled.flatMap(({ inside, outside }) =>
    inside < outside
      ? [[worstOf.get(inside * size + outside)!, worstOf.get(outside * size + inside)!]]
      : [],
  );
  const rows = [
    totalRow(problem), // (5.0)
    ...distinct(opposites).map(([a, b]) => ({ ...ordered(a, b), equal: true })), // (5.1)
    ...distinct(chain.slice(1).map((next, k) => [chain[k], next])).map(([a, b]) => ordered(a, b)), // (5.3)
    groupRow(problem, chain[0].group, chain[0].cost.sub(leastCoreMargin)), // (5.5)
  ];

  function violated(point: readonly Fraction[], tolerance: Fraction): Row[] {
    const shares = point.slice(0, size);
    const margins = new Map<string, Fraction>();
    for (const { key, group, cost } of chain) {
      if (!margins.has(key)) margins.set(key, cost.sub(groupSum(group, shares)).sub(tolerance));
    }
    const above = margins.get(last.key)!.add(point[size]);
    const found = new Map<string, Row>();
    for (const pair of surplusesAt(game, search, shares, run).pairs) {
      const own = worstOf.get(pair.inside * size + pair.outside);
      if (!pair.margin.lt(own ? margins.get(own.key)! : above)) continue;
      const key = `${own?.key}|${pair.group}`;
      // (5.2) for a settled pair, and (5.4) for any other.
      if (!found.has(key)) found.set(key, ordered(own ?? last, costed(pair, shares), !own));
      if (found.size === 4 * size) break;
    }
    return [...found.values()];
  }

  return {
    box: Array<Fraction>(size + 1).fill(problem.reach),
    unit: problem.unit,
    objective: [[size, Fraction.ONE]],
    rows,
    separate: (point) => violated(point, Fraction.ZERO),
    scout: (point, tolerance) =>
      violated(Array.from(point, Fraction.fromFloat), Fraction.fromFloat(tolerance)),
  };
}
