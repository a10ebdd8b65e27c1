/** One suite for every method: the published games and seeded ones, against the definitions. */
import { describe, expect, test } from 'vitest';
import { NotApplicableError } from '../../app/errors';
import { toPlayerShares } from '../../app/game/parties';
import { buildGame } from '../../app/kinds/index';
import { parseAmount } from '../../app/numbers/amount';
import { Fraction } from '../../app/numbers/fraction';
import { Random } from '../../app/numbers/random';
import { toProofFile } from '../../app/proof/file';
import { verify } from '../../app/proof/verify';
import { RULES } from '../../app/rules/catalogue';
import { fromValue } from '../../app/solution';
import { solve, solveInFull } from '../../app/solve';
import { allGroups, allMargins, bruteNucleolus, smallest, surplusOf } from '../support/brute-force';
import { randomTable, tableFile } from '../support/games';
import { expectPrinted, PUBLISHED, publishedGame } from '../support/published';

const WAYS = ['nucleolus', 'prenucleolus', 'prekernel', 'kernel', 'least-core'].flatMap((rule) =>
  ['auto', ...RULES[rule].methods].map((method) => ({ rule, method })),
);

/** Every rule by every method meets its definition, or refuses where PREKER's point is another one. */
async function expectDefinitions(game) {
  const groups = allGroups(game);
  const players = [...Array(game.size).keys()];
  const expected = {
    nucleolus: bruteNucleolus(game, true),
    prenucleolus: bruteNucleolus(game, false),
  };
  const leastCoreMargin = smallest(allMargins(game, expected.prenucleolus, groups));

  for (const { rule, method } of WAYS) {
    const capped = rule === 'nucleolus' || rule === 'kernel';
    const solution = await solve(game, { rule, method }).catch((error) => error);
    if (solution instanceof Error) {
      expect(solution).toBeInstanceOf(NotApplicableError);
      if (capped && !expected.nucleolus) continue;
      const point = await solve(game, { rule: 'prekernel', method });
      const shares = toPlayerShares(game, point.shares.map(fromValue));
      expect(method).toMatch(/^preker/);
      if (rule === 'kernel') expect(shares.some((share, i) => share.gt(game.cost([i])))).toBe(true);
      else expect(shares).not.toEqual(expected[rule]);
      continue;
    }

    expect(solution.status).toBe(method === 'transfers' ? 'numerical' : 'proved');
    const shares = toPlayerShares(game, solution.shares.map(fromValue));
    const margins = allMargins(game, shares, groups);
    const noise = Fraction.fromFloat(solution.tolerance ?? 0);
    const same = (a, b) => !a.sub(b).abs().gt(noise);
    expect(same(Fraction.sum(shares), game.cost(players))).toBe(true);
    expect(same(fromValue(solution.smallestMargin), smallest(margins))).toBe(true);
    if (rule in expected) expect(shares).toEqual(expected[rule]);
    if (rule === 'least-core' || method.startsWith('preker'))
      expect(smallest(margins)).toEqual(leastCoreMargin);
    if (solution.unique) {
      const only = capped ? expected.nucleolus : expected.prenucleolus;
      expect(shares.every((share, i) => same(share, only[i]))).toBe(true);
    }
    if (rule === 'least-core') continue;
    for (const j of players) {
      if (capped) expect(shares[j].gt(game.cost([j]).add(noise))).toBe(false);
      if (capped && same(shares[j], game.cost([j]))) continue;
      for (const i of players.filter((other) => other !== j)) {
        expect(
          surplusOf(margins, i, j)
            .add(noise)
            .lt(surplusOf(margins, j, i)),
        ).toBe(false);
      }
    }
  }
}

describe('every method meets the definitions', () => {
  for (const { name, game } of PUBLISHED.filter((each) => each.game.players?.length <= 6)) {
    test(name, () => expectDefinitions(buildGame(game)));
  }
  test.each(['uniform', 'growing', 'ties', 'binary', 'fractions', 'near1e30', 'spread'])(
    '%s tables',
    async (family) => {
      const random = new Random(7);
      for (const size of [2, 3, 4, 4, 5, 5])
        await expectDefinitions(randomTable(random, size, family));
    },
  );
});

describe('published kernels', () => {
  const methodsOf = (rule) => WAYS.filter((way) => way.rule === rule).map(({ method }) => method);
  const attempt = (game, rule, method) =>
    solve(buildGame(game), { rule, method }).catch((error) => {
      expect(`${rule} ${error.message}`).toMatch(
        /^kernel PREKER found a split in the prekernel that is not/,
      );
    });

  for (const { name, game, sets, published } of PUBLISHED) {
    for (const { rule, segments } of sets) {
      test.each(methodsOf(rule))(
        `${name}: the ${rule} by %s lies on the published set`,
        async (method) => {
          const solution = await attempt(game, rule, method);
          if (!solution) return;
          const point = solution.shares.map(({ value }) => value);
          const off = Math.min(...segments.map((segment) => distanceTo(segment, point)));
          expect(off).toBeLessThanOrEqual(solution.tolerance ?? 1e-12);
        },
      );
    }
    for (const figures of published.filter(({ rule }) => rule.endsWith('kernel'))) {
      test.each(
        methodsOf(figures.rule).filter(
          (method) => game.players.length < 10 || !method.endsWith('ellipsoid'),
        ),
      )(`${name}: the ${figures.rule} by %s`, async (method) => {
        const solution = await attempt(game, figures.rule, method);
        if (solution) expectPrinted(solution, figures);
      });
    }
  }
});

function distanceTo(segment, point) {
  const [a, b] = segment.map((end) => end.map((amount) => parseAmount(amount).toNumber()));
  const dot = (u, v) => u.reduce((sum, value, i) => sum + value * v[i], 0);
  const along = b.map((value, i) => value - a[i]);
  const offset = point.map((value, i) => value - a[i]);
  const part = Math.max(0, Math.min(1, dot(offset, along) / dot(along, along)));
  return Math.max(...offset.map((value, i) => Math.abs(value - part * along[i])));
}

test('PREKER refuses to call another point of the prekernel the nucleolus', async () => {
  const random = new Random(2);
  let refusals = 0;
  for (let round = 0; round < 120; round++) {
    const game = randomTable(random, 5, 'ties');
    const point = await solve(game, { rule: 'prekernel', method: 'preker' });
    const { shares } = await solve(game, { rule: 'prenucleolus' });
    const answer = solve(game, { rule: 'prenucleolus', method: 'preker' });
    if (JSON.stringify(point.shares) === JSON.stringify(shares))
      expect((await answer).shares).toEqual(shares);
    else await expect(answer.finally(() => refusals++)).rejects.toThrow(/not the prenucleolus/);
  }
  expect(refusals).toBeGreaterThan(0);
});

test.each(['skane', 'spanning-six'])(
  "PREKER's nucleolus of %s comes with a proof",
  async (name) => {
    const game = buildGame(publishedGame(name));
    const { allocation } = await solveInFull(game, { method: 'preker' });
    expect(await verify(game, toProofFile(game, 'nucleolus', allocation))).toMatchObject({
      valid: true,
    });
  },
);

test('the ellipsoid alone closes in on the least-core margin as its volume falls', async () => {
  const random = new Random(8);
  for (const size of [2, 3, 5, 6]) {
    const game = randomTable(random, size, 'uniform');
    const margin = smallest(allMargins(game, bruteNucleolus(game, false))).toNumber();
    const { trace } = await solve(game, { rule: 'least-core', method: 'ellipsoid', trace: true });
    const steps = trace.filter(({ step }) => step === 'ellipsoid');
    expect(steps.at(-1).lower).toBeCloseTo(margin, 4);
    steps
      .slice(1)
      .forEach(({ logVolume }, k) => expect(logVolume).toBeLessThan(steps[k].logVolume));
  }
});

test.each([
  ['sequential-lp', 'prekernel', 'lp'],
  ['transfers', 'prekernel', 'transfer'],
  ['preker', 'prekernel', 'transfer'],
  ['preker-ellipsoid', 'prekernel', 'ellipsoid'],
  ['ellipsoid', 'least-core', 'ellipsoid'],
])('%s streams its steps and can be stopped', async (method, rule, kind) => {
  const game = buildGame(publishedGame('skane'));
  const streamed = [];
  const { trace } = await solve(game, {
    rule,
    method,
    trace: true,
    onStep: (step) => streamed.push(step),
  });
  expect(streamed).toEqual(trace);
  expect(trace.map(({ step }) => step)).toContain(kind);
  for (const { shares } of trace) expect(shares.reduce((a, b) => a + b)).toBeCloseTo(83.82, 4);

  let steps = 0;
  const stopped = await solve(game, {
    rule,
    method,
    onStep: () => steps++,
    shouldStop: () => steps > 0,
  });
  expect(stopped).toMatchObject({ status: 'stopped', method, gap: expect.any(Number) });
  expect((await solve(game, { rule, method, timeLimit: 0 })).status).toBe('stopped');
});

test("a gain game's trace is in the user's sign", async () => {
  const game = buildGame(tableFile([0, 0, 0, 8, 0, 2, 12], { sense: 'gain', order: 'size-lex' }));
  const { trace } = await solve(game, { rule: 'prekernel', method: 'transfers', trace: true });
  const [first, { from, to, amount, shares }] = trace;
  expect(shares[from]).toBeCloseTo(first.shares[from] - amount);
  expect(shares[to]).toBeCloseTo(first.shares[to] + amount);
  trace.at(-1).shares.forEach((share, i) => expect(share).toBeCloseTo([5, 5, 2][i]));
});
