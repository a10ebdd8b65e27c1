/** Section 4 of Faigle, Kern and Kuipers (2001), statement by statement, in exact numbers. */
import { expect, test } from 'vitest';
import { Fraction } from '../../app/numbers/fraction';
import { Random } from '../../app/numbers/random';
import { surplusesAt } from '../../app/paper/surpluses';
import {
  afterTransfer,
  canonicalTransfer,
  maximalTransfer,
  transferOf,
} from '../../app/paper/transfers';
import { Run } from '../../app/run';
import { openSearch } from '../../app/search/open';
import { allMargins, surplusOf } from '../support/brute-force';
import { randomShares, randomTable } from '../support/games';

const run = new Run();

/** Seeded splits outside the prekernel, with the engine's surpluses and those of brute force. */
async function* cases(count) {
  const random = new Random(41);
  for (let round = 0; round < count; round++) {
    const game = randomTable(random, 3 + (round % 3), ['uniform', 'ties', 'fractions'][round % 3]);
    const search = await openSearch(game, 'auto', run);
    const at = (shares) => {
      const margins = allMargins(game, shares);
      return {
        ...surplusesAt(game, search, shares, run),
        margins,
        s: (i, j) => surplusOf(margins, i, j),
      };
    };
    const before = at(randomShares(random, game.size, 3));
    if (before.unbalanced) yield { size: game.size, at, before, random };
  }
}

async function* anyTransfers() {
  for await (const { at, before, random } of cases(90)) {
    const [pair] = random.shuffle(
      before.pairs.filter(({ margin, opposite }) => margin.lt(opposite.margin)),
    );
    const transfer = transferOf(pair);
    const pairs = before.pairs.map(({ inside, outside }) => [inside, outside]);
    yield { ...transfer, before, after: at(afterTransfer(before.shares, transfer)), pairs };
  }
}

const atLeast = (a, b) => expect(a.compare(b)).toBeGreaterThanOrEqual(0);

test('Lemma 4.1: no surplus moves by more than the transfer, and its own pair balances', async () => {
  for await (const { from, to, amount, before, after, pairs } of anyTransfers()) {
    for (const [k, l] of pairs) atLeast(amount, after.s(k, l).sub(before.s(k, l)).abs());
    expect(after.s(from, to)).toEqual(before.s(from, to).add(amount));
    expect(after.s(to, from)).toEqual(after.s(from, to));
  }
});

test('Lemma 4.2: smaller surpluses keep their value and their worst groups', async () => {
  let seen = 0;
  for await (const { from, to, before, after } of anyTransfers()) {
    for (const { inside, outside, group, margin } of before.pairs) {
      if (!margin.lt(before.s(from, to))) continue;
      expect(after.s(inside, outside)).toEqual(margin);
      expect(after.margins.find((each) => `${each.group}` === `${group}`).margin).toEqual(margin);
      seen++;
    }
  }
  expect(seen).toBeGreaterThan(50);
});

test('Lemma 4.3: a surplus that falls stays above the new level, and s(x) never falls', async () => {
  for await (const { from, to, before, after, pairs } of anyTransfers()) {
    for (const [k, l] of pairs)
      if (after.s(k, l).lt(before.s(k, l))) atLeast(after.s(k, l), after.s(from, to));
    if (after.unbalanced) atLeast(after.unbalanced.margin, before.unbalanced.margin);
  }
});

test('the potential rises by at least the transfer', async () => {
  const potential = ({ pairs }) =>
    pairs.reduce((sum, { margin }) => sum.add(sum).add(margin), Fraction.ZERO);
  for await (const { amount, before, after } of anyTransfers()) {
    atLeast(potential(after).sub(potential(before)), amount);
  }
});

test('Proposition 4.1: fewer than n^2 canonical transfers raise s(x)', async () => {
  for await (const { size, at, before } of cases(60)) {
    let current = before;
    for (let made = 1; current.unbalanced?.margin.equals(before.unbalanced.margin); made++) {
      expect(made).toBeLessThan(size * size);
      const transfer = canonicalTransfer(current);
      expect(current.s(transfer.from, transfer.to)).toEqual(before.unbalanced.margin);
      current = at(afterTransfer(current.shares, transfer));
    }
    expect(current.unbalanced?.margin.compare(before.unbalanced.margin) ?? 1).toBe(1);
  }
});

test('a maximal transfer halves the largest gap', async () => {
  for await (const { before } of cases(30)) {
    const gaps = before.pairs.map(({ inside, outside }) =>
      before.s(outside, inside).sub(before.s(inside, outside)),
    );
    const { amount } = maximalTransfer(before);
    expect(amount.add(amount)).toEqual(gaps.reduce((a, b) => a.max(b)));
  }
});
