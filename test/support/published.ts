/** Games from the literature, each with its citation and the figures printed there. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { parseAmount } from '../../app/numbers/amount';

const folder = join(__dirname, '../fixtures/published');

/** `{ name, game, published, knownWrong, sets, members }`; the last four are lists by `rule`. */
export const PUBLISHED = readdirSync(folder).map((file) => ({
  name: file.replace('.json', ''),
  published: [],
  knownWrong: [],
  sets: [],
  members: [],
  ...JSON.parse(readFileSync(join(folder, file), 'utf8')),
}));

export const publishedGame = (name) => structuredClone(PUBLISHED.find((c) => c.name === name).game);

/** A solution has the printed shares: exactly, or to half a unit of the last printed digit. */
export function expectPrinted(solution, { shares, decimals, tolerance }) {
  expect(solution.shares).toHaveLength(shares.length);
  shares.forEach((printed, i) => {
    const amount = parseAmount(printed);
    if (decimals === null && solution.status === 'proved') {
      expect(solution.shares[i].exact).toBe(amount.toString());
    } else {
      const printing = tolerance ?? (decimals === null ? 0 : 0.5 * 10 ** -decimals);
      const off = Math.abs(solution.shares[i].value - amount.toNumber());
      expect(off).toBeLessThanOrEqual(printing + (solution.tolerance ?? 0) + 1e-12);
    }
  });
}
