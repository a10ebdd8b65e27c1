import { describe, expect, test } from 'vitest';
import { milpChallenger } from '../../../app/kinds/network/milp/index';
import { readNetwork } from '../../../app/kinds/network/network';
import { shortestPathChallenger } from '../../../app/kinds/network/shortest-path/index';
import { spanningNucleolus, spanningTheorem } from '../../../app/kinds/network/spanning/nucleolus';
import { Fraction } from '../../../app/numbers/fraction';
import { Random } from '../../../app/numbers/random';
import { Run } from '../../../app/run';
import { allMargins, bruteNucleolus, smallest } from '../../support/brute-force';
import { bruteNetwork, randomNetwork } from '../../support/networks';

const TIMES = Number(process.env.COSTSHARE_TRIALS ?? 1);

describe.each([
  ['shortest-path', 'trees', shortestPathChallenger, 0],
  ['shortest-path', 'loops', milpChallenger, undefined],
  ['shared', 'loops', milpChallenger, undefined],
  ['own', 'loops', milpChallenger, undefined],
])('%s routing on %s', (routing, _, challenger, loops) => {
  test(
    'the nucleolus is that of the definition, and no other split passes its proof',
    async () => {
      const random = new Random(31);
      for (let trial = 0; trial < 60 * TIMES; trial++) {
        const size = random.integer(2, 6);
        const junctions = routing === 'shortest-path' ? (trial % 2) * 3 : 0;
        const file = randomNetwork(random, { size, routing, loops, junctions });
        const [network, brute] = [readNetwork(file), bruteNetwork(file)];
        const open = (run) => challenger(network, run);
        const { status, shares, worst } = await spanningNucleolus(network, open, new Run());
        expect(status).toBe('proved');
        expect(shares.map(String)).toEqual(bruteNucleolus(brute).map(String));
        const margins = allMargins(brute, shares);
        expect(worst.margin).toEqual(smallest(margins));
        expect(margins).toContainEqual(worst);

        const check = (claimed) => spanningTheorem(network, open)({ shares: claimed }, new Run());
        expect(await check(shares)).toBeNull();
        const [i, j] = random.shuffle([...shares.keys()]);
        const nudge = Fraction.of(1n, 10n ** BigInt(random.integer(0, 30)));
        const moved = Object.assign([...shares], {
          [i]: shares[i].add(nudge),
          [j]: shares[j].sub(nudge),
        });
        expect(await check(moved)).toMatch(/surplus|margin|branch/);
      }
    },
    60_000 * TIMES,
  );
});
