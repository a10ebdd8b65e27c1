/** Games past the reach of brute force, against a second method. */
import { expect, test } from 'vitest';
import { buildGame } from '../../app/kinds/index';
import { Random } from '../../app/numbers/random';
import { prove } from '../../app/proof/prove';
import { verify } from '../../app/proof/verify';
import { solve } from '../../app/solve';
import { AMOUNTS, KIND_FILES } from '../support/kinds';
import { publishedGame } from '../support/published';

const exact = ({ shares }) => shares.map((share) => share.exact);

test.each(Object.keys(KIND_FILES))('%s: structure and table agree on 11 players', async (kind) => {
  const random = new Random(11);
  for (const amount of [AMOUNTS.ties, AMOUNTS.whole, AMOUNTS.whole, AMOUNTS.decimal]) {
    const game = buildGame(KIND_FILES[kind](random, 11, amount));
    const [own, listed] = await Promise.all(
      ['structure', 'table'].map((search) => solve(game, { rule: 'prenucleolus', search })),
    );
    expect(own.status).toBe('proved');
    expect(exact(own)).toEqual(exact(listed));
    expect(own.smallestMargin.exact).toBe(listed.smallestMargin.exact);
  }
});

test.each(Object.keys(KIND_FILES))("%s: the paper's methods run on the structure", async (kind) => {
  const game = buildGame(KIND_FILES[kind](new Random(3), 5, AMOUNTS.whole));
  const { smallestMargin } = await solve(game, { rule: 'prenucleolus', search: 'table' });
  for (const [rule, method] of [
    ['prekernel', 'preker'],
    ['prekernel', 'preker-ellipsoid'],
    ['least-core', 'ellipsoid'],
  ]) {
    const solution = await solve(game, { rule, method, search: 'structure' });
    expect(solution.smallestMargin.exact).toBe(smallestMargin.exact);
  }
});

test('regional plants, which water-filling cannot settle, agree with the table', async () => {
  const random = new Random(2);
  for (const fixed of [0, 5, 400]) {
    const file = KIND_FILES.facilities(random, 12, AMOUNTS.whole, { plants: 3, pieces: 3 });
    file.facilities.forEach((facility, f) => {
      facility.users = file.players.filter((_, i) => i % 3 === f).map(({ name }) => name);
    });
    file.facilities.push({ name: 'Trunk', fixed, curve: [] });
    const game = buildGame(file);
    expect(exact(await solve(game))).toEqual(exact(await solve(game, { search: 'table' })));
  }
});

test('power curves agree with the table within the stated tolerance', async () => {
  const random = new Random(4);
  for (let round = 0; round < 12; round++) {
    const file = KIND_FILES.facilities(
      random,
      random.integer(2, 9),
      round % 2 ? AMOUNTS.whole : AMOUNTS.ties,
    );
    file.facilities.at(-1).curve = {
      coefficient: random.integer(1, 300),
      exponent: `0.${random.integer(1, 9)}`,
    };
    const [own, listed] = await Promise.all(
      ['auto', 'table'].map((search) => solve(buildGame(file), { search })),
    );
    expect(own.status).toBe('numerical');
    own.shares.forEach(({ value }, i) => {
      expect(Math.abs(value - listed.shares[i].value)).toBeLessThanOrEqual(own.tolerance / 100);
    });
  }
});

test('a separation proof fails if it hides a group that objects', async () => {
  const players = [1, 1, 50, 50].map((demand, i) => ({ name: `P${i}`, demand }));
  const plant = (users, fixed) => ({ name: users.join(), users, fixed, curve: [] });
  const file = (facilities) => ({ format: 'costshare/1', kind: 'facilities', players, facilities });
  // Both games cost 120 in all, but in one of them P0 and P1 would not pay a quarter each.
  const all = plant(['P0', 'P1', 'P2', 'P3'], 40);
  const honest = buildGame(file([all, plant(['P0', 'P1'], 10), plant(['P2', 'P3'], 70)]));
  const { proof } = await prove(buildGame(file([{ ...all, fixed: 120 }])));
  expect(await verify(honest, proof)).toMatchObject({
    valid: false,
    message: expect.stringMatching(/below the one at which/),
  });
});

test('Birmingham: the 13,287 smallest movements save one share between them', async () => {
  const game = buildGame(publishedGame('birmingham-airport'));
  const { solution, proof } = await prove(game);
  // Of all costs over one more than the movements that they serve, the Comet's is the least.
  expect(exact(solution).slice(0, 8)).toEqual(Array(8).fill('104849/13288'));
  expect(await verify(game, proof)).toMatchObject({ valid: true });
});
