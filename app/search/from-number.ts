/**
 * Whole searches from searches that only return a number.
 * Source: Faigle, Kern and Kuipers (2001), section 3. The other direction is in `questions.ts`.
 */
import { InputError } from '../errors';
import type { Game } from '../game/game';
import { groupSum } from '../game/group';
import { Fraction } from '../numbers/fraction';
import type { GroupMargin, Search } from './search';

type Costs = Pick<Game, 'size' | 'cost'>;
type Shares = readonly Fraction[];

export function searchFromSmallestMargin(
  game: Costs,
  smallestMargin: (shares: Shares) => Fraction,
): Search {
  return {
    mode: 'structure',
    exact: true,
    at: (shares) => ({ worst: () => groupBehind(game, shares, smallestMargin) }),
  };
}

/** Every group separates the first player from some other, so 2(n - 1) surpluses hold the smallest margin. */
export function searchFromSurpluses(
  game: Costs,
  surplus: (shares: Shares, inside: number, outside: number) => Fraction,
): Search {
  return {
    mode: 'structure',
    exact: true,
    at(shares) {
      const withGroup = (i: number, j: number) =>
        groupBehind(game, shares, (moved) => surplus(moved, i, j));
      return {
        surplus: withGroup,
        worst() {
          const pairs = shares.slice(1).flatMap((_, k) => [
            [0, k + 1],
            [k + 1, 0],
          ]);
          const margins = pairs.map(([i, j]) => surplus(shares, i, j));
          const [i, j] =
            pairs[margins.reduce((at, margin, k) => (margin.lt(margins[at]) ? k : at), 0)];
          return withGroup(i, j);
        },
      };
    },
  };
}

/**
 * A group that attains a minimum of margins. Raising one share by 1 lowers the minimum by 1 exactly
 * when some minimising group holds that player, and then only such groups still minimise.
 * The paper moves the unit from another player, to keep the total; searches here need no total, so
 * one question per player is enough.
 */
function groupBehind(
  game: Costs,
  shares: Shares,
  minimum: (shares: Shares) => Fraction,
): GroupMargin {
  const margin = minimum(shares);
  const group: number[] = [];
  let raised = shares;
  for (let player = 0; player < game.size; player++) {
    const trial = raised.map((share, i) => (i === player ? share.add(Fraction.ONE) : share));
    if (!minimum(trial).equals(margin.sub(Fraction.of(group.length + 1)))) continue;
    raised = trial;
    group.push(player);
  }
  const isProper = group.length > 0 && group.length < game.size;
  if (!isProper || !game.cost(group).sub(groupSum(group, shares)).equals(margin)) {
    throw new InputError(
      `The search gave the margin ${margin}, which no group was found to have. It must be exact, agree with the cost function, and leave out the empty group and the group of everyone.`,
    );
  }
  return { group, margin };
}
