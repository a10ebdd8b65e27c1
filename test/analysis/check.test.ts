import { describe, expect, it } from 'vitest';
import { check, summarise } from '../../app/analysis/check';
import { buildGame } from '../../app/kinds/index';
import { Fraction } from '../../app/numbers/fraction';
import { Random } from '../../app/numbers/random';
import { solve } from '../../app/solve';
import { allMargins, bruteNucleolus, smallest, surplusOf } from '../support/brute-force';
import {
  airportFile,
  exacts,
  networkFile,
  PAIRS,
  partialFile,
  three,
  TOWNS,
} from '../support/examples';
import { randomShares, randomTable, tableFile } from '../support/games';
import { PUBLISHED, publishedGame } from '../support/published';

const checkFile = (file, shares, options = {}) =>
  check(buildGame(file), shares, { file, ...options });

function setsByDefinition(game, shares) {
  const margins = allMargins(game, shares);
  const pairs = shares.flatMap((_, i) => shares.flatMap((_, j) => (i === j ? [] : [[i, j]])));
  const outweighs = ([i, j]) => surplusOf(margins, i, j).lt(surplusOf(margins, j, i));
  return {
    core: smallest(margins).sign >= 0,
    leastCore: smallest(margins).equals(smallest(allMargins(game, bruteNucleolus(game, false)))),
    prekernel: !pairs.some(outweighs),
    kernel:
      shares.every((x, i) => !x.gt(game.cost([i]))) &&
      pairs.filter(outweighs).every(([, j]) => shares[j].equals(game.cost([j]))),
  };
}

describe('check', () => {
  it('agrees with the definitions on random games and splits', async () => {
    const random = new Random(11);
    const seen = new Set();
    for (let k = 0; k < 30; k++) {
      const game = randomTable(
        random,
        3 + (k % 2),
        ['uniform', 'growing', 'ties', 'binary', 'near1e30'][k % 5],
      );
      const centre = bruteNucleolus(game, false);
      const noise = randomShares(random, game.size, 1);
      noise[0] = noise[0].sub(Fraction.sum(noise));
      for (const shares of [
        centre,
        bruteNucleolus(game),
        centre.map((x, i) => x.add(noise[i])),
      ].filter(Boolean)) {
        const found = await check(game, shares.map(String), { groups: 9, surplusGroups: true });
        const margins = allMargins(game, shares).sort((a, b) => a.margin.compare(b.margin));
        expect(found.sets).toEqual(setsByDefinition(game, shares));
        expect(found.stable).toBe(found.sets.core);
        expect(exacts(found.margins)).toEqual(margins.slice(0, 9).map(({ margin }) => `${margin}`));
        expect(found.objectors).toHaveLength(
          margins.slice(0, 9).filter(({ margin }) => margin.sign < 0).length,
        );
        expect(found.surpluses).toEqual(
          shares.map((_, i) =>
            shares.map((_, j) => (i === j ? null : surplusOf(margins, i, j).toNumber())),
          ),
        );
        const { members } = found.surplusGroups.groups[found.surplusGroups.cells[1][0]];
        const behind = margins.find(
          ({ group }) => group.map((i) => 'abcd'[i]).join() === members.join(),
        );
        expect([members.includes('b'), members.includes('a'), behind.margin.toNumber()]).toEqual([
          true,
          false,
          found.surpluses[1][0],
        ]);
        for (const entry of Object.entries(found.sets)) seen.add(entry.join());
      }
    }
    expect(seen.size).toBe(8);
  });

  it('lists who would leave and what they would gain', async () => {
    const found = await checkFile(TOWNS, ['6.5', '4.5', 4]);
    expect(found.objectors.map(({ members, gain }) => [members.join(), gain.exact])).toEqual([
      ['a,b', '1'],
      ['a', '1/2'],
    ]);
    expect(found.sentences).toEqual([
      'The split is not stable: a and b would be 1 EUR better off alone.',
      '2 groups would leave, and gain up to 1 EUR by it.',
      'a would pay more than alone.',
      'The split lies outside the core, the least core, the prekernel and the kernel.',
      'The best split has a smallest margin of 1 EUR.',
    ]);
  });

  it('takes typed shares as exact, and says when they miss the total', async () => {
    const found = await checkFile(three([1, 1, 1, 2, 2, 2, 1]), [0.33, 0.33, 0.33]);
    expect(found).toMatchObject({ stable: false, difference: { exact: '-1/100' }, objectors: [] });
    expect(found.verdict).toBe('The shares miss the total: they add up to 0.01 less than 1.');
    expect((await checkFile(three([1, 1, 1, 2, 2, 2, '0.3']), [0.1, 0.1, 0.1])).stable).toBe(true);
    await expect(checkFile(TOWNS, [1, 2])).rejects.toThrow('3 players, but the split has 2 shares');
  });

  it("speaks in a gain game's own sign", async () => {
    const found = await checkFile(three([1, 0, 0, 8, 0, 2, 12], { sense: 'gain' }), [2, 3, 7]);
    expect(found.smallestMargin).toMatchObject({
      exact: '-3',
      alone: { exact: '8' },
      share: { exact: '5' },
    });
    expect(found.players.map(({ saving, percent }) => [saving.exact, percent])).toEqual([
      ['1', 100],
      ['3', null],
      ['7', null],
    ]);
  });

  it('tells the least core from an empty core', async () => {
    const found = await checkFile(PAIRS, ['2/3', '2/3', '2/3']);
    expect(found.sets).toEqual({ core: false, leastCore: true, prekernel: true, kernel: true });
    expect(found.leastCoreMargin.exact).toBe('-1/3');
  });

  it('finds published points in their sets', async () => {
    for (const { game, sets, members } of PUBLISHED) {
      const ends = sets.flatMap(({ rule, segments }) =>
        segments.flat().map((shares) => ({ rule, shares })),
      );
      for (const { rule, shares } of [...ends, ...members].filter((each) =>
        each.rule.endsWith('kernel'),
      )) {
        expect((await checkFile(game, shares)).sets[rule]).toBe(true);
      }
    }
    const { sets } = await checkFile(publishedGame('kernel-not-prekernel'), [25, 0, 15]);
    expect(sets).toMatchObject({ kernel: true, prekernel: false });
  });

  it('lets only listed groups object, and a single player none', async () => {
    const found = await checkFile(partialFile({ a: 5, b: 5, c: 5, ab: 6, abc: 9 }), [1, 4, 4]);
    expect(found.margins.map(({ text }) => text).sort()).toEqual(['a', 'a and b', 'b', 'c']);
    expect(await checkFile(tableFile([3]), [3])).toMatchObject({
      stable: true,
      smallestMargin: null,
      surpluses: [[null]],
    });
  });

  it('leaves out the surpluses of a large game, and still places the split', async () => {
    const edges = Array.from({ length: 210 }, (_, i) => [
      i ? `n${(i - 1) >> 1}` : 's',
      `n${i}`,
      1 + (i % 7),
    ]);
    const game = buildGame(networkFile(edges));
    const bird = await check(
      game,
      edges.map((edge) => edge[2]),
    );
    expect(bird.surpluses).toBeUndefined();
    expect(bird.sets).toEqual({ core: true, leastCore: false, prekernel: false, kernel: false });
    expect(Object.values((await check(game, await solve(game))).sets)).toEqual([
      true,
      true,
      true,
      true,
    ]);

    const airport = buildGame(
      airportFile([
        ['x', 100, 300],
        ['y', 500, 40],
      ]),
    );
    const { sets } = await check(airport, await solve(airport));
    expect(sets).toEqual({ core: true, leastCore: true, prekernel: true, kernel: true });
  });

  it('allows a numerical answer its rounding, and does not trust its margin', async () => {
    const game = buildGame(three([1, 1, 1, '2/3', '2/3', '2/3', 1]));
    const shares = [...'abc'].map((player) => ({ player, value: 0.3333333334 }));
    const smallestMargin = { value: -5, members: ['a'] };
    const found = await check(game, {
      shares,
      status: 'numerical',
      tolerance: 1e-9,
      smallestMargin,
    });
    expect(found).toMatchObject({ stable: true, status: 'numerical', sets: { prekernel: true } });
  });

  it('says so when it is stopped', async () => {
    const game = buildGame(TOWNS);
    expect(await check(game, [4, 5, 6], { timeLimit: 0 })).toMatchObject({
      status: 'stopped',
      stable: null,
    });
    expect(await summarise(game, [4, 5, 6], { timeLimit: 0 })).toMatchObject({
      status: 'stopped',
      stable: null,
    });
  });
});
