/**
 * Whether a split that adds up to the total lies in the least core, the prekernel and the kernel.
 * In the prekernel every two opposite surpluses are equal. In the kernel nobody does worse than
 * alone, and a surplus may be the larger of the two only for a player that does no better either.
 */
import type { Allocation } from '../game/allocation';
import { complement, type Group } from '../game/group';
import { firstPlayers } from '../game/parties';
import type { Fraction } from '../numbers/fraction';
import { aloneCosts, byPlayer } from '../rules/formula';
import { leastCoreBy } from '../rules/least-core-by';
import { fromStructure } from '../rules/nucleolus';
import { forcing, probeAt } from '../search/questions';
import type { GroupMargin } from '../search/search';
import { withWorst } from './summary';
import type { Shares } from './split';
import type { Study } from './study';

export type SurplusMatrix = (GroupMargin | null)[][];

/** Above this, a few searches first try to show that the split is outside a set. */
const LARGE = 200;
const SPOT_CHECKS = 4;
/** A matrix that nobody asked for is not worth its memory above this. */
const WHOLE_MATRIX = 1000;

export interface Balance {
  prekernel: boolean | null;
  kernel: boolean | null;
}

export async function inKernels(
  study: Study,
  split: Shares,
  known?: SurplusMatrix,
): Promise<Balance> {
  const { game, run } = study;
  const { shares, slack, worst } = split;
  const savings = byPlayer(game, aloneCosts(study)).map((alone, i) => alone.sub(shares[i]));
  const probe = probeAt(game, await study.search(), shares, run);
  const holds = { prekernel: true, kernel: !savings.some((saving) => saving.lt(slack.neg())) };
  let matrix = known;
  const surplus = (i: number, j: number) => (matrix?.[i][j] ?? probe.surplus(i, j)).margin;
  const weigh = (i: number, j: number) => {
    if (i === j || !(holds.prekernel || holds.kernel)) return;
    run.check();
    const lead = surplus(i, j).sub(surplus(j, i));
    if (!lead.abs().gt(slack.add(slack))) return;
    holds.prekernel = false;
    if (savings[lead.sign > 0 ? i : j].gt(slack)) holds.kernel = false;
  };

  if (!matrix && game.parties.length > LARGE) {
    const inside = spread(worst!.group);
    spread(complement(worst!.group, game.size)).forEach((j, k) => weigh(inside[k], j));
    if (!holds.prekernel && !holds.kernel) return holds;
    const answer = await byPrenucleolus(study, split);
    if (answer !== null) return { prekernel: answer, kernel: answer && holds.kernel };
    if (game.size > WHOLE_MATRIX) {
      return { prekernel: holds.prekernel && null, kernel: holds.kernel && null };
    }
  }
  // Identical players have the same share, so one of each party speaks for all.
  const players = firstPlayers(game);
  if (players.length === game.size) matrix ??= probe.surpluses();
  players.forEach((i, k) => players.slice(0, k).forEach((j) => weigh(i, j)));
  return holds;
}

/** The prenucleolus is in the prekernel, and in some games it is the only point, or the only stable one. */
async function byPrenucleolus(study: Study, split: Shares): Promise<boolean | null> {
  const { uniqueness } = study.game;
  const centre = await structuralPrenucleolus(study, split);
  if (centre?.status !== 'proved' || split.status !== 'proved') return null;
  if (centre.shares.every((share, i) => share.equals(split.shares[i]))) return true;
  return uniqueness === 'convex' || (uniqueness && split.worst!.margin.sign >= 0) ? false : null;
}

const centreOfSplit = new WeakMap<Shares, Allocation>();

/** The kind's own answer, worked out once for both questions about a split. */
async function structuralPrenucleolus(study: Study, split: Shares): Promise<Allocation | null> {
  const centre = centreOfSplit.get(split) ?? (await fromStructure(study, false));
  if (centre) centreOfSplit.set(split, centre);
  return centre;
}

export async function inLeastCore(
  study: Study,
  split: Shares,
): Promise<{ inside: boolean | null; margin?: Fraction }> {
  const { game, run } = study;
  const { group, margin: own } = split.worst!;
  const isWorse = (than: Fraction) => own.add(split.slack).lt(than);
  if (game.parties.length > LARGE) {
    // If no worst group holds some player, all of them gain when that player pays a little more.
    const worstWith = forcing(game, await study.search(), split.shares, run);
    const outsiders = spread(complement(group, game.size));
    if (outsiders.some((j) => isWorse(worstWith([j], [])!.margin))) return { inside: false };
  }
  const { shares, status, worst } =
    (await structuralPrenucleolus(study, split)) ?? (await leastCoreBy(study));
  if (status === 'stopped') return { inside: null };
  const { margin } = (await withWorst(study, { ...split, shares, worst })).worst!;
  return { inside: !isWorse(margin), margin };
}

/** A few members from all over the group. */
const spread = (group: Group): number[] =>
  Array.from(
    { length: SPOT_CHECKS },
    (_, k) => group[Math.floor((k * group.length) / SPOT_CHECKS)],
  );
