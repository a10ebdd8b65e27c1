import { describe, expect, test } from 'vitest';
import { InputError, LimitError } from '../../app/errors';
import { everyone } from '../../app/game/group';
import { signed } from '../../app/game/parties';
import { defineGame } from '../../app/kinds/custom/define';
import { buildGame } from '../../app/kinds/index';
import { Random } from '../../app/numbers/random';
import { prove } from '../../app/proof/prove';
import { verify } from '../../app/proof/verify';
import { Run } from '../../app/run';
import { solve, solveInFull } from '../../app/solve';
import { allMargins, bruteNucleolus, expectSearchMatches } from '../support/brute-force';
import { randomShares, randomTable } from '../support/games';
import { AMOUNTS, KIND_FILES } from '../support/kinds';

const names = (size) => everyone(size).map((i) => `P${i}`);

/** A game's cost function, as a caller would give it. */
const definitionOf = (game) => ({
  players: names(game.size),
  sense: game.sense,
  cost: (_, indices) => signed(game, game.cost(indices)),
});
const sharesOf = async (game) =>
  (await solveInFull(game, { rule: 'prenucleolus' })).allocation.shares;

describe('a submodular function', () => {
  function* convexGames(count, least, most) {
    const random = new Random(count);
    for (let k = 0; k < count; k++) {
      const kind = ['facilities', 'airport', 'bankruptcy'][k % 3];
      const game = buildGame(
        KIND_FILES[kind](random, random.integer(least, most), Object.values(AMOUNTS)[k % 4]),
      );
      if (game.uniqueness)
        yield { game, own: defineGame({ ...definitionOf(game), submodular: true }), random };
    }
  }

  test('Fujishige-Wolfe agrees with listing, through ties and 30 digits', async () => {
    for (const { game, own, random } of convexGames(48, 2, 7)) {
      const search = await own.search('structure', new Run());
      for (const shares of [randomShares(random, game.size), await sharesOf(game)]) {
        expectSearchMatches(own, search, shares, random);
      }
    }
  });

  test("its nucleolus is the kind's own, with a proof that holds", async () => {
    for (const { game, own } of convexGames(12, 11, 14)) {
      expect((await sharesOf(own)).join()).toBe((await sharesOf(game)).join());
      expect(await verify(own, (await prove(own)).proof)).toMatchObject({ valid: true });
    }
  });

  test('rounded floats give a numerical answer, not a violation', async () => {
    const load = (indices, part) =>
      indices.reduce((sum, i) => sum + (i % 2 === part ? i + 1 : 0), 0);
    const definition = {
      players: names(7),
      cost: (_, indices) => Math.sqrt(load(indices, 0)) + 0.1 * load(indices, 1) ** 0.7,
    };
    const [own, listed] = await Promise.all(
      [true, false].map((submodular) => solve(defineGame({ ...definition, submodular }))),
    );
    expect([own.status, listed.status]).toEqual(['numerical', 'numerical']);
    own.shares.forEach(({ value }, i) => expect(value).toBeCloseTo(listed.shares[i].value, 9));
  });

  test.each([4, 40])('a violation among %i players is named', (size) => {
    const cost = (members) => 10 * Math.ceil(members.length / 2);
    const define = () => defineGame({ players: names(size), cost, submodular: true });
    expect(define).toThrow(/declared submodular.* adds 0 to .* but 10 to the larger/);
  });

  test('a violation that only the search meets is named too', async () => {
    // One group of 30 players, which no random trial hits, is far too cheap.
    const isOdd = (indices) => indices.length === 15 && indices.at(-1) === 14;
    const cost = (_, indices) => (isOdd(indices) ? 1 : indices.length * (100 - indices.length));
    await expect(solve(defineGame({ players: names(30), cost, submodular: true }))).rejects.toThrow(
      /declared submodular/,
    );
  });
});

describe("a caller's search, or none", () => {
  const worstOf = (game, shares) =>
    allMargins(
      game,
      shares.map((share) => signed(game, share)),
    ).reduce((a, b) => (b.margin.lt(a.margin) ? b : a));
  const styles = {
    listed: () => ({}),
    names: (game) => ({
      exactSearch: true,
      search: (_, shares) => worstOf(game, shares).group.map((i) => `P${i}`),
    }),
    margin: (game) => ({ exactSearch: true, search: (_, shares) => worstOf(game, shares).margin }),
    float: (game) => ({ search: (_, shares) => worstOf(game, shares).margin.toNumber() }),
  };

  test.each(Object.keys(styles))('%s: equals brute force', async (style) => {
    const random = new Random(9);
    for (let round = 0; round < 12; round++) {
      const size = random.integer(2, 4);
      const game =
        round % 2
          ? randomTable(random, size, ['uniform', 'ties', 'fractions'][round % 3])
          : buildGame(KIND_FILES.matching(random, size, AMOUNTS.whole));
      const own = defineGame({ ...definitionOf(game), ...styles[style](game) });
      const { allocation } = await solveInFull(own, { rule: 'prenucleolus' });
      expect(allocation.shares.join()).toBe(bruteNucleolus(game, false).join());
      expect(allocation.status).toBe(style === 'float' ? 'numerical' : 'proved');
    }
  });
});

test.each([
  [{ cost: 3 }, /^cost: must be a function/],
  [{ cost: () => undefined }, /^cost of "a": .*missing/],
  [{ cost: () => NaN }, /^cost of "a": "NaN" is not an amount/],
  [{ cost: async () => 1 }, /asynchronous/],
  [{ submodular: true, search: () => ['a'] }, /not both/],
  [{ search: () => ['a', 'b'] }, /^search: .*everyone/],
  [{ search: () => ['z'] }, /^search\[0\]: "z" is not a player/],
  [{ search: () => 7, exactSearch: true }, /no group was found/],
])('a bad definition is refused, case %#', (rest, message) => {
  const define = () => defineGame({ players: ['a', 'b'], cost: () => 1, ...rest });
  expect(define).toThrow(InputError);
  expect(define).toThrow(message);
});

test('listing has a limit', () => {
  expect(() => defineGame({ players: names(40), cost: () => 1 })).toThrow(LimitError);
});
