import { describe, expect, test } from 'vitest';
import { buildGame } from '../../../app/kinds/index';
import { milpSearch } from '../../../app/kinds/network/milp/index';
import { readNetwork } from '../../../app/kinds/network/network';
import { Problem } from '../../../app/nucleolus/problem';
import { sequentialLp } from '../../../app/nucleolus/sequential-lp';
import { Fraction } from '../../../app/numbers/fraction';
import { Random } from '../../../app/numbers/random';
import { Run } from '../../../app/run';
import { allGroups, bruteNucleolus, expectSearchMatches } from '../../support/brute-force';
import { randomShares } from '../../support/games';
import { bruteNetwork, randomNetwork } from '../../support/networks';

/** `COSTSHARE_TRIALS=20 npx vitest run milp` tries twenty times as many networks. */
const TIMES = Number(process.env.COSTSHARE_TRIALS ?? 1);

describe.each(['shared', 'shortest-path', 'own'])('%s routing', (routing) => {
  test(
    'the search agrees with a list of every group',
    async () => {
      const random = new Random(11);
      for (let trial = 0; trial < 60 * TIMES; trial++) {
        const size = random.integer(2, 6);
        const file = randomNetwork(random, { size, routing, junctions: trial % 3 });
        const [game, brute] = [buildGame(file), bruteNetwork(file)];
        const search = await milpSearch(readNetwork(file), new Run());
        const groups = allGroups(brute);
        // What each player adds in turn makes many margins tie, whatever the size of the costs.
        const first = (count) => brute.cost([...Array(count).keys()]);
        const added = Array.from({ length: size }, (_, i) => first(i + 1).sub(first(i)));
        const nudged = added.map((share) =>
          share.add(Fraction.of(random.integer(-1, 1), 10n ** 25n)),
        );
        for (const shares of [randomShares(random, size), added, nudged]) {
          expectSearchMatches(game, search, shares, random, groups);
        }
      }
    },
    120_000 * TIMES,
  );

  test(
    'the sequential LP proves the nucleolus with it',
    async () => {
      const random = new Random(12);
      for (let trial = 0; trial < 15 * TIMES; trial++) {
        const file = randomNetwork(random, { size: random.integer(2, 5), routing, junctions: 2 });
        const run = new Run();
        const search = await milpSearch(readNetwork(file), run);
        const { status, shares } = await sequentialLp(
          new Problem(buildGame(file), search, true, run),
        );
        expect(status).toBe('proved');
        expect(shares.map(String)).toEqual(bruteNucleolus(bruteNetwork(file)).map(String));
      }
    },
    120_000 * TIMES,
  );
});
