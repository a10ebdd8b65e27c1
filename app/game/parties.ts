/** The edge of the engine: from players and costs to the user's parties, names and sign, and back. */
import { Fraction } from '../numbers/fraction';
import type { Game } from './game';
import type { Group } from './group';

/** An engine amount in the user's sign, or the reverse. Margins need no such change. */
export function signed(game: Pick<Game, 'sense'>, amount: Fraction): Fraction {
  return game.sense === 'gain' ? amount.neg() : amount;
}

/** The index of each party's first player. */
export function firstPlayers(game: Game): number[] {
  let next = 0;
  return game.parties.map(({ count }) => (next += count) - count);
}

/** One share per party in the user's sign: the mean over its identical players. */
export function toPartyShares(game: Game, shares: readonly Fraction[]): Fraction[] {
  return firstPlayers(game).map((first, party) => {
    const { count } = game.parties[party];
    if (count === 1) return signed(game, shares[first]);
    return signed(game, Fraction.sum(shares.slice(first, first + count)).div(Fraction.of(count)));
  });
}

/** One share per player in the engine's sign. */
export function toPlayerShares(game: Game, shares: readonly Fraction[]): Fraction[] {
  return game.parties.flatMap(({ count }, i) =>
    Array<Fraction>(count).fill(signed(game, shares[i])),
  );
}

const namesOfGame = new WeakMap<Game, string[]>();

/** A name per player. The players of a party with a count are "Viscount #1", "Viscount #2". */
export function playerNames(game: Game): readonly string[] {
  let names = namesOfGame.get(game);
  if (!names) {
    names = game.parties.flatMap(({ name, count }) =>
      count === 1 ? name : Array.from({ length: count }, (_, i) => `${name} #${i + 1}`),
    );
    namesOfGame.set(game, names);
  }
  return names;
}

export function memberNames(game: Game, group: Group): string[] {
  const names = playerNames(game);
  return group.map((player) => names[player]);
}
