/**
 * A weighted vote as a decision diagram: a layer per player, heaviest first, and a node for each
 * weight that may still be needed. A group is a path, which ends as won or lost.
 *
 * Needs that no later votes can tell apart share a node, so the layers stay narrow with decimal
 * weights too: at most the quota in whole units, and about 2^(n/2).
 */
import { LimitError } from '../../errors';
import { everyone } from '../../game/group';
import type { Run } from '../../run';

/** The two nodes that every layer has. */
export const WON = 0;
export const LOST = 1;

/** A search reads each node a few times, and a solve takes hundreds of searches. */
const MOST_NODES = 500_000;
/** The sums of the last players' weights are listed while there are no more than this. */
const MOST_SUMS = 50_000;

export interface Layer {
  player: number;
  /** From each node to one of the next layer: without the player, and with it. */
  next: readonly [number[], number[]];
}

export interface Diagram {
  root: number;
  layers: Layer[];
}

const ascending = (a: bigint, b: bigint) => (a < b ? -1 : a > b ? 1 : 0);

export function diagramOf(weights: readonly bigint[], quota: bigint, run: Run): Diagram {
  const order = everyone(weights.length).sort((i, j) => ascending(weights[j], weights[i]));
  const tailSums = sumsOfTails(order.map((player) => weights[player]));
  let left = weights.reduce((a, b) => a + b);
  let nodes = 0;

  /** Numbers the nodes of a layer as their needs come up. */
  const openLayer = (depth: number) => {
    const needs = new Map<bigint, number>();
    const nodeOf = (need: bigint): number => {
      if (need <= 0n) return WON;
      if (need > left) return LOST;
      const rounded = tailSums[depth] ? firstAtLeast(tailSums[depth], need) : need;
      if (!needs.has(rounded)) needs.set(rounded, needs.size + 2);
      return needs.get(rounded)!;
    };
    return { needs, nodeOf };
  };

  let open = openLayer(0);
  const root = open.nodeOf(quota);
  const layers = order.map((player, depth): Layer => {
    run.check();
    const needs = [...open.needs.keys()];
    if ((nodes += needs.length + 2) > MOST_NODES) {
      throw new LimitError(
        `The weights add up in too many ways for an exact search (more than ${MOST_NODES} states). Give them with fewer digits.`,
      );
    }
    left -= weights[player];
    open = openLayer(depth + 1);
    const after = (weight: bigint) => [
      WON,
      LOST,
      ...needs.map((need) => open.nodeOf(need - weight)),
    ];
    return { player, next: [after(0n), after(weights[player])] };
  });
  return { root, layers };
}

/** By depth, the sorted sums that the weights from there on can make; only for the last few. */
function sumsOfTails(weights: readonly bigint[]): (bigint[] | undefined)[] {
  const tails: bigint[][] = [];
  let sums = [0n];
  for (let depth = weights.length - 1, listed = 0; depth > 0 && listed < MOST_SUMS; depth--) {
    sums = [...new Set([...sums, ...sums.map((sum) => sum + weights[depth])])].sort(ascending);
    tails[depth] = sums;
    listed += sums.length;
  }
  return tails;
}

function firstAtLeast(sorted: readonly bigint[], value: bigint): bigint {
  let [low, high] = [0, sorted.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return sorted[low];
}
