/** Tables that are past brute force, against formulas that hold for their structure. */
import { expect, test } from 'vitest';
import { buildGame } from '../../app/kinds/index';
import { floatPass } from '../../app/nucleolus/float-pass';
import { Problem } from '../../app/nucleolus/problem';
import { Random } from '../../app/numbers/random';
import { Run } from '../../app/run';
import { openSearch } from '../../app/search/open';
import { solve } from '../../app/solve';
import { randomTable, tableFile } from '../support/games';

const SIZE = 14;
const sumOver = (mask, amounts) =>
  amounts.reduce((sum, amount, i) => ((mask >> i) & 1 ? sum + amount : sum), 0n);

test.each([0n, 10n ** 9n, 10n ** 15n, 10n ** 30n])(
  'a bankruptcy game shifted by multiples of %s has the Talmud shares, shifted alike',
  async (shift) => {
    // Half the claims come to 105; an estate of 97 gives each the lesser of half its claim and 21/2.
    const claims = Array.from({ length: SIZE }, (_, i) => 2n * BigInt(i + 1));
    const shifts = claims.map((_, i) => shift * BigInt(1 + (i % 3)));
    const all = 2 ** SIZE - 1;
    const values = Array.from({ length: all }, (_, k) => {
      const left = 97n - sumOver(all - (k + 1), claims);
      return `${(left > 0n ? left : 0n) + sumOver(k + 1, shifts)}`;
    });
    const { shares, status } = await solve(buildGame(tableFile(values, { sense: 'gain' })));
    expect(status).toBe('proved');
    expect(shares.map(({ exact }) => exact)).toEqual(
      claims.map((claim, i) =>
        i < 10 ? `${claim / 2n + shifts[i]}` : `${21n + 2n * shifts[i]}/2`,
      ),
    );
  },
);

test.each(['uniform', 'growing', 'ties', 'binary'])(
  'the pool alone finds what the exact pass finds (%s)',
  async (family) => {
    const game = randomTable(new Random(18), SIZE, family);
    const run = new Run();
    const search = await openSearch(game, 'auto', run);
    const { answer } = await floatPass(new Problem(game, search, false, run), search.scout);
    const withoutFloats = { ...game, search: async () => ({ ...search, scout: undefined }) };
    const { shares } = await solve(withoutFloats, { rule: 'prenucleolus' });
    expect(answer.shares.map(String)).toEqual(shares.map(({ exact }) => exact));
  },
);
