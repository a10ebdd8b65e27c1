import { describe, expect, it } from 'vitest';
import { NotApplicableError } from '../../app/errors';
import { buildGame } from '../../app/kinds/index';
import { Fraction } from '../../app/numbers/fraction';
import { Random } from '../../app/numbers/random';
import { RULE_NAMES } from '../../app/rules/catalogue';
import { solve } from '../../app/solve';
import { allGroups } from '../support/brute-force';
import {
  airportFile,
  exacts,
  networkFile,
  PAIRS,
  partialFile,
  three,
  TOWNS,
} from '../support/examples';
import { randomTable, tableFile } from '../support/games';
import { least } from '../support/vertices';

const shares = async (file, rule, options = {}) =>
  exacts((await solve(buildGame(file), { rule, ...options })).shares);
const withPlayers = (file, ...attributes) => ({
  ...file,
  players: file.players.map((name, i) => ({ name, ...attributes[i] })),
});

describe('equal and proportional', () => {
  it('split by head, by stand-alone amount or by an attribute', async () => {
    const file = withPlayers(TOWNS, { size: 1 }, { size: '1.5' }, { size: 0 });
    expect(await shares(file, 'equal')).toEqual(['5', '5', '5']);
    expect(await shares(file, 'proportional')).toEqual(['30/7', '5', '40/7']);
    expect(await shares(file, 'proportional', { by: 'size' })).toEqual(['6', '9', '0']);
  });

  it('name the attribute or the player that is wrong', async () => {
    const by = (name, ...attributes) =>
      shares(withPlayers(TOWNS, ...attributes), 'proportional', { by: name });
    await expect(by('constructor', { size: 1 })).rejects.toThrow(
      'no player has the attribute "constructor"; they have "size"',
    );
    await expect(by('size', { size: 1 })).rejects.toThrow('players[1].size: "b" has no "size"');
    await expect(by('size', { size: -1 })).rejects.toThrow('must not be negative');
    await expect(by('size', { size: 0 }, { size: 0 }, { size: 0 })).rejects.toThrow('all 0');
    await expect(shares(three([1, -2, 3, 0, 0, 0, 1]), 'proportional')).rejects.toThrow(
      'differ in sign',
    );
  });
});

describe('scrb and aca', () => {
  // The separable costs are 3, 4 and 5, which leaves 3.
  it('split the rest by remaining benefit', async () => {
    const file = withPlayers(TOWNS, { benefit: 4 }, { benefit: 100 }, { benefit: 7 });
    expect(await shares(file, 'scrb')).toEqual(['7/2', '11/2', '6']);
    expect(await shares(file, 'aca')).toEqual(['4', '5', '6']);
  });

  it('warn of a player that is not worth including', async () => {
    const { notes } = await solve(buildGame(withPlayers(TOWNS, { benefit: 2 })), { rule: 'scrb' });
    expect(notes[0]).toContain('negative for a.');
  });

  it('say why they do not apply', async () => {
    await expect(shares(three([1, 1, 1, 3, 3, 3, 4]), 'aca')).rejects.toThrow('add up to 0');
    await expect(
      shares(withPlayers({ ...TOWNS, sense: 'gain' }, { benefit: 1 }), 'scrb'),
    ).rejects.toThrow('gain game');
    await expect(shares(partialFile({ a: 1, b: 1, c: 1, abc: 2 }), 'aca')).rejects.toThrow(
      '"b + c"',
    );
  });
});

describe('tau', () => {
  function byDefinition(game) {
    const all = [...Array(game.size).keys()];
    const total = game.cost(all);
    const best = all.map((i) => total.sub(game.cost(all.filter((j) => j !== i))));
    const worst = all.map((i) =>
      least(
        [...allGroups(game), { group: all, cost: total }]
          .filter(({ group }) => group.includes(i))
          .map(({ group, cost }) => cost.sub(Fraction.sum(group.map((j) => best[j]))).add(best[i])),
      ),
    );
    const [low, high] = [Fraction.sum(best), Fraction.sum(worst)];
    if (all.some((i) => worst[i].lt(best[i])) || total.lt(low) || total.gt(high)) return null;
    const part = low.equals(high) ? Fraction.ZERO : total.sub(low).div(high.sub(low));
    return all.map((i) => `${best[i].add(part.mul(worst[i].sub(best[i])))}`);
  }

  it('follows its definition, and refuses exactly the games that are not quasi-balanced', async () => {
    const random = new Random(1);
    const outcomes = new Set();
    for (let k = 0; k < 120; k++) {
      const game = randomTable(random, 2 + (k % 4), ['growing', 'ties', 'near1e30'][k % 3]);
      const expected = byDefinition(game);
      const solving = solve(game, { rule: 'tau' });
      if (expected) expect(exacts((await solving).shares)).toEqual(expected);
      else await expect(solving).rejects.toThrow('not quasi-balanced');
      outcomes.add(expected === null);
    }
    expect(outcomes.size).toBe(2);
  });

  it('takes the same value by the short cut for convex games', async () => {
    const game = buildGame(
      airportFile([
        ['x', 3],
        ['y', 5],
        ['z', 11],
        ['w', 12],
      ]),
    );
    expect(exacts((await solve(game, { rule: 'tau' })).shares)).toEqual(byDefinition(game));
  });
});

describe('every rule', () => {
  const answerOf = (file, rule) =>
    shares(file, rule).catch((error) => {
      expect(error).toBeInstanceOf(NotApplicableError);
      return null;
    });
  const general = RULE_NAMES.filter((rule) => !['bird', 'folk'].includes(rule));

  it.each(general)('%s gives a single player the total', async (rule) => {
    expect(await shares(tableFile(['7/2']), rule)).toEqual(['7/2']);
    expect(await shares(tableFile([0], { sense: 'gain' }), rule)).toEqual(['0']);
  });

  it.each(general)('%s copes with a game in which nothing costs anything', async (rule) => {
    expect(await shares(three([0, 0, 0, 0, 0, 0, 0]), rule)).toEqual(['0', '0', '0']);
  });

  it.each(general.filter((rule) => rule !== 'least-core'))(
    '%s treats a count as so many separate players',
    async (rule) => {
      const types = [
        ['x', 4, 3],
        ['y', 9, 1],
        ['z', 15, 2],
      ];
      const apart = types.flatMap(([name, cost, count]) =>
        Array.from({ length: count }, (_, k) => [name + k, cost]),
      );
      const [x, y, z] = await shares(airportFile(types), rule);
      expect(await shares(airportFile(apart), rule)).toEqual([x, x, x, y, z, z]);
    },
  );

  it.each(general)(
    '%s answers an empty core or an incomplete table, or says why not',
    async (rule) => {
      expect([null, ['2/3', '2/3', '2/3']]).toContainEqual(await answerOf(PAIRS, rule));
      const partial = await answerOf(partialFile({ a: 3, b: 3, c: 3, ab: 4, abc: 6 }), rule);
      if (partial) expect(`${Fraction.sum(partial.map(Fraction.fromString))}`).toBe('6');
    },
  );

  it.each(['bird', 'folk'])('%s needs a network without junctions', async (rule) => {
    await expect(shares(TOWNS, rule)).rejects.toThrow('is for networks');
    const junction = networkFile(
      [
        ['s', 'j', 1],
        ['j', 'a', 1],
        ['j', 'b', 1],
      ],
      { players: ['a', 'b'] },
    );
    await expect(shares(junction, rule)).rejects.toThrow('junction');
  });
});
