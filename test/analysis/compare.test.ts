import { describe, expect, it } from 'vitest';
import { compare } from '../../app/analysis/compare';
import { buildGame } from '../../app/kinds/index';
import { RULE_NAMES } from '../../app/rules/catalogue';
import { solve } from '../../app/solve';
import { PAIRS, TOWNS } from '../support/examples';
import { publishedGame } from '../support/published';

const rulesOf = (list) => list.map(({ rule }) => rule);

describe('compare', () => {
  it.each(['skane', 'kernel-not-prekernel', 'spanning-six'])(
    'gives for %s what solve gives, or its reason',
    async (name) => {
      const game = buildGame(publishedGame(name));
      const { results, skipped } = await compare(game);
      expect([...rulesOf(results), ...rulesOf(skipped)].sort()).toEqual([...RULE_NAMES].sort());
      for (const result of results) {
        const { shares, status, total, smallestMargin } = await solve(game, { rule: result.rule });
        expect(result).toMatchObject({
          shares,
          status,
          total,
          smallestMargin: { exact: smallestMargin.exact },
        });
        expect(result.stable).toBe(smallestMargin.value >= 0);
      }
      for (const { rule, reason } of skipped)
        await expect(solve(game, { rule })).rejects.toThrow(reason);
    },
  );

  it('judges proposals, and streams everything once', async () => {
    const heard = [];
    const { results, proposals, skipped } = await compare(buildGame(PAIRS), {
      rules: ['shapley', 'equal-profit', 'equal'],
      proposals: [{ name: 'Offer', shares: [2, 0, 0] }],
      onResult: ({ title }) => heard.push(title),
      onSkipped: ({ rule }) => heard.push(rule),
    });
    expect(heard).toEqual(['Offer', 'Equal split', 'Shapley value', 'equal-profit']);
    expect([rulesOf(results), rulesOf(skipped)]).toEqual([['shapley', 'equal'], ['equal-profit']]);
    expect(proposals[0]).toMatchObject({
      stable: false,
      worseThanAlone: ['a'],
      smallestMargin: { exact: '-1' },
    });
  });

  it('does not let a slow rule hold up the others', async () => {
    const endless = async (run) => {
      for (;;) run.check();
    };
    const game = { ...buildGame(TOWNS), formulas: { bird: endless } };
    const { results, skipped } = await compare(game, {
      rules: ['bird', 'aca', 'tau'],
      timeLimit: 1.2,
    });
    expect(rulesOf(results)).toEqual(['aca', 'tau']);
    expect(skipped).toMatchObject([{ rule: 'bird', stopped: true }]);
  });

  it('skips a rule over a bad attribute, but refuses a bad option', async () => {
    const game = buildGame({ ...TOWNS, players: [{ name: 'a', benefit: 'high' }, 'b', 'c'] });
    const { skipped } = await compare(game, { rules: ['scrb', 'aca'] });
    expect(skipped).toMatchObject([
      { rule: 'scrb', reason: expect.stringContaining('players[0].benefit') },
    ]);
    await expect(compare(game, { by: 'size' })).rejects.toThrow('no player has the attribute');
    await expect(compare(game, { search: 'milp' })).rejects.toThrow('does not apply');
  });
});
