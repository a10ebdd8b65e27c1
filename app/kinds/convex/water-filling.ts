/**
 * A quick candidate for the nucleolus of a list of groups, which is right for most convex games.
 *
 * Everyone but one player saves what that player pays above its separable cost. So start all shares
 * there and raise them together. A group whose margin sinks to the level settles its members, and
 * the others go on until the total is reached. This is Littlechild's airport rule for any list; it
 * fails where the players form clusters that are only weakly linked.
 * Cost: linear in the list, plus a pass over its groups per level. Floats choose, fractions compute.
 */
import { complement, everyone, groupSum } from '../../game/group';
import { Fraction, toFloats } from '../../numbers/fraction';
import type { Run } from '../../run';
import type { ListedGroup } from '../../search/list-search';

/** Shares that add up to the total, raised from `floors`. They are a candidate, to be checked. */
export function fillUp(
  list: readonly ListedGroup[],
  floors: readonly Fraction[],
  total: Fraction,
  run: Run,
): Fraction[] {
  const shares = [...floors];
  const rough = toFloats(floors);
  const rising = new Set(floors.keys());
  // The level at which a group is reached is its room over the number of things that still move.
  const tanks = [{ group: everyone(floors.length), cost: total }, ...list].map(
    ({ group, cost }) => ({
      group,
      cost,
      room: group.reduce((rest, i) => rest - rough[i], cost.toNumber()),
      moving: group.length + (group.length < floors.length ? 1 : 0),
    }),
  );
  const tanksOf = floors.map((): typeof tanks => []);
  for (const tank of tanks) for (const player of tank.group) tanksOf[player].push(tank);

  while (rising.size > 0) {
    run.check();
    // A group with none or all of the rising players has a margin that is settled already.
    const next = tanks
      .filter(({ moving }, k) => k === 0 || (moving > 1 && moving <= rising.size))
      .reduce((a, b) => (b.room / b.moving < a.room / a.moving ? b : a));
    const level = next.cost.sub(groupSum(next.group, shares)).div(Fraction.of(next.moving));
    const rise = level.toNumber();
    for (const player of next.group.filter((member) => rising.delete(member))) {
      shares[player] = shares[player].add(level);
      for (const tank of tanksOf[player]) {
        tank.room -= rise;
        tank.moving--;
      }
    }
  }
  return shares;
}

/** The mirror image: shares are lowered from the stand-alone costs, and groups hold the others up. */
export function drainDown(
  list: readonly ListedGroup[],
  alone: readonly Fraction[],
  total: Fraction,
  run: Run,
): Fraction[] {
  const mirrored = list.map(({ group, cost }) => ({
    group: complement(group, alone.length),
    cost: cost.sub(total),
  }));
  const floors = alone.map((cost) => cost.neg());
  return fillUp(mirrored, floors, total.neg(), run).map((share) => share.neg());
}
