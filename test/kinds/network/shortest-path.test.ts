import { expect, test } from 'vitest';
import { buildGame } from '../../../app/kinds/index';
import { readNetwork } from '../../../app/kinds/network/network';
import { shortestPathSearch } from '../../../app/kinds/network/shortest-path/index';
import { Random } from '../../../app/numbers/random';
import { Run } from '../../../app/run';
import { solve } from '../../../app/solve';
import { allGroups, expectSearchMatches } from '../../support/brute-force';
import { randomShares } from '../../support/games';
import { bruteNetwork, networkFile, randomNetwork } from '../../support/networks';

const routing = 'shortest-path';

test('on trees the search agrees with a list of every group', async () => {
  const random = new Random(21);
  for (let trial = 0; trial < 1500; trial++) {
    const size = random.integer(2, 6);
    const file = randomNetwork(random, { size, routing, junctions: trial % 4, loops: 0 });
    const game = buildGame(file);
    const search = await shortestPathSearch(readNetwork(file), game, new Run());
    const shares = randomShares(random, size, trial % 2 ? 2 : 20);
    expectSearchMatches(game, search, shares, random, allGroups(bruteNetwork(file)));
  }
}, 120_000);

test('a player at a fork can be paid to stay', async () => {
  const rows = [['source', 'a', 2], ...['b', 'c', 'd'].map((leaf) => ['a', leaf, 1])];
  const { status, shares } = await solve(buildGame(networkFile(rows, routing)));
  expect(status).toBe('proved');
  expect(shares.map(({ exact }) => exact)).toEqual(['-1', '2', '2', '2']);
});
