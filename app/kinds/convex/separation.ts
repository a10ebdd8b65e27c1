/**
 * A short proof that all surpluses are balanced, which in a convex game singles out the nucleolus
 * (Maschler, Peleg and Shapley 1972; Faigle, Kern and Kuipers 2001, section 6).
 *
 * A few groups, taken by rising margin, split the players into ever smaller classes. They are
 * balanced if two players are always parted both ways at the same margin, which bounds both of their
 * surpluses from above. From below, no group with a smaller margin may split the class. Such a group
 * would leave the class's parts whole, as they split later, so it has a first part that is not on
 * the side of those before it: two searches per part rule that out.
 * Cost: 2(n - 1) searches instead of n(n - 1). Exact.
 */
import { quote } from '../../errors';
import type { Theorem } from '../../game/allocation';
import type { Game } from '../../game/game';
import { everyone, type Group } from '../../game/group';
import { memberNames } from '../../game/parties';
import { commonUnits, Fraction } from '../../numbers/fraction';
import type { Run } from '../../run';
import type { ListedGroup } from '../../search/list-search';
import type { GroupMargin } from '../../search/search';
import type { ConvexSearch, Minimiser } from './search';

export const SEPARATION = 'convex-separation';

/** The parts into which a class falls at some margin. */
interface Split {
  parts: readonly Group[];
  margin: Fraction;
}

export interface Separation {
  /** The groups that split a class, by rising margin. */
  groups: GroupMargin[];
  splits: Split[];
  /** Two players who are parted one way only, or not at all. */
  unbalanced?: readonly [number, number];
}

export function separate(list: readonly ListedGroup[], shares: readonly Fraction[]): Separation {
  const groups: GroupMargin[] = [];
  const splits: Split[] = [];
  let classes = [everyone(shares.length)];
  for (const level of levelsOf(list, shares)) {
    // A player's pattern has a bit for each group of the level that holds it.
    const patterns = shares.map(() => 0n);
    level.forEach(({ group }, k) => {
      const bit = 1n << BigInt(k);
      for (const player of group) patterns[player] |= bit;
    });
    let splitting = 0n;
    const finer = classes.map((players) => splitBy(players, patterns));
    for (const parts of finer) {
      const heads = parts.map(([head]) => head);
      for (const i of heads) {
        const j = heads.find((other) => other !== i && (patterns[i] & ~patterns[other]) === 0n);
        if (j !== undefined) return { groups, splits, unbalanced: [i, j] };
        splitting |= patterns[i] ^ patterns[heads[0]];
      }
      if (parts.length > 1) splits.push({ parts, margin: level[0].margin });
    }
    groups.push(...level.filter((_, k) => (splitting >> BigInt(k)) & 1n));
    classes = finer.flat().filter((players) => players.length > 1);
    if (classes.length === 0) return { groups, splits };
  }
  return { groups, splits, unbalanced: [classes[0][0], classes[0][1]] };
}

/** The groups with their margins, equal margins together, the smallest first. */
function levelsOf(list: readonly ListedGroup[], shares: readonly Fraction[]): GroupMargin[][] {
  const { units, scale } = commonUnits(shares);
  const paid = (group: Group) =>
    Fraction.of(
      group.reduce((sum, i) => sum + units[i], 0n),
      scale,
    );
  const rising = list
    .map(({ group, cost }) => ({ group, margin: cost.sub(paid(group)) }))
    .sort((a, b) => a.margin.compare(b.margin));
  const levels: GroupMargin[][] = [];
  rising.forEach((found, k) => {
    if (k === 0 || !rising[k - 1].margin.equals(found.margin)) levels.push([]);
    levels.at(-1)!.push(found);
  });
  return levels;
}

function splitBy(players: readonly number[], patterns: readonly bigint[]): number[][] {
  const parts = new Map<bigint, number[]>();
  for (const player of players) {
    if (!parts.has(patterns[player])) parts.set(patterns[player], []);
    parts.get(patterns[player])!.push(player);
  }
  return [...parts.values()];
}

export interface Objector extends GroupMargin {
  /** How far its margin lies below the one at which the class should split. */
  shortfall: Fraction;
}

/** Groups that split a class at too small a margin; none only if there is none. */
export function objectors(minimise: Minimiser, splits: readonly Split[], run: Run): Objector[] {
  return splits.flatMap(({ parts, margin }, done) => {
    run.progress('Checking that the surpluses are balanced', done / splits.length);
    // With the large parts first, the searches have the fewest players left to decide.
    const [first, ...others] = [...parts].sort((a, b) => b.length - a.length);
    let before = first;
    return others.flatMap((part) => {
      const found = [minimise(before, part), minimise(part, before)];
      before = [...before, ...part].sort((a, b) => a - b);
      return found
        .map((each) => ({ ...each, shortfall: margin.sub(each.margin) }))
        .filter(({ shortfall }) => shortfall.sign > 0);
    });
  });
}

/** The check behind `verify`. Its witness is the list of groups, as indices of players. */
export function checkSeparation(
  game: Game,
  search: ConvexSearch,
  { shares, witness }: Parameters<Theorem>[0],
  run: Run,
): string | null {
  const isGroup = (item: unknown): item is Group =>
    Array.isArray(item) &&
    item.every((i, k) => Number.isInteger(i) && i > (k > 0 ? item[k - 1] : -1) && i < game.size);
  if (!Array.isArray(witness) || !witness.every(isGroup)) {
    return 'The witness must list groups, each as the rising indices of its players.';
  }
  const list = witness.map((group) => (run.check(), { group, cost: game.cost(group, run) }));
  const { groups, splits, unbalanced } = separate(list, shares);
  if (unbalanced) {
    const [first, second] = memberNames(game, unbalanced).map(quote);
    return `The witness does not show that the surpluses of ${first} and ${second} against each other are equal.`;
  }
  const named = (group: Group) => quote(memberNames(game, group).join(' + '));
  if (groups[0].margin.sign < 0) return `${named(groups[0].group)} would do better alone.`;
  const [found] = objectors(search.minimiserAt(shares), splits, run);
  if (!search.exact) return 'This game has rounded costs, so no exact proof holds for it.';
  if (!found) return null;
  return `${named(found.group)} has the margin ${found.margin}, below the one at which the witness parts the same players.`;
}
