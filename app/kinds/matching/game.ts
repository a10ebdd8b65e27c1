import type { Game, Party } from '../../game/game';
import { Market } from './market';
import type { Deal } from './pairs';

/** The game in which a group gains the value of the best matching among its members. */
export function matchingGame(kind: string, parties: readonly Party[], deals: Deal[]): Game {
  const market = new Market(parties.length, deals);
  return {
    kind,
    sense: 'gain',
    parties,
    size: parties.length,
    costBound: market.bound(),
    cost: (group, run) => market.gain(group, run).neg(),
    marginals: (order, run) => market.marginals(order, run),
  };
}
