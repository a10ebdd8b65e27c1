import { describe, expect, it } from 'vitest';
import { buildGame } from '../../app/kinds/index';
import { solve } from '../../app/solve';
import { expectPrinted, PUBLISHED } from '../support/published';

const figures = (list) =>
  PUBLISHED.flatMap((source) =>
    source[list].map((figure) => [source.name, figure.rule, source.game, figure]),
  );

describe('figures from the literature', () => {
  it.each(figures('published'))('%s: %s comes out', async (_, rule, file, figure) => {
    const solution = await solve(buildGame(file), { rule, on: figure.on, samples: 4000 });
    expectPrinted(solution, figure);
    expect(solution.status).toBe(solution.method === 'sampling' ? 'numerical' : 'proved');
  });

  it.each(figures('knownWrong'))(
    '%s: the misprinted %s does not',
    async (_, rule, file, figure) => {
      const solution = await solve(buildGame(file), { rule, on: figure.on });
      expect(solution.status).toBe('proved');
      expect(solution.shares).toHaveLength(figure.shares.length);
      expect(() => expectPrinted(solution, figure)).toThrow();
    },
  );
});
