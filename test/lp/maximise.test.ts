import { expect, test } from 'vitest';
import { maximise } from '../../app/lp/maximise';
import { simplexGuide } from '../../app/lp/simplex-guide';
import { Fraction } from '../../app/numbers/fraction';
import { Random } from '../../app/numbers/random';
import { ellipsoidGuide } from '../../app/paper/ellipsoid';
import { Run } from '../../app/run';

const run = new Run();
const dot = (terms, point) => Fraction.sum(terms.map(([j, value]) => value.mul(point[j])));

const GUIDES = {
  simplex: simplexGuide,
  ellipsoid: ellipsoidGuide(1),
  'no guide': async () => ({ rows: [], tight: [] }),
  'a wrong guide': async ({ rows }) => ({ rows: [], tight: [...rows].reverse() }),
};

/** Bounded, feasible at the origin, and degenerate there. Half of its rows come on demand. */
function randomProgram(random, variables) {
  const terms = () =>
    [...Array(variables).keys()].flatMap((j) => {
      const value = random.float() < 4 / variables ? random.integer(-2, 2) : 0;
      return value ? [[j, Fraction.of(value, random.integer(1, 2))]] : [];
    });
  const bounds = [...Array(variables).keys()].flatMap((j) =>
    [1, -1].map((sign) => ({ terms: [[j, Fraction.of(sign)]], bound: Fraction.of(9) })),
  );
  const cuts = () =>
    Array.from({ length: variables }, () => ({
      terms: terms(),
      bound: Fraction.of(random.integer(0, 2)),
    }));
  const rows = [{ terms: terms(), bound: Fraction.ZERO, equal: true }, ...bounds, ...cuts()];
  const hidden = cuts();
  const separate = (point) => hidden.filter((row) => dot(row.terms, point).gt(row.bound));
  const scout = (point, tolerance) =>
    hidden.filter(
      (row) =>
        dot(row.terms, Array.from(point, Fraction.fromFloat)).toNumber() >
        row.bound.toNumber() + tolerance,
    );
  return {
    box: Array(variables).fill(Fraction.of(100)),
    unit: 9,
    objective: terms(),
    rows,
    separate,
    scout,
  };
}

function expectOptimal(program, { point, value, duals, unbounded }) {
  expect(unbounded).toBe(false);
  expect(program.separate(point)).toEqual([]);
  for (const row of program.rows) {
    expect(row.equal ? [0] : [-1, 0]).toContain(dot(row.terms, point).compare(row.bound));
  }
  expect(dot(program.objective, point)).toEqual(value);
  // Weak duality: the weighted rows add up to the objective, and their bounds to its value.
  expect(duals.every(({ row, weight }) => row.equal || weight.sign > 0)).toBe(true);
  expect(Fraction.sum(duals.map(({ row, weight }) => row.bound.mul(weight)))).toEqual(value);
  for (const j of point.keys()) {
    const axis = point.map((_, k) => Fraction.of(Number(k === j)));
    expect(Fraction.sum(duals.map(({ row, weight }) => dot(row.terms, axis).mul(weight)))).toEqual(
      dot(program.objective, axis),
    );
  }
}

test.each(Object.keys(GUIDES))(
  'with %s, the optimum is exact and its duals prove it',
  async (name) => {
    const random = new Random(15);
    for (let round = 0; round < 40; round++) {
      const program = randomProgram(random, 1 + (round % 6));
      expectOptimal(program, await maximise(program, run, GUIDES[name]));
    }
  },
);

test('large programs go through the warm solver', async () => {
  const program = randomProgram(new Random(16), 50);
  expectOptimal(program, await maximise(program, run));
});

test('no point and no bound are told apart from an optimum', async () => {
  const x = (sign, bound) => ({
    terms: [[0, Fraction.of(sign)]],
    bound: Fraction.fromString(bound),
  });
  const program = { box: [Fraction.of(100)], unit: 1, objective: [[0, Fraction.ONE]] };
  expect(
    await maximise({ ...program, rows: [x(1, '0'), x(-1, `-1/${10n ** 30n}`)] }, run),
  ).toBeNull();
  expect(await maximise({ ...program, rows: [x(-1, '0')] }, run)).toMatchObject({
    unbounded: true,
  });
});
