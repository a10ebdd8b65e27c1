import { describe, expect, it } from 'vitest';
import {
  compareScenarios,
  listInputs,
  moveInput,
  sensitivity,
  uncertainty,
  withoutPlayer,
} from '../../app/analysis/what-if';
import { buildGame } from '../../app/kinds/index';
import { airportFile, networkFile, three, TOWNS } from '../support/examples';
import { tableFile } from '../support/games';
import { PUBLISHED } from '../support/published';

/** Under the Shapley value the first 10 are shared, and y pays the rest. */
const RUNWAY = airportFile([
  ['x', 10],
  ['y', 30],
]);
const rule = 'shapley';

describe('changing a file', () => {
  it('moves one amount exactly and leaves the original alone', () => {
    const before = structuredClone(TOWNS);
    expect(moveInput(TOWNS, 'a + b', '-12.5').values).toEqual([6, 7, 8, '8.75', 11, 12, 15]);
    expect(TOWNS).toEqual(before);
    expect(() => moveInput(TOWNS, 'b + a', 1)).toThrow(
      '"b + a" is not an input of this game; it has "a", ',
    );
  });

  it('gives a valid game of every kind', () => {
    for (const { game: file } of PUBLISHED) {
      const { parties } = buildGame(file);
      expect(buildGame(moveInput(file, listInputs(file).at(-1).label, 1)).parties).toHaveLength(
        parties.length,
      );
      expect(buildGame(withoutPlayer(file, parties.at(-1).name)).parties).toHaveLength(
        parties.length - 1,
      );
    }
    expect(() => withoutPlayer(TOWNS, 'z')).toThrow('"z" is not a player');
    expect(() => withoutPlayer(tableFile([1]), 'a')).toThrow('the only player');
  });
});

describe('two scenarios', () => {
  it('are matched by name', async () => {
    const { players, sentences, status } = await compareScenarios(TOWNS, withoutPlayer(TOWNS, 'a'));
    expect(status).toBe('proved');
    expect(players.map(({ after, change }) => [after?.exact, change?.exact])).toEqual([
      [undefined, undefined],
      ['11/2', '1/2'],
      ['13/2', '1/2'],
    ]);
    expect(sentences).toEqual([
      'The total goes from 15 EUR to 12 EUR.',
      'a leaves.',
      'The largest rise is in the share of b: 0.50 EUR (10%).',
      'Both splits are stable.',
    ]);
  });

  it('say which of them has no answer', async () => {
    await expect(compareScenarios(TOWNS, moveInput(TOWNS, 'a + b + c', 100))).rejects.toThrow(
      /^In the changed game: /,
    );
  });
});

describe('sensitivity', () => {
  it('ranks the inputs by the widest swing of a share', async () => {
    const { base, inputs, status } = await sensitivity(RUNWAY, { rule });
    expect([status, base]).toEqual(['proved', [5, 25]]);
    expect(inputs).toMatchObject([
      { amount: 30, down: [5, 22], up: [5, 28], player: 'y', effect: 6 },
      { amount: 10, down: [4.5, 25.5], up: [5.5, 24.5], effect: 1 },
    ]);
  });

  it("ranks by one player's share", async () => {
    const { inputs, sentences } = await sensitivity(RUNWAY, { rule, player: 'x', percent: 20 });
    expect(inputs.map(({ amount, effect }) => [amount, effect])).toEqual([
      [10, 2],
      [30, 0],
    ]);
    expect(sentences[1]).toBe(
      '1 input of 2 can move by 20% either way without changing the share of x.',
    );
  });

  it('keeps the reason when a move leaves no answer', async () => {
    const { inputs } = await sensitivity(three([1, 1, 1, 2, 2, 2, 3]), { inputs: ['a'] });
    expect(inputs).toMatchObject([
      { down: null, up: expect.any(Array), reason: expect.stringContaining('no imputation') },
    ]);
    await expect(sensitivity(TOWNS, { percent: 0 })).rejects.toThrow('percent: must be above 0');
  });

  it('keeps what it has when stopped', async () => {
    let started = 0;
    const found = await sensitivity(TOWNS, {
      onProgress: () => started++,
      shouldStop: () => started > 2,
    });
    expect([found.status, found.inputs.length]).toEqual(['stopped', 2]);
  });
});

describe('uncertainty', () => {
  it('gives the middle 95% of an even spread', async () => {
    const { players, stableRuns } = await uncertainty(RUNWAY, { rule, runs: 1000, percent: 20 });
    // x pays half of an amount from 8 to 12.
    expect(players[0].base).toBe(5);
    expect(players[0].low).toBeCloseTo(4.05, 1);
    expect(players[0].median).toBeCloseTo(5, 0.7);
    expect(players[0].high).toBeCloseTo(5.95, 1);
    expect(stableRuns).toBe(1000);
  });

  it('repeats with the seed', async () => {
    const file = networkFile([
      ['s', 'a', 10],
      ['a', 'b', 1],
      ['a', 'c', 1],
    ]);
    const [first, again, other] = await Promise.all(
      [4, 4, 5].map((seed) => uncertainty(file, { runs: 10, seed })),
    );
    expect(again).toEqual(first);
    expect(other.players).not.toEqual(first.players);
  });

  it('counts the runs without an answer', async () => {
    const { runs, failed, sentences } = await uncertainty(three([1, 1, 1, 2, 2, 2, 3]), {
      runs: 20,
    });
    expect(runs + failed).toBe(20);
    expect(sentences.at(-1)).toContain(`leave out ${failed} runs`);
  });
});
