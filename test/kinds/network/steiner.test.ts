import { describe, expect, it } from 'vitest';
import { Partition, totalCost } from '../../../app/kinds/network/graph';
import { approximateTree } from '../../../app/kinds/network/steiner/approximate';
import { dualAscent } from '../../../app/kinds/network/steiner/dual-ascent';
import { steinerTree } from '../../../app/kinds/network/steiner/steiner';
import { Random } from '../../../app/numbers/random';

/** The method of Dreyfus and Wagner, which is exponential only in the number of terminals. */
function cheapestCost({ nodes, edges }, terminals) {
  const best = [];
  for (let set = 1; set < 2 ** terminals.length; set++) {
    const row = (best[set] = Array(nodes).fill(Infinity));
    if ((set & (set - 1)) === 0) row[terminals[Math.log2(set)]] = 0;
    for (let part = (set - 1) & set; part > 0; part = (part - 1) & set) {
      row.forEach((cost, v) => (row[v] = Math.min(cost, best[part][v] + best[set ^ part][v])));
    }
    for (let before = ''; before !== (before = row.join());) {
      for (const { from, to, cost } of edges) {
        row[to] = Math.min(row[to], row[from] + Number(cost));
        row[from] = Math.min(row[from], row[to] + Number(cost));
      }
    }
  }
  return BigInt(Math.min(...best.at(-1)));
}

function randomGraph(random, nodes, loops, [low, high]) {
  const edge = (from, to) => ({ from, to, cost: BigInt(random.integer(low, high)) });
  const edges = Array.from({ length: nodes - 1 }, (_, k) => edge(random.integer(0, k), k + 1));
  for (let k = 0; k < loops; k++) edges.push(edge(...random.shuffle([...Array(nodes).keys()])));
  return { nodes, edges };
}

/** Corners of a cube, joined where they differ in one bit: wide, and full of ties. */
function hypercube(random, bits) {
  const edges = [...Array(2 ** bits).keys()].flatMap((from) =>
    [...Array(bits).keys()]
      .filter((bit) => (from >> bit) & 1)
      .map((bit) => ({ from, to: from ^ (1 << bit), cost: BigInt(random.integer(10, 11)) })),
  );
  return { nodes: 2 ** bits, edges };
}

function expectJoined({ nodes }, tree, terminals) {
  const parts = new Partition(nodes);
  for (const { from, to } of tree) expect(parts.join(from, to)).toBe(true);
  expect(new Set(terminals.map((node) => parts.find(node))).size).toBe(1);
}

describe.each([
  ['sparse graphs with free edges', 200, (random) => randomGraph(random, 25, 12, [0, 9])],
  ['graphs with close costs', 150, (random) => randomGraph(random, 20, 30, [10, 12])],
  ['hypercubes', 25, (random) => hypercube(random, 6)],
])('Steiner trees in %s', (_, rounds, generate) => {
  it('cost what Dreyfus and Wagner find, between the two bounds', () => {
    const random = new Random(9);
    for (let round = 0; round < rounds; round++) {
      const graph = generate(random);
      const terminals = random
        .shuffle([...Array(graph.nodes).keys()])
        .slice(0, random.integer(2, 7));
      const expected = cheapestCost(graph, terminals);
      const [tree, guess] = [steinerTree(graph, terminals), approximateTree(graph, terminals)];
      expect(totalCost(tree)).toBe(expected);
      expectJoined(graph, tree, terminals);
      expectJoined(graph, guess, terminals);
      expect(totalCost(guess)).toBeLessThanOrEqual(2n * expected);
      const { boundWith } = dualAscent(graph, terminals);
      const paid = tree.filter(({ cost }) => cost > 0n);
      expect(paid.filter((edge) => boundWith[graph.edges.indexOf(edge)] > expected)).toEqual([]);
    }
  });
});
