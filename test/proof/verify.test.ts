import { describe, expect, test } from 'vitest';
import { InputError } from '../../app/errors';
import { buildGame } from '../../app/kinds/index';
import { Fraction } from '../../app/numbers/fraction';
import { Random } from '../../app/numbers/random';
import { toProofFile } from '../../app/proof/file';
import { verify } from '../../app/proof/verify';
import { solveInFull } from '../../app/solve';
import { bruteNucleolus } from '../support/brute-force';
import { FAMILIES, randomTable, tableFile } from '../support/games';
import { publishedGame } from '../support/published';

async function proofOf(game, rule = 'nucleolus') {
  const { allocation } = await solveInFull(game, { rule });
  return JSON.parse(JSON.stringify(toProofFile(game, rule, allocation)));
}

const plus = (text, amount) => `${Fraction.fromString(text).add(Fraction.fromString(amount))}`;
const TINY = `1/${10n ** 40n}`;

test.each(Object.keys(FAMILIES))('proofs of %s tables hold', async (family) => {
  const game = randomTable(new Random(11), 7, family);
  expect(await verify(game, await proofOf(game, 'prenucleolus'))).toMatchObject({ valid: true });
});

describe('an altered proof names the condition that fails', () => {
  const skane = buildGame(publishedGame('skane'));
  test.each([
    ['players', 'a renamed player', (p) => (p.players[2] = 'X')],
    ['players', 'a share too few', (p) => p.shares.pop()],
    ['players', 'the other sense', (p) => (p.sense = 'gain')],
    [
      'players',
      'a member out of range',
      (p) => (p.levels[0].groups[0] = { members: [6], weight: '1' }),
    ],
    [
      'players',
      'a member twice',
      (p) => (p.levels[0].groups[0] = { members: [0, 0], weight: '1' }),
    ],
    ['total', 'one share moved', (p) => (p.shares[0] = plus(p.shares[0], TINY))],
    [
      'caps',
      'a share above its stand-alone cost',
      (p) => (p.shares = ['4191/50', '0', '0', '0', '0', '0']),
    ],
    [
      'margins',
      'two shares moved',
      (p) => p.shares.splice(0, 2, plus(p.shares[0], TINY), plus(p.shares[1], `-${TINY}`)),
    ],
    ['margins', 'a margin moved', (p) => (p.levels[1].margin = plus(p.levels[1].margin, TINY))],
    [
      'margins',
      'a cap that is not reached',
      (p) => (p.levels[0].caps = [{ player: 1, weight: '1' }]),
    ],
    ['balance', 'a weight changed', (p) => (p.levels[0].groups[0].weight = '1/7')],
    ['balance', 'weights of 0', (p) => p.levels[0].groups.forEach((row) => (row.weight = '0'))],
    [
      'balance',
      'negative weights',
      (p) => p.levels[0].groups.forEach((row) => (row.weight = `-${row.weight}`)),
    ],
    ['balance', 'a group left out', (p) => p.levels[0].groups.pop()],
    ['balance', 'the first level left out', (p) => p.levels.shift()],
    ['levels', 'an earlier level again', (p) => p.levels.push(p.levels[0])],
    ['levels', 'an empty level', (p) => (p.levels[0].groups = [])],
    ['levels', 'everyone as a group', (p) => (p.levels[0].groups = [{ without: [], weight: '1' }])],
    ['span', 'the last level left out', (p) => p.levels.pop()],
    ['span', 'no levels', (p) => (p.levels = [])],
    ['theorem', 'an unknown theorem', (p) => (p.theorem = '__proto__')],
    ['theorem', 'a theorem about other games', (p) => (p.theorem = 'core-and-prekernel')],
  ])('%s: %s', async (condition, _, alter) => {
    const proof = await proofOf(skane);
    alter(proof);
    expect(await verify(skane, proof)).toMatchObject({ valid: false, condition });
  });

  test.each([
    ['format', (p) => delete p.format],
    ['newer version', (p) => (p.format = 'costshare-proof/2')],
    ['rule', (p) => (p.rule = 'shapley')],
    ['shares[1]', (p) => (p.shares[1] = '1/0')],
    ['levels[0].margin', (p) => (p.levels[0].margin = 1.6)],
    ['levels[2].groups', (p) => (p.levels[2].groups = null)],
  ])('a file that is no proof: %s', async (place, alter) => {
    const proof = await proofOf(skane);
    alter(proof);
    const error = await verify(skane, proof).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error.message).toContain(place);
  });
});

test('the proof that comes of settling every tight row is refused', async () => {
  const game = buildGame(tableFile([0, 0, 0, 8, 0, 2, 12], { sense: 'gain', order: 'size-lex' }));
  const groups = [[2], [0, 1], [0]].map((members) => ({ members, weight: '1' }));
  const proof = {
    ...(await proofOf(game)),
    shares: ['2', '8', '2'],
    levels: [{ margin: '2', groups }],
  };
  expect(await verify(game, proof)).toMatchObject({ valid: false, condition: 'balance' });
});

test('caps prove the nucleolus and not the prenucleolus', async () => {
  const game = buildGame(publishedGame('peleg-sudholter'));
  const proof = await proofOf(game);
  expect(proof.levels.some((level) => level.caps)).toBe(true);
  expect(await verify(game, proof)).toMatchObject({ valid: true });
  expect(await verify(game, { ...proof, rule: 'prenucleolus' })).toMatchObject({
    valid: false,
    condition: 'caps',
  });
  const uncapped = { ...(await proofOf(game, 'prenucleolus')), rule: 'nucleolus' };
  expect(await verify(game, uncapped)).toMatchObject({ valid: false, condition: 'caps' });
});

test('after any change to the game, a proof holds only if its shares are still the answer', async () => {
  const random = new Random(12);
  const outcomes = new Set();
  for (const family of ['ties', 'growing', 'near1e30', 'flat1e30']) {
    const values = Array.from({ length: 15 }, (_, k) => `${FAMILIES[family](random, k + 1)}`);
    const proof = await proofOf(buildGame(tableFile(values)), 'prenucleolus');
    for (const k of values.keys()) {
      for (const change of ['-20', '-1', `-${TINY}`, '1']) {
        const changed = buildGame(
          tableFile(values.map((value, at) => (at === k ? plus(value, change) : value))),
        );
        const { valid, condition } = await verify(changed, proof);
        if (valid) expect(bruteNucleolus(changed, false).map(String)).toEqual(proof.shares);
        outcomes.add(condition);
      }
    }
  }
  expect(outcomes).toEqual(new Set([undefined, 'total', 'margins', 'smallest']));
});
