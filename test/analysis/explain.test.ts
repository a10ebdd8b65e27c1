import { describe, expect, it } from 'vitest';
import { explain } from '../../app/analysis/explain';
import { buildGame } from '../../app/kinds/index';
import { Fraction } from '../../app/numbers/fraction';
import { Random } from '../../app/numbers/random';
import { fromValue } from '../../app/solution';
import { allMargins, smallest } from '../support/brute-force';
import { airportFile, networkFile, PAIRS, partialFile, three, TOWNS } from '../support/examples';
import { randomTable, tableFile } from '../support/games';
import { groupRows, least, most, totalEquation, vertices } from '../support/vertices';

const explainFile = (file, options = {}) => explain(buildGame(file), { file, ...options });

function expectProofOfEmptyCore(game, { groups, subsidy }) {
  const charged = most(vertices(groupRows(game)).map((x) => Fraction.sum(x)));
  expect(subsidy.exact).toBe(`${totalEquation(game).b.sub(charged)}`);
  for (const { name } of game.parties) {
    const weights = groups
      .filter(({ members }) => members.includes(name))
      .map(({ weight }) => fromValue(weight));
    expect(`${Fraction.sum(weights)}`).toBe('1');
  }
  expect(
    `${Fraction.sum(groups.map(({ alone, weight }) => fromValue(alone).mul(fromValue(weight))))}`,
  ).toBe(`${charged}`);
}

describe('explain', () => {
  it('finds the ranges, the limiting groups and the least subsidy of random games', async () => {
    const random = new Random(13);
    const emptiness = new Set();
    for (let k = 0; k < 20; k++) {
      const game = randomTable(
        random,
        k < 15 ? 3 : 4,
        ['uniform', 'growing', 'ties', 'near1e30', 'spread'][k % 5],
      );
      const { emptyCore, players } = await explain(game, {
        rule: k % 2 ? 'equal' : 'prenucleolus',
      });
      const corners = vertices(groupRows(game), [totalEquation(game)]);
      const margins = allMargins(
        game,
        players.map(({ share }) => fromValue(share)),
      );
      expect(emptyCore === null).toBe(corners.length > 0);
      if (emptyCore) expectProofOfEmptyCore(game, emptyCore);
      emptiness.add(emptyCore === null);
      players.forEach(({ range, limits }, i) => {
        const reach = corners.map((x) => x[i]);
        expect(range && [range.low.exact, range.high.exact]).toEqual(
          emptyCore ? null : [`${least(reach)}`, `${most(reach)}`],
        );
        expect(limits.rise[0].exact).toBe(`${smallest(margins, (group) => group.includes(i))}`);
        expect(limits.fall[0].exact).toBe(`${smallest(margins, (group) => !group.includes(i))}`);
      });
    }
    expect(emptiness.size).toBe(2);
  });

  it.each(['shared', 'own', 'shortest-path'])(
    "reads the same ranges off a network's tree as off its table (%s)",
    async (routing) => {
      const random = new Random(14);
      for (let k = 0; k < 6; k++) {
        const nodes = [...'sabcdef'];
        const edges = nodes.flatMap((to, i) =>
          nodes.slice(0, i).flatMap((from, j) => {
            const isNeeded = j === i - 1 || (j === 0 && routing === 'own');
            return isNeeded || random.float() < 0.4
              ? [[from, to, random.integer(0, j === 0 ? 30 : 9)]]
              : [];
          }),
        );
        const rangesBy = async (search) =>
          (await explainFile(networkFile(edges, { routing }), { search })).players.map(
            ({ range }) => range,
          );
        expect(await rangesBy('auto')).toEqual(await rangesBy('table'));
      }
    },
  );

  it('puts it in sentences', async () => {
    const { players } = await explainFile(three([6, 7, 8, 9, 12, 12, 15], { unit: 'EUR' }), {
      players: ['c'],
    });
    expect(players).toHaveLength(1);
    expect(players[0].sentences.slice(0, 3)).toEqual([
      'c pays 7 EUR. Alone it would pay 8 EUR, so it is 1 EUR (12.5%) better off.',
      'It adds 6 EUR to the cost of everyone else.',
      'In a stable split its share can be anything from 6 EUR to 8 EUR.',
    ]);
    expect(players[0].sentences).toContain(
      'A lower share would hurt a and b, who together pay 8 EUR against 9 EUR alone: a margin of 1 EUR.',
    );
  });

  it('turns the sides round in a gain game', async () => {
    const { players } = await explainFile(three([0, 0, 0, 8, 0, 2, 12], { sense: 'gain' }), {
      players: ['c'],
    });
    expect(players[0]).toMatchObject({
      share: { exact: '2' },
      added: { exact: '4' },
      range: { low: { exact: '0' }, high: { exact: '4' } },
      limits: { rise: [{ members: ['a', 'b'] }], fall: [{ members: ['c'] }] },
    });
  });

  it('explains a negative share', async () => {
    const hub = networkFile(
      [
        ['s', 'a', 2],
        ['a', 'b', 1],
        ['a', 'c', 1],
        ['a', 'd', 1],
      ],
      { routing: 'shortest-path' },
    );
    const [{ share, sentences }] = (await explainFile(hub, { players: ['a'] })).players;
    expect(share.exact).toBe('-1');
    expect(sentences[1]).toBe('It lowers the cost of everyone else by 2.');
    expect(sentences[2]).toContain('a is paid 1 to take part, because the others pay less with it');
  });

  it('shows why no split is stable', async () => {
    const { emptyCore } = await explainFile(PAIRS, { players: [] });
    expect(emptyCore.sentences).toContain('Alone, a and b would pay 1 (weight 1/2).');
    expect(emptyCore.sentences.at(-2)).toContain('will pay at most 1.50, but the total is 2.');
    expect(emptyCore.sentences.at(-1)).toContain('A subsidy of 0.50');
    const majority = await explainFile(three([0, 0, 0, 1, 1, 1, 1], { sense: 'gain' }));
    expect(majority.emptyCore.sentences.at(-2)).toContain(
      'must get at least 1.50, but the total is 1.',
    );
  });

  it('charges identical players alike', async () => {
    const { players } = await explainFile(
      airportFile([
        ['x', 10, 4],
        ['y', 16, 2],
      ]),
    );
    expect(players.map(({ range }) => [range.low.exact, range.high.exact])).toEqual([
      ['0', '5/2'],
      ['3', '8'],
    ]);
  });

  it('copes with one player, an incomplete table, a wrong name and a stop', async () => {
    expect((await explainFile(tableFile([5]))).players[0].sentences).toEqual([
      'a pays 5, just what it would pay alone.',
      'In every stable split its share is 5.',
    ]);
    const { players } = await explainFile(partialFile({ a: 5, b: 5, c: 5, ab: 6, abc: 9 }));
    expect(players.map(({ added }) => added?.exact)).toEqual([undefined, undefined, '3']);
    await expect(explainFile(TOWNS, { players: ['z'] })).rejects.toThrow(
      'player: "z" is not a player',
    );
    expect((await explainFile(TOWNS, { timeLimit: 0 })).status).toBe('stopped');
  });
});
