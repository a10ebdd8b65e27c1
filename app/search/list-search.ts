/** The search of a game in which only the listed groups can object. Each question reads the list. */
import { complement, type Group } from '../game/group';
import { commonUnits, Fraction } from '../numbers/fraction';
import type { Run } from '../run';
import type { GroupMargin, Labels, Probe, Search } from './search';
import { Shortlist } from './shortlist';

export interface ListedGroup {
  group: Group;
  cost: Fraction;
}

/** The list holds every single player, and neither nobody nor everyone. */
export function listSearch(size: number, list: readonly ListedGroup[], run: Run): Search {
  const costs = list.map(({ cost }) => cost.toNumber());
  return {
    mode: 'table',
    exact: true,
    at: (shares) => listProbe(size, list, shares, run),
    scout(shares, { below, limit, labels }) {
      const worst = new Shortlist<Group>(limit, below);
      list.forEach(({ group }, k) => {
        const margin = group.reduce((rest, i) => rest - shares[i], costs[k]);
        if (margin >= worst.bar) return;
        if (!labels || group.reduce((sum, i) => (sum + labels[i]) | 0, 0))
          worst.offer(group, margin);
      });
      const sightings = worst.sorted().map(({ item, score }) => ({ group: item, margin: score }));
      return { sightings, complete: true };
    },
  };
}

function listProbe(
  size: number,
  list: readonly ListedGroup[],
  shares: readonly Fraction[],
  run: Run,
): Probe {
  run.check();
  const { units, scale } = commonUnits(shares);
  const ascending: GroupMargin[] = list
    .map(({ group, cost }) => {
      const paid = group.reduce((sum, i) => sum + units[i], 0n);
      return { group, margin: cost.sub(Fraction.of(paid, scale)) };
    })
    .sort((a, b) => a.margin.compare(b.margin));
  const first = (holds: (group: Group) => boolean) => ascending.find(({ group }) => holds(group))!;
  const labelSum = (group: Group, labels: Labels) =>
    group.reduce((sum, i) => sum + (labels.get(i) ?? 0n), 0n);

  return {
    worst: () => ascending[0],
    surplus: (i, j) => first((group) => group.includes(i) && !group.includes(j)),
    labelled: (labels) => first((group) => labelSum(group, labels) !== 0n),
    surpluses() {
      const matrix = shares.map(() => Array<GroupMargin | null>(size).fill(null));
      for (const found of ascending) {
        const others = complement(found.group, size);
        for (const i of found.group) for (const j of others) matrix[i][j] ??= found;
      }
      return matrix;
    },
  };
}
