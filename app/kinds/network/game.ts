/** The game on a network. Its searches and solvers are loaded when they are first needed. */
import type { Game } from '../../game/game';
import { networkFormulas, networkMarginals } from './formulas/index';
import { spanningForest, totalCost } from './graph';
import { amountOf, hasJunctions, isSpanningGame, isStandardTree, type Network } from './network';
import { groupCosts } from './routing';
import { canTabulate, networkTable } from './table';
import { networkTheorems } from './theorems';

export function networkGame(network: Network): Game {
  const { parties, size, routing } = network;
  const costOf = groupCosts(network);
  const game: Game = {
    kind: 'network',
    sense: 'cost',
    parties,
    size,
    costBound: amountOf(network, costBound(network)),
    uniqueness: uniqueness(network),
    known: {
      subadditive: 'Two groups can always keep the two networks that they would build apart.',
      ...(routing === 'shared' && {
        monotone: 'A network that serves a group serves every part of it.',
      }),
    },
    cost: (group, run) => amountOf(network, costOf(group, run)),
    table: canTabulate(network) ? (run) => networkTable(network, run) : undefined,
    search: async (mode, run) =>
      (await import('./searches')).networkSearch(network, game, mode, run),
    nucleolus: async (_, run, mode) =>
      (await import('./nucleolus')).networkNucleolus(network, game, mode, run),
    async stableRange(player, run, mode) {
      if (hasJunctions(network)) return null;
      const { spanningRange } = await import('./spanning/range');
      const { openChallenger } = await import('./searches');
      return spanningRange(network, await openChallenger(network, mode, run), player, run);
    },
    formulas: networkFormulas(network),
    marginals: networkMarginals(network),
    theorems: networkTheorems(network),
  };
  return game;
}

function uniqueness(network: Network): Game['uniqueness'] {
  if (isStandardTree(network)) return 'convex';
  return isSpanningGame(network) ? 'spanning-tree' : undefined;
}

/** A group can use the edges to the source, or a spanning tree: once if shared, else twice. */
function costBound(network: Network): bigint {
  if (network.routing === 'own') return totalCost(network.around[network.source]);
  return totalCost(spanningForest(network)) * (network.routing === 'shared' ? 1n : 2n);
}
