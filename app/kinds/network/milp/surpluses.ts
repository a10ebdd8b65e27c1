/**
 * Every surplus, with far fewer searches than there are pairs.
 *
 * Each group met bounds the surpluses of all its members against all its outsiders from above. From
 * below, a surplus is bounded by the worst group with its first player in, by the worst with its second
 * out, and by the smaller of the two surpluses by way of any third player. Where the bounds meet, no
 * search is needed.
 */
import { complement, everyone } from '../../../game/group';
import type { Candidate } from './branch-and-cut';

/** The groups met in a search with these players in or out. The worst below the bar is among them. */
type Explore = (sides: [player: number, isIn: boolean][], bar?: bigint) => Iterable<Candidate>;

/** Groups that were the worst at other shares make good `hints`. */
export function allSurpluses(
  size: number,
  hints: readonly Candidate[],
  explore: Explore,
): (Candidate | null)[][] {
  const players = everyone(size);
  const worst = players.map(() => Array<Candidate | null>(size).fill(null));
  const settled = players.map(() => Array<bigint | undefined>(size).fill(undefined));
  const known = ({ i, j }: { i: number; j: number }) => worst[i][j]?.value ?? Infinity;

  const meet = (found: Candidate) => {
    const outsiders = complement(found.group, size);
    for (const i of found.group)
      for (const j of outsiders) if (found.value < known({ i, j })) worst[i][j] = found;
  };
  const least = (sides: Parameters<Explore>[0], bar?: bigint): bigint => {
    for (const found of explore(sides, bar)) {
      if (bar === undefined || found.value < bar) bar = found.value;
      meet(found);
    }
    return bar!;
  };
  hints.forEach(meet);
  const whenIn = players.map((i) => least([[i, true]]));
  const whenOut = players.map((j) => least([[j, false]]));

  const isFloor = (i: number, j: number, value: bigint) =>
    value <= whenIn[i] ||
    value <= whenOut[j] ||
    players.some(
      (k) => value <= (settled[i][k] ?? -Infinity) && value <= (settled[k][j] ?? -Infinity),
    );
  const pairs = players.flatMap((i) => players.flatMap((j) => (i === j ? [] : { i, j })));
  // The largest come first, since only larger surpluses can vouch for a smaller one.
  pairs.sort((a, b) => Number(known(a) < known(b)) - Number(known(a) > known(b)));
  for (const { i, j } of pairs) {
    const bar = worst[i][j]?.value;
    settled[i][j] =
      bar !== undefined && isFloor(i, j, bar)
        ? bar
        : least(
            [
              [i, true],
              [j, false],
            ],
            bar,
          );
  }
  return worst;
}
