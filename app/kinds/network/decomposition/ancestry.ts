import type { RootedTree } from '../graph';

/** Which nodes of a spanning tree lie above which others, without walking its paths. */
export class Ancestry {
  private readonly enter: Int32Array;
  private readonly size: Int32Array;
  private readonly children: number[][];

  constructor(readonly tree: RootedTree) {
    const { order, parent } = tree;
    this.enter = new Int32Array(order.length);
    this.size = new Int32Array(order.length).fill(1);
    this.children = order.map(() => []);
    order.forEach((node, k) => {
      this.enter[node] = k;
      if (k > 0) this.children[parent[node]].push(node);
    });
    for (let k = order.length - 1; k > 0; k--) this.size[parent[order[k]]] += this.size[order[k]];
  }

  /**
   * Cuts the tree at these nodes. For each of them: the position of the next one above it, or -1 for
   * the root, and the child of that one through which it hangs, which names its strand of the tree.
   */
  strands(nodes: readonly number[]): { upper: number; strand: number }[] {
    const { enter, size, tree } = this;
    return nodes.map((node) => {
      let upper = -1;
      nodes.forEach((other, k) => {
        const isAbove = enter[other] < enter[node] && enter[node] < enter[other] + size[other];
        if (isAbove && (upper < 0 || enter[other] > enter[nodes[upper]])) upper = k;
      });
      return { upper, strand: this.childToward(upper < 0 ? tree.order[0] : nodes[upper], node) };
    });
  }

  private childToward(ancestor: number, node: number): number {
    const children = this.children[ancestor];
    let [low, high] = [0, children.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.enter[children[middle]] <= this.enter[node]) low = middle;
      else high = middle - 1;
    }
    return children[low];
  }
}
