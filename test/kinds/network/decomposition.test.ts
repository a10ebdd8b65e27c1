import { describe, expect, it } from 'vitest';
import { everyone, groupSum } from '../../../app/game/group';
import { gapCircuit } from '../../../app/kinds/network/decomposition/circuits';
import { network } from '../../../app/kinds/network/kind';
import { amountOf, readNetwork } from '../../../app/kinds/network/network';
import { circuitChallenger } from '../../../app/kinds/network/spanning/challenger';
import { cheapestHung } from '../../../app/kinds/network/spanning/pool';
import { Fraction } from '../../../app/numbers/fraction';
import { Random } from '../../../app/numbers/random';
import { Run } from '../../../app/run';
import { allGroups, allMargins, expectSearchMatches, smallest } from '../../support/brute-force';
import { randomShares } from '../../support/games';
import { bruteNetwork, GRAPH_CLASSES, networkOfClass, randomNetwork } from '../../support/networks';

async function expectStructureMatches(file, shares, random) {
  const game = network.build(file);
  const search = await game.search('structure', new Run());
  expectSearchMatches(game, search, shares, random, allGroups(bruteNetwork(file)));
}

describe.each(['shared', 'own'])('the search over a decomposition, %s routing', (routing) => {
  it('answers every question as listing does, on 1,000 small networks', async () => {
    const random = new Random(2);
    for (let round = 0; round < 1000; round++) {
      const size = random.integer(2, 5);
      const file = randomNetwork(random, { size, routing, junctions: random.integer(0, 2) });
      await expectStructureMatches(file, randomShares(random, size), random);
    }
  });

  it('tells apart margins that differ by far less than a float can see', async () => {
    const random = new Random(3);
    const huge = Fraction.of(10n ** 90n);
    const tiny = Fraction.of(1n, 7n ** 400n);
    for (let round = 0; round < 60; round++) {
      const file = randomNetwork(random, { size: 4, routing, junctions: 1 });
      const shares = randomShares(random, 4, 2).map((share) =>
        share.add((round % 2 ? huge : tiny).mul(Fraction.of(random.integer(-1, 1)))),
      );
      const game = network.build(file);
      const { margin } = (await game.search('structure', new Run())).at(shares).worst();
      expect(`${margin}`).toBe(`${smallest(allMargins(bruteNetwork(file), shares))}`);
    }
  });

  it.each(Object.keys(GRAPH_CLASSES))('equals listing on %s graphs', async (name) => {
    const random = new Random(4);
    for (let round = 0; round < 6; round++) {
      const file = networkOfClass(random, name, { size: 6, junctions: round % 3, routing });
      await expectStructureMatches(file, randomShares(random, 6, 15), random);
    }
  });
});

describe('the gap circuit', () => {
  it('finds the worst group with connected outsiders on each side of each tree edge', () => {
    const random = new Random(5);
    for (let round = 0; round < 300; round++) {
      const size = random.integer(2, 7);
      const file = randomNetwork(random, {
        size,
        routing: 'own',
        loops: random.integer(0, 3 * size),
      });
      const model = readNetwork(file);
      const { parent } = cheapestHung(model);
      const shares = randomShares(random, size);
      const isOut = (group, node) => node < size && !group.includes(node);
      const tops = (group) =>
        everyone(size).filter((i) => isOut(group, i) && !isOut(group, parent[i]));
      const margins = allMargins(bruteNetwork(file), shares).filter(
        ({ group }) => tops(group).length === 1,
      );

      const { circuit, sides } = gapCircuit(model, new Run());
      const found = [...circuitChallenger(circuit, sides, new Run()).exact(shares)];
      expect(found).toHaveLength(2 * everyone(size).filter((i) => parent[i] < size).length);
      for (const { edge } of sides) {
        for (const [inside, outside] of [
          [edge, parent[edge]],
          [parent[edge], edge],
        ]) {
          const splits = (group) => group.includes(inside) && isOut(group, outside);
          const { group, cost } = found.find(
            (each, k) => sides[k].edge === edge && splits(each.group),
          );
          const margin = amountOf(model, cost).sub(groupSum(group, shares));
          expect(`${margin}`).toBe(`${smallest(margins, splits)}`);
        }
      }
    }
  });
});
