/** Reads the `facilities` list, and takes each curve apart into the terms that the game adds up. */
import { InputError, LimitError, quote, type Place } from '../../errors';
import { playerReader, readList, readName, readNonNegative, readObject } from '../../game/fields';
import type { Party } from '../../game/game';
import { everyone, type Group } from '../../game/group';
import { LIMITS } from '../../limits';
import { formatAmount, parseAmount } from '../../numbers/amount';
import { Fraction } from '../../numbers/fraction';

/** A bend of a concave curve. It adds `drop` for each unit of demand up to `at`. */
export interface Bend {
  at: Fraction;
  drop: Fraction;
}

/** The cost of a demand d is `slope` d, plus the bends, plus `coefficient` d ^ `exponent`. */
export interface CurveTerms {
  slope: Fraction;
  bends: Bend[];
  power?: { coefficient: number; exponent: number };
}

export interface Facility extends CurveTerms {
  users: Group;
  fixed: Fraction;
}

export function readFacilities(value: unknown, parties: readonly Party[]): Facility[] {
  const readPlayer = playerReader(parties);
  const seen = new Map<string, number>();
  let links = 0;
  return readList(value, ['facilities']).map((item, index) => {
    const at = (...keys: Place) => ['facilities', index, ...keys];
    const entry = readObject(item, at());
    const name = quote(readName(entry.name, at('name')));
    const twin = seen.get(entry.name as string);
    if (twin !== undefined) {
      throw new InputError(`${name} is also the name of facilities[${twin}]`, at('name'));
    }
    seen.set(entry.name as string, index);

    const users =
      entry.users === undefined
        ? everyone(parties.length)
        : readList(entry.users, at('users'))
            .map((user, k) => readPlayer(user, at('users', k)))
            .sort((a, b) => a - b);
    const twice = users.find((user, k) => users[k + 1] === user);
    if (twice !== undefined) {
      throw new InputError(`${quote(parties[twice].name)} is named twice`, at('users'));
    }
    const fixed =
      entry.fixed === undefined
        ? Fraction.ZERO
        : readNonNegative(entry.fixed, at('fixed'), `the fixed cost of ${name}`);
    const curve = readCurve(entry.curve, name, at('curve'));
    links += users.length * (curve.bends.length + 1);
    if (links > LIMITS.edges) {
      throw new LimitError(
        `facilities: users times pieces of curve add up to more than ${LIMITS.edges}`,
      );
    }
    return { users, fixed, ...curve };
  });
}

function readCurve(value: unknown, name: string, place: Place): CurveTerms {
  if (Array.isArray(value)) return readPoints(value, name, place);
  if (typeof value === 'object' && value !== null) {
    return readPower(readObject(value, place), name, place);
  }
  throw new InputError(
    `${name} needs a curve: a list of [demand, cost] points, or a coefficient and an exponent`,
    place,
  );
}

function readPoints(points: readonly unknown[], name: string, place: Place): CurveTerms {
  const bends: Bend[] = [];
  let last = { demand: Fraction.ZERO, cost: Fraction.ZERO };
  let slope: Fraction | undefined;
  points.forEach((item, k) => {
    const point = readList(item, [...place, k]);
    if (point.length !== 2) throw new InputError('must be [demand, cost]', [...place, k]);
    const [demand, cost] = ['demand', 'cost'].map((what, side) =>
      readNonNegative(point[side], [...place, k, side], `a ${what} on the curve of ${name}`),
    );
    const fault = (reason: string) =>
      new InputError(
        `the curve of ${name} ${reason} at point ${k + 1}, (${formatAmount(demand)}, ${formatAmount(cost)})`,
        [...place, k],
      );
    if (k === 0 && demand.sign === 0) {
      if (cost.sign === 0) return;
      throw fault('must start from (0, 0), with any cost of no demand under "fixed", but is');
    }
    if (!demand.gt(last.demand)) throw fault('must go on to a larger demand, and does not');
    const next = cost.sub(last.cost).div(demand.sub(last.demand));
    if (slope?.lt(next)) {
      throw fault(
        `is not concave: its slope rises from ${formatAmount(slope)} to ${formatAmount(next)} on the piece that ends`,
      );
    }
    if (slope?.gt(next)) bends.push({ at: last.demand, drop: slope.sub(next) });
    slope = next;
    last = { demand, cost };
  });
  return { slope: slope ?? Fraction.ZERO, bends };
}

function readPower(curve: Record<string, unknown>, name: string, place: Place): CurveTerms {
  const coefficient = readNonNegative(
    curve.coefficient,
    [...place, 'coefficient'],
    `the coefficient of ${name}`,
  );
  const exponent = parseAmount(curve.exponent, [...place, 'exponent']);
  if (exponent.sign <= 0 || exponent.gt(Fraction.ONE)) {
    throw new InputError(
      `the exponent of ${name} must be above 0 and at most 1, so that its curve is concave`,
      [...place, 'exponent'],
    );
  }
  if (exponent.equals(Fraction.ONE) || coefficient.sign === 0)
    return { slope: coefficient, bends: [] };
  const power = { coefficient: coefficient.toNumber(), exponent: exponent.toNumber() };
  return { slope: Fraction.ZERO, bends: [], power };
}
