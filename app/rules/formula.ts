/** What the rules that are plain formulas have in common. */
import type { Allocation } from '../game/allocation';
import type { Game } from '../game/game';
import { complement, everyone, type Group } from '../game/group';
import { firstPlayers } from '../game/parties';
import { INEXACT_SEARCH } from '../nucleolus/problem';
import { Fraction } from '../numbers/fraction';
import type { Term } from '../numbers/parametric';
import type { RuleContext } from './rule';

export const totalCost = ({ game, run }: RuleContext): Fraction =>
  game.cost(everyone(game.size), run);

const aloneOfGame = new WeakMap<Game, Fraction[]>();

/** The stand-alone cost of one player of each party. */
export function aloneCosts({ game, run }: RuleContext): readonly Fraction[] {
  let alone = aloneOfGame.get(game);
  if (!alone) {
    alone = firstPlayers(game).map((player) => (run.check(), game.cost([player], run)));
    aloneOfGame.set(game, alone);
  }
  return alone;
}

/** Several rules need these, and in a large network each is a search. */
const separableOfGame = new WeakMap<Game, Fraction[]>();

/** What the player adds to the cost of everyone else. */
export function separableCost(
  { game, run }: RuleContext,
  player: number,
  total: Fraction,
): Fraction {
  run.check();
  const known = separableOfGame.get(game) ?? [];
  separableOfGame.set(game, known);
  return (known[player] ??= total.sub(game.cost(complement([player], game.size), run)));
}

/** The sum over all players of an amount that is given by party. */
export function sumOverPlayers(game: Game, amounts: readonly Fraction[]): Fraction {
  return Fraction.sum(game.parties.map(({ count }, i) => amounts[i].mul(Fraction.of(count))));
}

/** An amount for each player, from one for each party. */
export function byPlayer<T>(game: Game, amounts: readonly T[]): T[] {
  const each = new Array<T>(game.size);
  let first = 0;
  game.parties.forEach(({ count }, party) => each.fill(amounts[party], first, (first += count)));
  return each;
}

/** What a group pays, in terms of one share per party: how many of each it holds. */
export function partyTerms({ parties }: Game, group: Group): Term[] {
  const terms: Term[] = [];
  for (let party = 0, end = 0, next = 0; next < group.length; party++) {
    const first = next;
    for (end += parties[party].count; group[next] < end;) next++;
    if (next > first)
      terms.push([party, next === first + 1 ? Fraction.ONE : Fraction.of(next - first)]);
  }
  return terms;
}

/** By party: the base, and what is left of the total in proportion to the weights. Null if they add up to 0. */
export function splitTheRest(
  game: Game,
  total: Fraction,
  base: readonly Fraction[],
  weights: readonly Fraction[],
): Fraction[] | null {
  const rest = total.sub(sumOverPlayers(game, base));
  if (rest.sign === 0) return [...base];
  const sum = sumOverPlayers(game, weights);
  if (sum.sign === 0) return null;
  const rate = rest.div(sum);
  return base.map((amount, i) => amount.add(rate.mul(weights[i])));
}

/** Shares by party as an allocation. It is proved unless it rests on a search that is not exact. */
export function fromParties(
  game: Game,
  shares: readonly Fraction[],
  { method = 'formula', exact = true } = {},
): Allocation {
  const found = { method, shares: byPlayer(game, shares) };
  return exact
    ? { ...found, status: 'proved' }
    : { ...found, status: 'numerical', tolerance: INEXACT_SEARCH * game.costBound.toNumber() };
}
