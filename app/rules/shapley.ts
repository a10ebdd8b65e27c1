/**
 * The Shapley value: what a player adds on joining, averaged over all orders. It comes from the
 * kind's formula, else from the table of all groups, else from a sample of orders.
 * Source: Shapley (1953).
 */
import { NotApplicableError } from '../errors';
import { LIMITS } from '../limits';
import { tabulate } from '../search/cost-table';
import type { Rule } from './rule';
import { sampledShapley } from './shapley-sampled';
import { tableShapley } from './shapley-table';

/** Up to here it pays to ask a game for its groups one by one. */
const ASKED_PLAYERS = 16;

export const shapley: Rule = async (context) => {
  const { game, options, run } = context;
  if (game.isListed) {
    throw new NotApplicableError(
      'The Shapley value needs the amount of every group. List them all, or set "missing" to best-split.',
    );
  }
  const mustList = options.search === 'table' || game.kind === 'table';
  const formula = mustList ? null : await game.formulas?.shapley?.(run);
  if (formula) return formula;
  if (mustList || game.size <= (game.table ? LIMITS.listedPlayers : ASKED_PLAYERS)) {
    return { method: 'table', status: 'proved', shares: tableShapley(tabulate(game, run), run) };
  }
  return sampledShapley(context);
};
