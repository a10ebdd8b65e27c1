import { describe, expect, it } from 'vitest';
import { ROUTINGS } from '../../../app/game/file';
import { groupOf } from '../../../app/game/group';
import { network } from '../../../app/kinds/network/kind';
import { drawnTree } from '../../../app/kinds/network/routing';
import { Random } from '../../../app/numbers/random';
import { Run } from '../../../app/run';
import { tabulate } from '../../../app/search/cost-table';
import { bruteNetwork, networkFile, randomNetwork } from '../../support/networks';

describe.each(ROUTINGS)('%s routing', (routing) => {
  it('prices every group as the definition does, one by one and in a table', () => {
    const random = new Random(1);
    for (let round = 0; round < 150; round++) {
      const size = random.integer(1, 5);
      const file = randomNetwork(random, { size, routing, junctions: random.integer(0, 3) });
      const game = network.build(file);
      const groups = Array.from({ length: 2 ** size }, (_, mask) => groupOf(mask));
      const expected = groups.map(bruteNetwork(file).cost);
      const table = tabulate(game, new Run());
      expect(groups.map((group) => game.cost(group)).join()).toBe(expected.join());
      expect(groups.map((_, mask) => table.exact(mask)).join()).toBe(expected.join());
      expect(expected.some((cost) => cost.gt(game.costBound))).toBe(false);
    }
  });
});

it('names the edges of the cheapest tree by their place in the file', () => {
  const rows = [
    ['source', 'a', 9],
    ['source', 'a', 5],
    ['a', 'b', 1],
    ['source', 'b', 7],
    ['b', 'spare', 1],
  ];
  expect(drawnTree(networkFile(rows, 'shared', ['a', 'b']))).toEqual({
    edges: [1, 2],
    exact: true,
  });
});
