import { expect, test } from 'vitest';
import { properties } from '../../app/analysis/properties';
import { everyone, groupOf, maskOf } from '../../app/game/group';
import { playerNames, signed, toPlayerShares } from '../../app/game/parties';
import { buildGame } from '../../app/kinds/index';
import { Fraction } from '../../app/numbers/fraction';
import { Random } from '../../app/numbers/random';
import { allMargins, bruteNucleolus, smallest } from '../support/brute-force';
import { costshare, scratch } from '../support/cli';
import { FAMILIES, randomTable, tableFile } from '../support/games';
import { AMOUNTS, KIND_FILES } from '../support/kinds';
import { publishedGame } from '../support/published';

/** The definitions, on two groups as bits. */
function breakers(game) {
  const cost = (mask) => game.cost(groupOf(mask));
  const convex = (a, b) =>
    cost(a)
      .add(cost(b))
      .lt(cost(a | b).add(cost(a & b)));
  return {
    convex,
    subadditive: (a, b) => (a & b) === 0 && convex(a, b),
    monotone: (a, b) => (a & b) === a && signed(game, cost(a)).gt(signed(game, cost(b))),
  };
}

const maskNamed = (game, { members }) =>
  maskOf(members.map((name) => playerNames(game).indexOf(name)));

function expectCoreWitness(game, { answer, witness }) {
  const total = game.cost(everyone(game.size));
  if (answer === 'no') {
    const shares = toPlayerShares(
      game,
      witness.shares.map(({ exact }) => Fraction.fromString(exact)),
    );
    expect(Fraction.sum(shares)).toEqual(total);
    expect(smallest(allMargins(game, shares)).sign).not.toBe(-1);
    return;
  }
  const rows = witness.groups.map((row) => ({
    mask: maskNamed(game, row),
    weight: Fraction.fromString(row.weight),
  }));
  const covers = everyone(game.size).map((i) =>
    Fraction.sum(rows.filter(({ mask }) => (mask >> i) & 1).map(({ weight }) => weight)),
  );
  expect(new Set(covers.map(String)).size).toBe(1);
  const apart = Fraction.sum(rows.map(({ mask, weight }) => game.cost(groupOf(mask)).mul(weight)));
  expect(apart.lt(total.mul(covers[0]))).toBe(true);
}

test('every answer is that of the definition, and every witness holds', async () => {
  const random = new Random(6);
  const size = () => random.integer(2, 4);
  const games = [
    ...Object.keys(FAMILIES).flatMap((family) =>
      everyone(4).map(() => randomTable(random, size(), family)),
    ),
    ...Object.values(KIND_FILES).flatMap((make) =>
      everyone(12).map((k) => buildGame(make(random, size(), Object.values(AMOUNTS)[k % 4]))),
    ),
    ...['spanning-three-own', 'spanning-three-shared', 'ibn-ezra'].map((name) =>
      buildGame(publishedGame(name)),
    ),
  ];
  for (const game of games) {
    const found = await properties(game);
    const masks = everyone(2 ** game.size);
    for (const [key, breaks] of Object.entries(breakers(game))) {
      const { answer, witness } = found[key];
      expect(answer).toBe(masks.some((a) => masks.some((b) => breaks(a, b))) ? 'no' : 'yes');
      if (answer === 'no')
        expect(breaks(...witness.groups.map((row) => maskNamed(game, row)))).toBe(true);
    }
    const leastCore = smallest(allMargins(game, bruteNucleolus(game, false)));
    expect(found.emptyCore.answer).toBe(leastCore.sign < 0 ? 'yes' : 'no');
    expectCoreWitness(game, found.emptyCore);
  }
});

const answers = (found) =>
  Object.values(found)
    .map(({ answer }) => answer)
    .join(' ');

test('games too large to list are decided from their structure', async () => {
  const players = everyone(25).map((i) => ({ name: `P${i}`, weight: 1 + (i % 3) }));
  const vote = (quota) => buildGame({ format: 'costshare/1', kind: 'voting', quota, players });
  expect(answers(await properties(vote(25)))).toBe('no yes yes yes');
  expect(answers(await properties(vote(10)))).toBe('no no yes yes');
  expect(answers(await properties(buildGame(publishedGame('birmingham-airport'))))).toBe(
    'yes yes yes no',
  );
});

test('an incomplete table can only show exceptions', async () => {
  const partial = (values) => buildGame(tableFile(values, { missing: 'ignore' }));
  expect(answers(await properties(partial([4, 4, 6, 4, null, null, 8])))).toBe(
    'undecided undecided undecided no',
  );
  expect(answers(await properties(partial([4, 4, 9, 4, null, null, 8])))).toBe('no no no no');
});

test('the command spells out its witnesses, and exits with 3 when time runs out', async () => {
  const path = scratch('three.game.json', tableFile([4, 4, 9, 4, 5, 5, 13]));
  const { code, out } = await costshare(['properties', path]);
  expect(code).toBe(0);
  expect(out).toContain(
    'Subadditive: no. Two groups do better apart: the cost is 4 for a, and 4 for b, but 9 for a and b.',
  );
  const late = await costshare(['properties', path, '--json', '--time-limit', '0']);
  expect([late.code, late.json.emptyCore.answer]).toEqual([3, 'undecided']);
});
