/**
 * The set of nodes whose supplies exceed the capacity of the arcs that leave it by the most.
 *
 * Method: Dinic's blocking flows carry supply to the nodes that lack it; what can still be reached
 * from the supply that is left is the set. A later question starts from the flow of the first.
 * Cost: O(V² E) at worst, and far less here, where every path alternates with one of few nodes.
 * Source: E. A. Dinic, Algorithm for solution of a problem of maximum flow (1970).
 */
import type { Run } from '../../run';

/** Arc k runs back along arc k ^ 1. */
export class Arcs {
  readonly heads: number[] = [];
  readonly leaving: number[][];

  constructor(nodes: number) {
    this.leaving = Array.from({ length: nodes }, () => []);
  }

  add(from: number, to: number): void {
    this.leaving[from].push(this.heads.push(to) - 1);
    this.leaving[to].push(this.heads.push(from) - 1);
  }
}

export class Flow {
  /**
   * @param room The capacity that is left, by arc.
   * @param supply By node; negative where there is a lack.
   */
  constructor(
    private readonly arcs: Arcs,
    private readonly room: bigint[],
    readonly supply: bigint[],
  ) {}

  copy(): Flow {
    return new Flow(this.arcs, this.room.slice(), this.supply.slice());
  }

  /** Moves all the supply that can be moved. Gives the nodes of the set, and its excess. */
  saturate(run: Run): { nodes: number[]; excess: bigint } {
    const { supply } = this;
    for (;;) {
      run.check();
      const sources = [...supply.keys()].filter((node) => supply[node] > 0n);
      const { reached, depths, lacking } = this.explore(sources);
      if (!lacking) {
        return { nodes: reached, excess: sources.reduce((sum, node) => sum + supply[node], 0n) };
      }
      const tried = new Int32Array(supply.length);
      for (const node of sources) supply[node] -= this.send(node, supply[node], depths, tried);
    }
  }

  /** Breadth first, as far as the nearest nodes that lack supply. */
  private explore(sources: readonly number[]) {
    const { heads, leaving } = this.arcs;
    const depths = new Int32Array(this.supply.length);
    const reached = [...sources];
    for (const node of sources) depths[node] = 1;
    let lacking = 0;
    for (const node of reached) {
      if (depths[node] === lacking) break;
      for (const arc of leaving[node]) {
        const head = heads[arc];
        if (depths[head] > 0 || this.room[arc] === 0n) continue;
        depths[head] = depths[node] + 1;
        reached.push(head);
        if (this.supply[head] < 0n) lacking = depths[head];
      }
    }
    return { reached, depths, lacking };
  }

  /** Sends up to `amount` on from a node, one layer deeper at each arc. Gives what was taken. */
  private send(node: number, amount: bigint, depths: Int32Array, tried: Int32Array): bigint {
    const { room, supply } = this;
    if (supply[node] < 0n) {
      const taken = amount < -supply[node] ? amount : -supply[node];
      supply[node] += taken;
      return taken === amount ? taken : taken + this.send(node, amount - taken, depths, tried);
    }
    let left = amount;
    for (const arcs = this.arcs.leaving[node]; tried[node] < arcs.length; tried[node]++) {
      const arc = arcs[tried[node]];
      const head = this.arcs.heads[arc];
      if (depths[head] !== depths[node] + 1 || room[arc] === 0n) continue;
      const sent = this.send(head, left < room[arc] ? left : room[arc], depths, tried);
      if (sent === 0n) continue;
      room[arc] -= sent;
      room[arc ^ 1] += sent;
      if ((left -= sent) === 0n) break;
    }
    return amount - left;
  }
}
