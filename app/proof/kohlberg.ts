/**
 * Checks Kohlberg's criterion in short form, in exact arithmetic and with no LP solver.
 *
 * Shares are the (pre)nucleolus if they add up to the total (and respect the caps), and level by
 * level: (a) the level's groups have exactly its margin, and its capped players pay their
 * stand-alone cost; (b) with their positive weights they add up to a vector in the span of the
 * earlier levels; (c) no group outside that span has a smaller margin; and (d) at the end the span
 * is everything. By (b) no split can raise one of these margins without lowering another, so by (a)
 * and (c) the nucleolus gives the same sums to the level's groups; by (d) it is this split.
 *
 * Cost: one labelled search per player, all at the same shares.
 * Source: E. Kohlberg, On the nucleolus of a characteristic function game (1971).
 */
import { quote } from '../errors';
import type { Level } from '../game/allocation';
import type { Game } from '../game/game';
import { complement, everyone, type Group } from '../game/group';
import { memberNames, signed } from '../game/parties';
import { commonUnits, Fraction } from '../numbers/fraction';
import type { Run } from '../run';
import { probeAt } from '../search/questions';
import type { Floor, GroupMargin, Search } from '../search/search';
import { Span } from './span';

export type Condition =
  'players' | 'total' | 'caps' | 'levels' | 'margins' | 'balance' | 'smallest' | 'span' | 'theorem';

/** A condition of a proof that does not hold. */
export interface Flaw {
  condition: Condition;
  message: string;
  /** With `smallest`: groups that do worse than the proof allows. */
  objectors?: GroupMargin[];
}

const named = (game: Game, group: Group) => quote(memberNames(game, group).join(' + '));

/** What every proof needs: the shares add up and, for the nucleolus, nobody does worse than alone. */
export function checkShares(
  game: Game,
  shares: readonly Fraction[],
  capped: boolean,
  run: Run,
): Flaw | null {
  const sum = Fraction.sum(shares);
  const total = game.cost(everyone(game.size), run);
  if (!sum.equals(total)) {
    const message = `The shares add up to ${signed(game, sum)}, and the total is ${signed(game, total)}.`;
    return { condition: 'total', message };
  }
  const over = capped ? shares.findIndex((share, i) => share.gt(game.cost([i], run))) : -1;
  if (over < 0) return null;
  return { condition: 'caps', message: `${named(game, [over])} does worse than it would alone.` };
}

/** Conditions (a) to (d), for shares that passed `checkShares`. */
export function checkLevels(
  game: Game,
  search: Search,
  claim: { shares: readonly Fraction[]; levels: readonly Level[]; capped: boolean },
  run: Run,
): Flaw | null {
  const { shares, levels, capped } = claim;
  const { size } = game;
  const { units, scale } = commonUnits(shares);
  const total = Fraction.sum(shares);
  const sumOver = (group: Group) =>
    Fraction.of(
      group.reduce((sum, i) => sum + units[i], 0n),
      scale,
    );
  const paid = (group: Group) =>
    2 * group.length <= size ? sumOver(group) : total.sub(sumOver(complement(group, size)));
  const span = new Span(size, total);
  const floors: Floor[] = [];

  for (const [index, { margin, groups, caps }] of levels.entries()) {
    const flaw = (condition: Condition, message: string): Flaw => ({
      condition,
      message: `Level ${index + 1}: ${message}`,
    });
    if (index > 0 && margin.lt(levels[index - 1].margin)) {
      return flaw('levels', 'its margin is below that of the level before.');
    }
    if (caps.length > 0 && !capped) return flaw('caps', 'the prenucleolus caps no share.');
    const rows = [
      ...groups.map((row) => ({ ...row, margin })),
      ...caps.map(({ player, weight }) => ({ group: [player], weight, margin: Fraction.ZERO })),
    ];
    if (rows.length === 0) return flaw('levels', 'it has no groups.');

    const imbalance = new Map<number, Fraction>();
    for (const row of rows) {
      run.check();
      const { group, weight } = row;
      if (group.length === 0 || group.length === size || game.isListed?.(group) === false) {
        return flaw('levels', `${named(game, group)} is not a group that can object.`);
      }
      const actual = game.cost(group, run).sub(paid(group));
      if (!actual.equals(row.margin)) {
        return flaw(
          'margins',
          `${named(game, group)} has the margin ${actual}, not ${row.margin}.`,
        );
      }
      if (weight.sign <= 0)
        return flaw('balance', `the weight of ${named(game, group)} is not positive.`);
      for (const [parameter, slope] of span.express(group).slopes) {
        imbalance.set(parameter, slope.mul(weight).add(imbalance.get(parameter) ?? Fraction.ZERO));
      }
    }
    if ([...imbalance.values()].some((rest) => rest.sign !== 0)) {
      return flaw('balance', 'its weighted groups do not add up to a combination of settled ones.');
    }
    for (const { group } of rows) {
      const labels = span.settle(group, paid(group));
      if (labels) floors.push({ labels, margin });
    }
  }

  if (!span.isFull) {
    return {
      condition: 'span',
      message: `The levels fix only ${span.rank} of ${size} independent sums of shares.`,
    };
  }
  const objectors = size > 1 ? probeAt(game, search, shares, run).below(floors, 2 * size) : [];
  if (objectors.length === 0) return null;
  const [{ group, margin }] = objectors;
  const message = `${named(game, group)} has the margin ${margin}, below that of a level at which it was not yet settled.`;
  return { condition: 'smallest', message, objectors };
}
