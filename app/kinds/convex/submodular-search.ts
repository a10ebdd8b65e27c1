/** The search of a convex game of which only the costs are known. */
import { InputError, quote } from '../../errors';
import type { Game } from '../../game/game';
import { complement, groupSum, type Group } from '../../game/group';
import { memberNames, signed } from '../../game/parties';
import { formatAmount } from '../../numbers/amount';
import { Fraction, toFloats } from '../../numbers/fraction';
import type { Run } from '../../run';
import { exactMinimiser, type SetFunction } from './certificate';
import { convexSearch, type ConvexSearch, type Minimiser } from './search';
import { fujishigeWolfe } from './wolfe';

/** What happens as some players join a group one by one. */
export interface Chain {
  /** What each adds, in floats and by player. */
  added: Float64Array;
  /** The exact cost after each step, where it has been kept and need not be asked for again. */
  costs?(): Fraction[];
}

export type Joining = (start: Group, order: readonly number[]) => Chain;

const sorted = (players: readonly number[]) => [...players].sort((a, b) => a - b);

export function submodularSearch(game: Game, joining: Joining, run: Run): ConvexSearch {
  return convexSearch(
    (shares) => minimiserAt(game, joining, shares, run),
    () => !game.costError,
  );
}

function minimiserAt(
  game: Game,
  joining: Joining,
  shares: readonly Fraction[],
  run: Run,
): Minimiser {
  const rough = toFloats(shares);
  const unit = game.costBound.toNumber();
  // Questions about the same shares have similar answers, so each starts where the last one ended.
  const last = rough.map((share) => -share);
  return (inside, outside) => {
    const free = complement(sorted([...inside, ...outside]), game.size);
    const players = (elements: readonly number[]) => elements.map((element) => free[element]);
    const chains = new WeakMap<readonly number[], Chain>();
    const greedy = (order: readonly number[]) => {
      const chain = joining(inside, players(order));
      chains.set(order, chain);
      return new Float64Array(free.map((player) => chain.added[player] - rough[player]));
    };
    const mixture = fujishigeWolfe(greedy, new Float64Array(free.map((i) => last[i])), unit, run);
    free.forEach((player, element) => (last[player] = mixture.point[element]));
    const best = game.costError
      ? mixture.best
      : exactMinimiser(marginsBeyond(game, shares, { start: inside, free, chains }), mixture, run);
    const group = sorted([...inside, ...players(best)]);
    return { group, margin: game.cost(group).sub(groupSum(group, shares)) };
  };
}

interface Question {
  start: Group;
  free: Group;
  /** By the order of elements that was tried. */
  chains: WeakMap<readonly number[], Chain>;
}

/** What sets of free players add to the margin of a group. Element k stands for `free[k]`. */
function marginsBeyond(
  game: Game,
  shares: readonly Fraction[],
  { start, free, chains }: Question,
): SetFunction {
  const base = game.cost(start);
  const players = (elements: readonly number[]) => elements.map((element) => free[element]);
  const joined = (elements: readonly number[]) => sorted([...start, ...players(elements)]);
  return {
    value: (set) =>
      game
        .cost(joined(set))
        .sub(base)
        .sub(groupSum(players(set), shares)),
    greedy(order) {
      const adds = Array<Fraction>(free.length);
      const costs =
        chains.get(order)?.costs?.() ??
        order.map((_, k) => game.cost(joined(order.slice(0, k + 1))));
      order.forEach((element, k) => {
        adds[element] = costs[k].sub(costs[k - 1] ?? base).sub(shares[free[element]]);
      });
      return adds;
    },
    violated(order, set) {
      order.forEach((element, k) => {
        const earlier = order.slice(0, k);
        const fewer = earlier.filter((other) => set.includes(other));
        requireSubmodular(game, free[element], joined(fewer), joined(earlier));
      });
      throw new InputError('the function gave different amounts for the same group', ['cost']);
    },
  };
}

/** Refuses a game in which a player adds more cost to a group than to a part of that group. */
export function requireSubmodular(game: Game, player: number, part: Group, whole: Group): void {
  const adds = [part, whole].map((group) =>
    game.cost(sorted([...group, player])).sub(game.cost(group)),
  );
  if (!adds[1].sub(adds[0]).gt(Fraction.fromFloat(4 * (game.costError ?? 0)))) return;
  const named = (group: Group) =>
    group.length ? quote(memberNames(game, group).join(' + ')) : 'the empty group';
  const [toPart, toWhole] = adds.map((amount) => formatAmount(signed(game, amount)));
  throw new InputError(
    `The function is declared submodular, and it is not: ${named([player])} adds ${toPart} to ${named(part)}, but ${toWhole} to the larger ${named(whole)}.`,
  );
}
