/**
 * Coordinates in which the groups that matter are sparse. A player's subtotal is what it pays together
 * with all below it in the cheapest tree. A group's shares are then a sum over the few tree edges at
 * which it begins or ends, however many members it has.
 */
import { complement, type Group } from '../../../game/group';
import type { Fraction } from '../../../numbers/fraction';
import { Partition, type RootedTree } from '../graph';

/** A group pays these subtotals, each times 1 or -1, and with `withTotal` the total too. */
export interface Form {
  indices: number[];
  values: number[];
  withTotal: boolean;
}

export class Subtotals {
  /** By player: the next player towards the source, or -1. */
  private readonly above: Int32Array;

  /** The source is the node after the players. */
  constructor(
    private readonly size: number,
    private readonly tree: RootedTree,
  ) {
    const above = new Int32Array(tree.parent.length).fill(-1);
    for (const node of tree.order.slice(1)) {
      const parent = tree.parent[node];
      above[node] = parent < size ? parent : above[parent];
    }
    this.above = above.subarray(0, size);
  }

  /** The players whose subtotals add up to the total. */
  get tops(): number[] {
    return [...this.above.keys()].filter((player) => this.above[player] < 0);
  }

  formOf(group: Group): Form {
    const isMember = this.flags(group);
    const [plain, flipped] = [false, true].map((withTotal) => {
      const form: Form = { indices: [], values: [], withTotal };
      this.above.forEach((above, player) => {
        const value = isMember[player] - (above < 0 ? Number(withTotal) : isMember[above]);
        if (value === 0) return;
        form.indices.push(player);
        form.values.push(value);
      });
      return form;
    });
    return flipped.indices.length < plain.indices.length ? flipped : plain;
  }

  sharesOf(subtotals: readonly Fraction[]): Fraction[] {
    const shares = [...subtotals];
    this.above.forEach((above, player) => {
      if (above >= 0) shares[above] = shares[above].sub(subtotals[player]);
    });
    return shares;
  }

  /** For each part of the outsiders that hangs together through outsiders and junctions: all others. */
  pieces(group: Group): Group[] {
    const { size, tree } = this;
    const isMember = this.flags([...group, size]);
    const parts = new Partition(tree.parent.length);
    for (const node of tree.order.slice(1)) {
      if (!isMember[node] && !isMember[tree.parent[node]]) parts.join(node, tree.parent[node]);
    }
    const outsiders = new Map<number, number[]>();
    for (const player of complement(group, size)) {
      const part = parts.find(player);
      if (!outsiders.get(part)?.push(player)) outsiders.set(part, [player]);
    }
    return [...outsiders.values()].map((players) => complement(players, size));
  }

  private flags(nodes: readonly number[]): Uint8Array {
    const flags = new Uint8Array(this.tree.parent.length);
    for (const node of nodes) flags[node] = 1;
    return flags;
  }
}
