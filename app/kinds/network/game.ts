/** The game on a network. */
import type { Game } from '../../game/game';
import { spanningForest, totalCost } from './graph';
import { amountOf, type Network } from './network';
import { groupCosts } from './routing';
import { canTabulate, networkTable } from './table';

export function networkGame(network: Network): Game {
  const { parties, size } = network;
  const costOf = groupCosts(network);
  return {
    kind: 'network',
    sense: 'cost',
    parties,
    size,
    costBound: amountOf(network, costBound(network)),
    cost: (group, run) => amountOf(network, costOf(group, run)),
    table: canTabulate(network) ? (run) => networkTable(network, run) : undefined,
  };
}

/** A group can use the edges to the source, or a spanning tree: once if shared, else twice. */
function costBound(network: Network): bigint {
  if (network.routing === 'own') return totalCost(network.around[network.source]);
  return totalCost(spanningForest(network)) * (network.routing === 'shared' ? 1n : 2n);
}
