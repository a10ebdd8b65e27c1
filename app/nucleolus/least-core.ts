/**
 * The least core: the splits whose smallest margin is as large as it can be.
 * Method: the LP (LC) of Faigle, Kern and Kuipers (2001), section 3.1, separated by the search.
 */
import type { Group } from '../game/group';
import { maximise } from '../lp/maximise';
import { groupRow, totalRow, type Guide, type Row } from '../lp/program';
import { Fraction } from '../numbers/fraction';
import { Span } from '../proof/span';
import { groupsBelow, scout } from '../search/questions';
import type { Problem } from './problem';

export interface LeastCore {
  shares: Fraction[];
  margin: Fraction;
  /** Groups at that margin, weighted so that they cover every player equally: no split lifts them all. */
  groups: { group: Group; weight: Fraction }[];
  /** Whether those groups alone pin the shares down. */
  unique: boolean;
}

/** With a `guide` other than the simplex method, the LP starts from no group at all. */
export async function leastCorePoint(problem: Problem, guide?: Guide): Promise<LeastCore> {
  const { search, size, run, best } = problem;
  const groupOfRow = new Map<Row, Group>();
  const rowOf = (group: Group) => {
    const row = groupRow(problem, group, problem.cost(group), [[size, Fraction.ONE]]);
    groupOfRow.set(row, group);
    return row;
  };
  const atStart = search.at(problem.start).worst().margin;
  best.lower = atStart.toNumber();

  const optimum = await maximise(
    {
      box: Array<Fraction>(size + 1).fill(problem.reach),
      unit: problem.unit,
      objective: [[size, Fraction.ONE]],
      rows: [totalRow(problem), ...(guide ? [] : problem.seeds().map(rowOf))],
      anchor: [...problem.start, atStart],
      separate: (point) =>
        groupsBelow(search, point.slice(0, size), point[size]).map(({ group }) => rowOf(group)),
      scout(point, tolerance) {
        const shares = point.slice(0, size);
        const below = point[size] - tolerance;
        const { sightings, complete } = scout(search, shares, { below, limit: 2 * size });
        if (complete || sightings.length === 0)
          problem.offer(shares, sightings[0]?.margin ?? below);
        return sightings.map(({ group }) => rowOf(group));
      },
      onRound: (point, rows) => problem.report(1, point, rows, 1),
    },
    run,
    guide,
  );

  const { point, value, duals } = optimum!;
  const groups = duals.flatMap(({ row, weight }) =>
    row.equal ? [] : { group: groupOfRow.get(row)!, weight },
  );
  const span = new Span(size, problem.total);
  for (const { group } of groups) span.settle(group, Fraction.ZERO);
  return { shares: point.slice(0, size), margin: value, groups, unique: span.isFull };
}
