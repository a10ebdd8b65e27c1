/** Every kind's structure must give the answers that the same game gives as a plain table. */
import { describe, expect, it } from 'vitest';
import { check } from '../../app/analysis/check';
import { compare } from '../../app/analysis/compare';
import { explain } from '../../app/analysis/explain';
import { groupOf } from '../../app/game/group';
import { signed } from '../../app/game/parties';
import { buildGame } from '../../app/kinds/index';
import { Random } from '../../app/numbers/random';
import { RULE_NAMES } from '../../app/rules/catalogue';
import { tableFile } from '../support/games';
import { AMOUNTS, KIND_FILES } from '../support/kinds';
import { randomNetwork } from '../support/networks';

const ROUNDS = 2;
const rules = RULE_NAMES.filter((rule) => !['bird', 'folk', 'least-core'].includes(rule));

function asTable(game) {
  const values = Array.from(
    { length: 2 ** game.size - 1 },
    (_, k) => `${signed(game, game.cost(groupOf(k + 1)))}`,
  );
  return buildGame(tableFile(values, { sense: game.sense }));
}

const byPlayer = (rows, read) => rows.flatMap((row) => Array(row.count ?? 1).fill(read(row)));

async function findings(game, search = 'auto') {
  const { results } = await compare(game, {
    rules,
    search,
    on: game.size % 2 ? 'savings' : 'value',
  });
  const shapley = results.find(({ rule }) => rule === 'shapley');
  const { sets, surpluses, margins } = await check(game, shapley, {
    search,
    groups: search === 'auto' ? 20 : 1,
  });
  const { emptyCore, players } = await explain(game, { solution: shapley, search });
  return {
    shares: results.map(({ rule, shares, stable }) => [
      rule,
      stable,
      byPlayer(shares, ({ exact }) => exact),
    ]),
    check: [sets, surpluses, margins.map(({ exact }) => exact)],
    subsidy: emptyCore?.subsidy,
    limits: byPlayer(players, ({ added, limits }) => [
      added,
      limits.rise[0].exact,
      limits.fall[0].exact,
    ]),
    ranges: players.map(({ range }) => range),
  };
}

describe('the analyses', () => {
  it.each(Object.keys(KIND_FILES))('find the same in a %s game as in its table', async (kind) => {
    const random = new Random(21);
    const amounts = Object.values(AMOUNTS);
    for (let k = 0; k < ROUNDS; k++) {
      const game = buildGame(KIND_FILES[kind](random, 5 - (k % 3), amounts[k % amounts.length]));
      const [own, listed] = [await findings(game), await findings(asTable(game))];
      // A table has no identical players to charge alike.
      if (game.parties.length < game.size) listed.ranges = own.ranges;
      expect(own).toEqual(listed);
    }
  });

  it.each(['shared', 'own', 'shortest-path'])(
    'find the same in a network (%s) as in its table',
    async (routing) => {
      const random = new Random(22);
      for (let k = 0; k < ROUNDS; k++) {
        const junctions = routing === 'own' ? 0 : 2 * (k % 2);
        const game = buildGame(randomNetwork(random, { size: 5, routing, junctions }));
        expect(await findings(game, 'structure')).toEqual(await findings(asTable(game), 'table'));
      }
    },
  );
});
