import { expect, test } from 'vitest';
import { buildGame } from '../../app/kinds/index';
import { Fraction } from '../../app/numbers/fraction';
import { Random } from '../../app/numbers/random';
import { Run } from '../../app/run';
import { listSearch } from '../../app/search/list-search';
import { openSearch } from '../../app/search/open';
import { probeAt } from '../../app/search/questions';
import { allGroups, expectSearchMatches } from '../support/brute-force';
import { FAMILIES, randomShares, randomTable, tableFile } from '../support/games';

const run = new Run();

/** Shares close to the stand-alone costs, so that near-ties are hard for floats. */
const nearCosts = (random, game) =>
  randomShares(random, game.size, 1).map((offset, i) => game.cost([i]).sub(offset));

test.each(Object.keys(FAMILIES))('the scan of %s tables equals listing', async (family) => {
  const random = new Random(3);
  for (const size of [2, 3, 4, 5, 6, 7, 12]) {
    const game = randomTable(random, size, family);
    const search = await openSearch(game, 'table', run);
    const groups = allGroups(game);
    expectSearchMatches(game, search, nearCosts(random, game), random, groups);
    if (size < 12) expectSearchMatches(game, search, randomShares(random, size), random, groups);
  }
});

test('a list of groups is searched as listing would', () => {
  const random = new Random(4);
  for (let round = 0; round < 20; round++) {
    const game = randomTable(random, 2 + (round % 5), 'ties');
    const search = listSearch(game.size, allGroups(game), run);
    expectSearchMatches(game, search, randomShares(random, game.size, 1), random);
  }
});

test('every question follows from the worst group alone', async () => {
  const random = new Random(5);
  for (let round = 0; round < 60; round++) {
    const game = randomTable(random, 2 + (round % 5), round % 2 ? 'ties' : 'fractions');
    const table = await openSearch(game, 'table', run);
    const bare = { at: (shares) => ({ worst: () => table.at(shares).worst() }) };
    const derived = { at: (shares) => probeAt(game, bare, shares, run) };
    expectSearchMatches(game, derived, randomShares(random, game.size, 1), random);
  }
});

test('margins that floats cannot tell apart are ordered exactly', async () => {
  const game = randomTable(new Random(6), 3, 'ties');
  const tiny = Fraction.of(1n, 10n ** 40n);
  const shares = [Fraction.ONE, Fraction.ONE.add(tiny), Fraction.of(-100)];
  const { margin } = (await openSearch(game, 'table', run)).at(shares).surplus(1, 0);
  expect(`${margin}`).toBe(`${tiny.neg()}`);
});

test.each(['', '/7'])(
  'a table of huge near-ties (over 1%s) is searched alike once it is recentred',
  async (divisor) => {
    const random = new Random(7);
    const values = Array.from(
      { length: 2 ** 13 - 1 },
      (_, k) => `${FAMILIES.near1e30(random, k + 1)}${divisor}`,
    );
    const game = buildGame(tableFile(values));
    const search = await openSearch(game, 'table', run);
    const first = search.at(nearCosts(random, game));
    first.worst();
    const second = search.at(nearCosts(random, game));
    second.worst();
    expect(second.undecided).toBeLessThan(first.undecided / 10);
    expectSearchMatches(game, { at: search.at }, nearCosts(random, game), random);
  },
);
