/**
 * Every question that solvers ask of a search, each derived from "which group is worst?" where the
 * search has no quicker way. Source: Faigle, Kern and Kuipers (2001), section 3.
 */
import type { Game } from '../game/game';
import type { Group } from '../game/group';
import { Fraction, toFloats } from '../numbers/fraction';
import type { Run } from '../run';
import type { GroupMargin, Labels, Probe, Scouting, ScoutQuery, Search } from './search';

type Sized = Pick<Game, 'size' | 'costBound'>;

/** A probe that answers every question. The game has at least two players. */
export function probeAt(
  game: Sized,
  search: Search,
  shares: readonly Fraction[],
  run: Run,
): Required<Probe> {
  const own = search.at(shares);
  const forced = forcing(game, search, shares, run);
  const probe: Required<Probe> = {
    worst: () => own.worst(),
    surplus: (i, j) => own.surplus?.(i, j) ?? forced([i], [j])!,
    surpluses: () =>
      own.surpluses?.() ??
      shares.map((_, i) =>
        shares.map((_, j) => (i === j ? null : (run.check(), probe.surplus(i, j)))),
      ),
    labelled(labels) {
      if (own.labelled) return own.labelled(labels);
      if (labels.size > 2) return labelledByBranching(labels, forced);
      const [i, j] = labels.keys();
      return worse(probe.surplus(i, j), probe.surplus(j, i));
    },
    below(floors, limit) {
      if (own.below) return own.below(floors, limit);
      const found = new Map<string, GroupMargin>();
      for (const [done, { labels, margin }] of floors.entries()) {
        run.check();
        run.progress('Checking every level exactly', done / floors.length);
        const worst = probe.labelled(labels);
        if (worst.margin.lt(margin)) found.set(worst.group.join(), worst);
        if (found.size === limit) break;
      }
      return [...found.values()];
    },
  };
  return probe;
}

export const worse = (a: GroupMargin, b: GroupMargin): GroupMargin =>
  b.margin.lt(a.margin) ? b : a;

/** The worst group with some players in and others out; null if there is no such group. */
export type Forced = (inside: Group, outside: Group) => GroupMargin | null;

/** Raises the shares of those inside, and lowers the others', by more than any two margins differ. */
export function forcing(
  game: Sized,
  search: Search,
  shares: readonly Fraction[],
  run: Run,
): Forced {
  let shift: Fraction | undefined;
  return (inside, outside) => {
    run.check();
    shift ??= Fraction.of(
      2n * Fraction.sum([game.costBound, ...shares.map((x) => x.abs())]).floor() + 3n,
    );
    const shifted = [...shares];
    for (const i of inside) shifted[i] = shifted[i].add(shift);
    for (const j of outside) shifted[j] = shifted[j].sub(shift);
    const { group, margin } = search.at(shifted).worst();
    const members = new Set(group);
    if (!inside.every((i) => members.has(i)) || outside.some((j) => members.has(j))) return null;
    return { group, margin: margin.add(shift.mul(Fraction.of(inside.length))) };
  };
}

/**
 * Best-first search over which labelled players are in. A worst group whose labels add up to 0
 * splits its branch by the first labelled player on which another group differs from it.
 * Cost: a search per labelled player for each such group that is worse than the answer.
 */
function labelledByBranching(labels: Labels, forced: Forced): GroupMargin {
  const players = [...labels.keys()];
  const open: { decided: boolean[]; worst: GroupMargin }[] = [];
  const explore = (decided: boolean[]) => {
    const inside = players.filter((_, k) => decided[k] === true);
    const outside = players.filter((_, k) => decided[k] === false);
    const worst = forced(inside, outside);
    if (worst) open.push({ decided, worst });
  };
  for (explore([]); ;) {
    open.sort((a, b) => b.worst.margin.compare(a.worst.margin));
    const { decided, worst } = open.pop()!;
    if (worst.group.reduce((sum, i) => sum + (labels.get(i) ?? 0n), 0n) !== 0n) return worst;
    const pattern = players.map((i) => worst.group.includes(i));
    for (let k = decided.length; k < players.length; k++) {
      explore([...pattern.slice(0, k), !pattern[k]]);
    }
  }
}

/** Some groups with a smaller margin than this, exactly; none only if there is none. */
export function groupsBelow(
  search: Search,
  shares: readonly Fraction[],
  margin: Fraction,
  limit = 2 * shares.length,
): GroupMargin[] {
  const probe = search.at(shares);
  if (search.mode !== 'table' || !probe.below)
    return [probe.worst()].filter((worst) => worst.margin.lt(margin));
  // A table yields a batch in the same pass. Every group separates the first player from another.
  const floors = shares.slice(1).map((_, k) => ({
    labels: new Map([
      [0, -1n],
      [k + 1, 1n],
    ]),
    margin,
  }));
  return probe.below(floors, limit);
}

/** Bad groups at shares in floating point, among all groups. */
export function scout(
  search: Search,
  shares: Float64Array,
  query: Omit<ScoutQuery, 'labels'>,
): Scouting {
  if (search.scout) return search.scout(shares, query);
  const { group, margin } = search.at(Array.from(shares, Fraction.fromFloat)).worst();
  const worst = { group, margin: margin.toNumber() };
  return { sightings: worst.margin < query.below ? [worst] : [], complete: true };
}

/** Every surplus in floating point, at `[inside * size + outside]`. The diagonal means nothing. */
export function roughSurpluses(
  game: Sized,
  search: Search,
  shares: Float64Array,
  run: Run,
): Float64Array {
  if (search.roughSurpluses) return search.roughSurpluses(shares);
  const matrix = probeAt(game, search, Array.from(shares, Fraction.fromFloat), run).surpluses();
  return toFloats(matrix.flat().map((found) => found?.margin ?? Fraction.ZERO));
}
