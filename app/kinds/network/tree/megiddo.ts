/**
 * The nucleolus of a standard tree game.
 *
 * The tree falls into connected clusters. The players of a cluster all pay its rate, and so does each
 * branch that leaves it, as a toll towards the edges above. With the toll that it owes in turn,
 *
 *     rate = (cost of the cluster's edges + toll) / (its players + branches that leave it),
 *
 * and each cluster is the one that makes this smallest. A node belongs to its parent's cluster when
 * that cluster's rate is above the node's threshold: the rate at which its subtree, paying that rate
 * at the top, would have just one toll to spare. Thresholds are found from the leaves up, and
 * clusters from the source down.
 *
 * Cost: O(n log n) operations, by mergeable heaps.
 * Sources: N. Megiddo, Computational complexity of the game theory approach to cost allocation for a
 * tree (1978); Z. Galil, Applications of efficient mergeable heaps for optimization problems on trees
 * (1980); with junctions, D. Granot, M. Maschler, G. Owen and W. Zhu, The kernel/nucleolus of a
 * standard tree game (1996).
 */
import { Fraction } from '../../../numbers/fraction';
import type { Run } from '../../../run';
import { Heap } from '../heap';
import type { Network } from '../network';
import type { StandardTree } from './standard-tree';

/** `cost / payers`, and infinite when there are no payers. */
interface Ratio {
  cost: bigint;
  payers: bigint;
}

const isBelow = (a: Ratio, b: Ratio): boolean =>
  a.payers > 0n && (b.payers === 0n || a.cost * b.payers < b.cost * a.payers);

/** A leftist heap with the lowest ratio on top. */
interface Ratios {
  top: Ratio;
  rank: number;
  left?: Ratios;
  right?: Ratios;
}

function meld(a?: Ratios, b?: Ratios): Ratios | undefined {
  if (!a || !b) return a ?? b;
  if (isBelow(b.top, a.top)) return meld(b, a);
  const joined = meld(a.right, b)!;
  [a.left, a.right] = a.left && a.left.rank >= joined.rank ? [a.left, joined] : [joined, a.left];
  a.rank = (a.right?.rank ?? 0) + 1;
  return a;
}

export function megiddoShares(network: Network, tree: StandardTree, run: Run): Fraction[] {
  const { size, source, scale } = network;
  const { children, cost } = tree;
  /** A node that joins a cluster brings its player and its branches, and is itself a branch no more. */
  const newPayers = (node: number) => BigInt(children[node].length - (node < size ? 0 : 1));
  const thresholds = findThresholds(tree, newPayers, run);
  const shares = Array<Fraction>(size);

  const tops = children[source].map((top) => ({ top, toll: Fraction.ZERO }));
  for (const { top, toll } of tops) {
    const members: number[] = [];
    const branches = new Heap<number>((a, b) => isBelow(thresholds[a], thresholds[b]));
    const cluster = { cost: 0n, payers: 1n };
    const rate = () => ({
      cost: cluster.cost * toll.denominator + toll.numerator,
      payers: cluster.payers * toll.denominator,
    });
    branches.push(top);
    do {
      run.check();
      const node = branches.pop()!;
      members.push(node);
      cluster.cost += cost[node];
      cluster.payers += newPayers(node);
      for (const child of children[node]) branches.push(child);
    } while (branches.size > 0 && isBelow(thresholds[branches.peek()!], rate()));

    const units = toll.add(Fraction.of(cluster.cost)).div(Fraction.of(cluster.payers));
    const share = units.div(Fraction.of(scale));
    for (const node of members) if (node < size) shares[node] = share;
    while (branches.size > 0) tops.push({ top: branches.pop()!, toll: units });
  }
  return shares;
}

/** A node's threshold takes in every lower one below it; the rest are handed up to its parent. */
function findThresholds(
  { order, parent, cost }: StandardTree,
  newPayers: (node: number) => bigint,
  run: Run,
): Ratio[] {
  const thresholds = Array<Ratio>(parent.length);
  const handedUp = Array<Ratios | undefined>(parent.length);
  for (const node of [...order].reverse()) {
    run.check();
    const threshold = (thresholds[node] = { cost: cost[node], payers: newPayers(node) });
    let rest = handedUp[node];
    for (; rest && isBelow(rest.top, threshold); rest = meld(rest.left, rest.right)) {
      threshold.cost += rest.top.cost;
      threshold.payers += rest.top.payers;
    }
    handedUp[parent[node]] = meld(handedUp[parent[node]], meld(rest, { top: threshold, rank: 1 }));
  }
  return thresholds;
}
