/**
 * The core and the least core of a game of three, as polygons of shares.
 * Method: the smallest margin cannot exceed the mean margin of a balanced collection of groups,
 * and three players have only five minimal ones (Bondareva 1963, Shapley 1967). Every condition
 * bounds one share from one side, so a region is a triangle with its corners cut off. In floats.
 */
import { sum } from 'd3';
import type { Sense } from '../game/file';

export interface ThreePlayerGame {
  sense: Sense;
  total: number;
  alone: readonly number[];
  /** By player, the amount of the other two together; null if they cannot object. */
  others: readonly (number | null)[];
}

export type Shares = readonly number[];

const PLAYERS = [0, 1, 2];

/** Rounding, relative to the largest amount, that must not make a point or a segment vanish. */
const SLACK = 1e-12;

/** A player's saving is its own margin. All three always add up to the same. */
export function savingsOf({ sense, alone }: ThreePlayerGame, shares: Shares): number[] {
  return PLAYERS.map((i) => (sense === 'cost' ? alone[i] - shares[i] : shares[i] - alone[i]));
}

export function totalSaving({ sense, alone, total }: ThreePlayerGame): number {
  return sense === 'cost' ? sum(alone) - total : total - sum(alone);
}

/** The most that each player can save before the other two would do better without it. */
function savingLimits({ sense, alone, others, total }: ThreePlayerGame): number[] {
  return others.map((pair, i) =>
    pair === null ? Infinity : (sense === 'cost' ? 1 : -1) * (alone[i] + pair - total),
  );
}

export function leastCoreMargin(game: ThreePlayerGame): number {
  const [saving, limits] = [totalSaving(game), savingLimits(game)];
  const pairs = (limits[0] + limits[1] + limits[2] - saving) / 3;
  return Math.min(saving / 3, pairs, ...limits.map((limit) => limit / 2));
}

/** The corners, as savings, of the splits that leave every group this margin; none if none does. */
export function regionWithMargin(game: ThreePlayerGame, margin: number): Shares[] {
  const floor = margin - SLACK * Math.max(...[game.total, ...game.alone].map(Math.abs));
  const spare = totalSaving(game) - 3 * floor;
  if (spare < 0) return [];
  const triangle = PLAYERS.map((corner) => PLAYERS.map((i) => floor + (i === corner ? spare : 0)));
  return savingLimits(game).reduce<Shares[]>(
    (corners, limit, player) => cutOff(corners, player, limit - floor),
    triangle,
  );
}

function cutOff(corners: readonly Shares[], player: number, limit: number): Shares[] {
  return corners.flatMap((from, i) => {
    const to = corners[(i + 1) % corners.length];
    const kept = from[player] <= limit ? [from] : [];
    if (from[player] <= limit === to[player] <= limit) return kept;
    const part = (limit - from[player]) / (to[player] - from[player]);
    return [...kept, PLAYERS.map((k) => from[k] + part * (to[k] - from[k]))];
  });
}
