/** Turns the rows that a floating-point LP left with a positive dual into an exact level. */
import type { Level } from '../game/allocation';
import type { Group } from '../game/group';
import { Fraction } from '../numbers/fraction';
import { Parametric, type Term } from '../numbers/parametric';
import type { Span } from '../proof/span';

/** `shares(group) + level <= cost`; for a cap, `shares(group) <= cost`. */
export interface Binding {
  group: Group;
  cost: Fraction;
  isCap: boolean;
}

/**
 * Finds the weights that balance the rows against the span. They give the level's exact margin,
 * above which no split can raise all of these groups. Null if there are no such weights.
 */
export function balance(span: Pick<Span, 'express'>, rows: readonly Binding[]): Level | null {
  const expressions = rows.map(({ group }) => span.express(group));
  const equations = new Map<number, Term[]>();
  expressions.forEach(({ slopes }, k) => {
    for (const [parameter, slope] of slopes) {
      if (!equations.has(parameter)) equations.set(parameter, []);
      equations.get(parameter)!.push([k, slope]);
    }
  });

  const system = new Parametric(rows.map(() => Fraction.ZERO));
  for (const terms of equations.values()) system.equate(terms, Fraction.ZERO);
  const groupTerms = rows.flatMap(({ isCap }, k): Term[] => (isCap ? [] : [[k, Fraction.ONE]]));
  if (!system.equate(groupTerms, Fraction.ONE)) return null;
  const weights = system.point;
  if (weights.some((weight) => weight.sign < 0)) return null;

  const margin = Fraction.sum(
    rows.map(({ cost }, k) => cost.sub(expressions[k].constant).mul(weights[k])),
  );
  return toLevel(
    margin,
    rows.map((row, k) => ({ ...row, weight: weights[k] })),
  );
}

export function toLevel(
  margin: Fraction,
  rows: readonly (Binding & { weight: Fraction })[],
): Level {
  const weighted = rows.filter(({ weight }) => weight.sign > 0);
  return {
    margin,
    groups: weighted.filter((row) => !row.isCap).map(({ group, weight }) => ({ group, weight })),
    caps: weighted
      .filter((row) => row.isCap)
      .map(({ group, weight }) => ({ player: group[0], weight })),
  };
}
