import { describe, expect, test } from 'vitest';
import { networkFormulas, networkMarginals } from '../../../app/kinds/network/formulas/index';
import { hang, spanningForest, totalCost } from '../../../app/kinds/network/graph';
import { readNetwork } from '../../../app/kinds/network/network';
import { Fraction } from '../../../app/numbers/fraction';
import { Random } from '../../../app/numbers/random';
import { Run } from '../../../app/run';
import { bruteNetwork, EDGE_COSTS, networkFile, randomNetwork } from '../../support/networks';
import { PUBLISHED } from '../../support/published';

const ROUTINGS = ['shared', 'shortest-path', 'own'];
const formula = (rule, file) => networkFormulas(readNetwork(file))[rule](new Run());
const text = (shares) => shares.map(String);

function orders(players) {
  if (players.length === 0) return [[]];
  return players.flatMap((i) => orders(players.filter((j) => j !== i)).map((rest) => [i, ...rest]));
}

function addedInOrder({ cost }, order) {
  const added = [];
  order.forEach((i, k) => (added[i] = cost(order.slice(0, k + 1)).sub(cost(order.slice(0, k)))));
  return added;
}

function bruteShapley(game) {
  const all = orders([...Array(game.size).keys()]).map((order) => addedInOrder(game, order));
  return all[0].map((_, i) => Fraction.sum(all.map((row) => row[i])).div(Fraction.of(all.length)));
}

/** Bird's split of every cheapest spanning tree, in the units of the edges. */
function everyBirdSplit(network) {
  const { nodes, edges, source, size } = network;
  const least = totalCost(spanningForest(network));
  const splits = [];
  for (let mask = 0; mask < 2 ** edges.length; mask++) {
    const tree = { nodes, edges: edges.filter((_, k) => (mask >> k) & 1) };
    if (tree.edges.length !== size || totalCost(tree.edges) !== least) continue;
    if (spanningForest(tree).length < size) continue;
    splits.push(
      hang(tree, source)
        .uplink.slice(0, size)
        .map(({ cost }) => `${cost}`),
    );
  }
  return splits;
}

describe('published figures', () => {
  const figures = PUBLISHED.filter(({ game }) => game.kind === 'network').flatMap((each) =>
    [...each.published, ...each.members]
      .filter(({ rule }) => rule === 'bird' || rule === 'folk')
      .map((figure) => ({ ...figure, name: each.name, game: each.game })),
  );
  test.each(figures)('$rule of $name', async ({ rule, game, shares }) => {
    expect(text((await formula(rule, game)).shares)).toEqual(text(shares));
  });
});

test("Bird's rule says exactly when another cheapest tree gives another split", async () => {
  const random = new Random(1);
  for (let trial = 0; trial < 1500; trial++) {
    const cost = trial % 2 ? EDGE_COSTS.ties : () => random.integer(1, 2);
    const shape = { size: random.integer(1, 6), loops: random.integer(0, 5), cost };
    const file = randomNetwork(random, shape);
    const splits = everyBirdSplit(readNetwork(file));
    const { shares, unique, notes } = await formula('bird', file);
    expect(splits).toContainEqual(text(shares));
    expect(unique).toBe(new Set(splits.map(String)).size === 1);
    if (unique) continue;
    const named = notes[0].match(/"p(\d)"/)[1];
    expect(new Set(splits.map((split) => split[named])).size).toBeGreaterThan(1);
  }
});

test('the folk rule is the Shapley value of the irreducible game', async () => {
  const random = new Random(2);
  for (let trial = 0; trial < 150; trial++) {
    const file = randomNetwork(random, { size: random.integer(1, 4) });
    const { names, edges, scale } = readNetwork(file);
    const bottleneck = names.map(() => names.map(() => null));
    for (const { from, to, cost } of edges) bottleneck[from][to] = bottleneck[to][from] = cost;
    for (const k of names.keys()) {
      for (const row of bottleneck.filter((each) => each[k] !== null)) {
        bottleneck[k].forEach((onward, b) => {
          const via = onward > row[k] ? onward : row[k];
          if (onward !== null && (row[b] === null || via < row[b])) row[b] = via;
        });
      }
    }
    const rows = names.flatMap((a, i) =>
      names.slice(0, i).map((b, j) => [a, b, `${bottleneck[i][j]}/${scale}`]),
    );
    const expected = bruteShapley(bruteNetwork(networkFile(rows, 'own', file.players)));
    expect(text((await formula('folk', file)).shares)).toEqual(text(expected));
  }
});

test.each(['bird', 'folk'])('%s names a junction that stands in its way', async (rule) => {
  const file = networkFile(
    [
      ['source', 'tee', 1],
      ['tee', 'a', 1],
    ],
    'shared',
    ['a'],
  );
  await expect(formula(rule, file)).rejects.toThrow('"tee" is a junction');
});

test.each(['shared', 'shortest-path'])('the Shapley value on trees, %s', async (routing) => {
  const random = new Random(3);
  for (let trial = 0; trial < 150; trial++) {
    const shape = { size: random.integer(1, 4), junctions: random.integer(0, 3), loops: 0 };
    const file = randomNetwork(random, { ...shape, routing });
    const { shares } = await formula('shapley', file);
    expect(text(shares)).toEqual(text(bruteShapley(bruteNetwork(file))));
  }
});

test('loops leave the Shapley value to the general method', async () => {
  const ring = networkFile([
    ['source', 'a', 1],
    ['a', 'b', 1],
    ['b', 'source', 1],
  ]);
  expect(await formula('shapley', ring)).toBeNull();
});

test.each(ROUTINGS)('what each player adds in a given order, %s', (routing) => {
  const random = new Random(4);
  for (let trial = 0; trial < 200; trial++) {
    const size = random.integer(1, 7);
    const loops = routing === 'shared' ? 0 : size;
    const cost = trial % 2 ? EDGE_COSTS.ties : EDGE_COSTS.fractions;
    const file = randomNetwork(random, { size, routing, junctions: trial % 3, loops, cost });
    const order = random.shuffle([...Array(size).keys()]);
    const added = networkMarginals(readNetwork(file))(order, new Run());
    addedInOrder(bruteNetwork(file), order).forEach((expected, i) =>
      expect(added[i]).toBeCloseTo(expected.toNumber(), 9),
    );
  }
});
