import type { Game, Party } from '../../game/game';
import { Market } from './market';
import type { Deal } from './pairs';
import { matchingTable } from './table';

/** The game in which a group gains the value of the best matching among its members. */
export function matchingGame(kind: string, parties: readonly Party[], deals: Deal[]): Game {
  const market = new Market(parties.length, deals);
  const game: Game = {
    kind,
    sense: 'gain',
    parties,
    size: parties.length,
    costBound: market.bound(),
    known: {
      subadditive: 'Two groups that join can keep the pairs that they had.',
      monotone: 'A larger group can keep the pairs that it had.',
    },
    cost: (group, run) => market.gain(group, run).neg(),
    table: (run) => matchingTable(market, run),
    search: async (mode, run) =>
      mode === 'milp' ? null : (await import('./search')).matchingSearch(market, run),
    nucleolus: async (_, run) => (await import('./nucleolus')).nucleolusInCore(game, market, run),
    marginals: (order, run) => market.marginals(order, run),
  };
  return game;
}
