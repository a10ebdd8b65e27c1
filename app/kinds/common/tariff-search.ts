/**
 * The search of a game in which a group pays the cheapest of a few tariffs, each a base amount plus
 * a rate per member.
 *
 * Method: under one tariff the worst group takes every player whose share is above its rate. If a
 * question does not admit that group, it takes or leaves the one labelled player who matters least.
 * Cost: one pass over the players per family of tariffs, for every question. Exact.
 */
import { commonUnits, Fraction } from '../../numbers/fraction';
import { abs } from '../../numbers/integers';
import type { GroupMargin, Probe, Search } from '../../search/search';

/** Tariffs with the same rates, each open to the first so many players of one order. */
export interface Tariffs {
  order: readonly number[];
  /** By player; 0 if left out. */
  rates?: readonly Fraction[];
  /** By rising `open`. */
  bases: readonly { open: number; base: Fraction }[];
}

interface Question {
  label(player: number): bigint;
  /** It may refuse a sum only if adding or removing any one label makes it acceptable. */
  admits(labelSum: bigint): boolean;
  outside?: number;
}

export function tariffSearch(size: number, families: readonly Tariffs[]): Search {
  return { mode: 'structure', exact: true, at: (shares) => tariffProbe(size, families, shares) };
}

function tariffProbe(
  size: number,
  families: readonly Tariffs[],
  shares: readonly Fraction[],
): Probe {
  const answerers = families.map((family) => answererOf(family, shares));
  const ask = (question: Question) =>
    answerers.map((answer) => answer(question)).reduce((a, b) => (b.margin.lt(a.margin) ? b : a));
  const isOpen = (sum: bigint) => sum !== 0n;
  return {
    worst: () => ask({ label: () => 1n, admits: (count) => count > 0n && count < size }),
    surplus: (inside, outside) =>
      ask({ label: (player) => (player === inside ? 1n : 0n), admits: isOpen, outside }),
    labelled: (labels) => ask({ label: (player) => labels.get(player) ?? 0n, admits: isOpen }),
  };
}

function answererOf(
  { order, rates, bases }: Tariffs,
  shares: readonly Fraction[],
): (question: Question) => GroupMargin {
  const { units, scale } = commonUnits([
    ...shares.map((share, i) => rates?.[i].sub(share) ?? share.neg()),
    ...bases.map(({ base }) => base),
  ]);

  return ({ label, admits, outside }) => {
    let [seen, sum, labelSum] = [0, 0n, 0n];
    let spare: number | undefined;
    let best: { margin: bigint; open: number; flipped?: number } | undefined;
    for (const [k, { open }] of bases.entries()) {
      for (; seen < open; seen++) {
        const player = order[seen];
        if (player === outside) continue;
        const own = label(player);
        if (units[player] < 0n) [sum, labelSum] = [sum + units[player], labelSum + own];
        if (own !== 0n && (spare === undefined || abs(units[player]) < abs(units[spare]))) {
          spare = player;
        }
      }
      const admitted = admits(labelSum);
      if (!admitted && spare === undefined) continue;
      const margin = units[shares.length + k] + sum + (admitted ? 0n : abs(units[spare!]));
      if (!best || margin < best.margin) {
        best = { margin, open, flipped: admitted ? undefined : spare };
      }
    }
    const { margin, open, flipped } = best!;
    const isMember = (i: number) => i !== outside && units[i] < 0n !== (i === flipped);
    return {
      group: order
        .slice(0, open)
        .filter(isMember)
        .sort((a, b) => a - b),
      margin: Fraction.of(margin, scale),
    };
  };
}
