/** What was stored with a release, or written against one, keeps working. The fixtures are never rewritten. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { toPartyShares } from '../app/game/parties';
import * as library from '../app/index';
import { bruteNucleolus } from './support/brute-force';

const { buildGame, formatGameJson, parseGameJson, solve, verify } = library;
const fixture = (...path) => join(__dirname, 'fixtures', ...path);
const gameText = (name) =>
  readFileSync(fixture('games-1', `${name.split('.')[0]}.game.json`), 'utf8');

test.each(readdirSync(fixture('games-1')))('%s opens whole', (name) => {
  const text = gameText(name);
  expect(formatGameJson(parseGameJson(text))).toBe(text);
});

test.each(readdirSync(fixture('proofs-1')))(
  '%s holds, and its game still has those shares',
  async (name) => {
    const game = buildGame(parseGameJson(gameText(name)));
    const proof = JSON.parse(readFileSync(fixture('proofs-1', name), 'utf8'));
    expect(await verify(game, proof)).toMatchObject({ valid: true });
    expect(toPartyShares(game, bruteNucleolus(game)).map(String)).toEqual(proof.shares);
    expect((await solve(game)).shares.map(({ exact }) => exact)).toEqual(proof.shares);
  },
);

test('the library keeps its exports', () => {
  const released = `buildGame defineGame parseGameJson formatGameJson importGame exportGame
    ImportQuestion solve compare roundSolution prove verify check explain properties listInputs
    moveInput withoutPlayer compareScenarios sensitivity uncertainty Fraction parseAmount RULES
    METHODS LIMITS CostshareError InputError NotApplicableError LimitError StoppedError`;
  expect(Object.keys(library)).toEqual(expect.arrayContaining(released.split(/\s+/)));
});
