import { expect, test } from 'vitest';
import { Fraction } from '../../app/numbers/fraction';
import { Random } from '../../app/numbers/random';
import { Run } from '../../app/run';
import { searchFromSmallestMargin, searchFromSurpluses } from '../../app/search/from-number';
import { probeAt } from '../../app/search/questions';
import { solve } from '../../app/solve';
import {
  allMargins,
  bruteNucleolus,
  expectSearchMatches,
  smallest,
  surplusOf,
} from '../support/brute-force';
import { randomShares, randomTable } from '../support/games';

const SEARCHES = {
  'the smallest margin': (game) =>
    searchFromSmallestMargin(game, (shares) => smallest(allMargins(game, shares))),
  surpluses: (game) =>
    searchFromSurpluses(game, (shares, i, j) => surplusOf(allMargins(game, shares), i, j)),
};

test.each(Object.keys(SEARCHES))(
  'groups and the nucleolus follow from %s as a number',
  async (name) => {
    const random = new Random(9);
    for (let round = 0; round < 16; round++) {
      const game = randomTable(random, 2 + (round % 4), round % 3 ? 'ties' : 'fractions');
      const search = SEARCHES[name](game);
      const derived = { at: (shares) => probeAt(game, search, shares, new Run()) };
      expectSearchMatches(game, derived, randomShares(random, game.size, 1), random);
      const { shares } = await solve(
        { ...game, search: async () => search },
        { rule: 'prenucleolus' },
      );
      expect(shares.map(({ exact }) => exact)).toEqual(bruteNucleolus(game, false).map(String));
    }
  },
);

test('a number that no group has is refused', () => {
  const game = randomTable(new Random(1), 3, 'uniform');
  const search = searchFromSmallestMargin(game, (shares) =>
    smallest(allMargins(game, shares)).sub(Fraction.ONE),
  );
  expect(() => search.at(randomShares(new Random(1), 3)).worst()).toThrow(/no group was found/);
});
