/** A caller's smallest-margin search as the engine's. Faigle, Kern and Kuipers (2001), section 3. */
import { InputError } from '../../errors';
import { playerReader } from '../../game/fields';
import type { Game } from '../../game/game';
import { groupSum, type Group } from '../../game/group';
import { signed } from '../../game/parties';
import { Fraction } from '../../numbers/fraction';
import type { Run } from '../../run';
import { searchFromSmallestMargin } from '../../search/from-number';
import type { GroupMargin, Search } from '../../search/search';
import { readQuantity, type Quantity } from './oracle';

/**
 * Gets a share per player, as numbers and exactly. Among all groups but nobody and everyone, it
 * gives one with the smallest margin (as names or as positions), or only that margin.
 */
export type SearchFunction = (
  shares: number[],
  exactShares: Fraction[],
) => readonly string[] | readonly number[] | Quantity;

type Shares = readonly Fraction[];

/** In floats, margins that differ by less than this part of all amounts together are taken as equal. */
const NOISE = 1e-14;

export function ownSearch(game: Game, search: SearchFunction, exact: boolean, run: Run): Search {
  const readPlayer = playerReader(game.parties);
  const ask = (shares: Shares) => {
    run.check();
    const own = shares.map((share) => signed(game, share));
    return search(
      own.map((share) => share.toNumber()),
      own,
    );
  };
  const smallestMargin = (shares: Shares) => readQuantity(ask(shares), () => 'search');
  const fromNumber = searchFromSmallestMargin(game, smallestMargin);

  const readMember = (member: unknown, k: number) =>
    typeof member === 'number' && game.parties[member] ? member : readPlayer(member, ['search', k]);
  const withMargin = (group: Group, shares: Shares): GroupMargin => {
    if (group.length === 0 || group.length === game.size) {
      throw new InputError('must leave out the empty group and the group of everyone', ['search']);
    }
    return { group, margin: game.cost(group).sub(groupSum(group, shares)) };
  };
  const worst = (shares: Shares): GroupMargin => {
    const answer = ask(shares);
    if (Array.isArray(answer)) {
      return withMargin(
        [...new Set(answer.map(readMember))].sort((a, b) => a - b),
        shares,
      );
    }
    if (exact) return fromNumber.at(shares).worst();
    return withMargin(groupBehindRoughly(game, shares, smallestMargin), shares);
  };
  return { mode: 'structure', exact, at: (shares) => ({ worst: () => worst(shares) }) };
}

/**
 * As `from-number.ts` does, but allowing for rounding: raising a share lowers the smallest margin by
 * as much if a worst group holds that player.
 */
function groupBehindRoughly(
  game: Game,
  shares: Shares,
  minimum: (shares: Shares) => Fraction,
): Group {
  const step = game.costBound.sign > 0 ? game.costBound : Fraction.ONE;
  const amounts = shares.reduce(
    (sum, share) => sum + Math.abs(share.toNumber()),
    game.size * step.toNumber(),
  );
  const raised = [...shares];
  const group: number[] = [];
  let margin = minimum(shares);
  shares.forEach((share, player) => {
    raised[player] = share.add(step);
    const lowered = minimum(raised);
    if (lowered.add(step).sub(margin).toNumber() > NOISE * amounts) {
      raised[player] = share;
    } else {
      group.push(player);
      margin = lowered;
    }
  });
  return group;
}
