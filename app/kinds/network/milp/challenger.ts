/**
 * The worst group on each side of each edge of the cheapest tree, by one branch and cut per side.
 *
 * Some cheapest tree of a group holds every edge of the overall tree that joins two members. Seen from
 * an outsider, the outsiders are connected exactly when every member's neighbours farther out are
 * members. Both say that a tree edge is used just when its nearer end is in, which is one equation.
 */
import type { Highs } from 'highs';
import type { Fraction } from '../../../numbers/fraction';
import type { Run } from '../../../run';
import type { Derivation } from '../circuit/pass';
import type { Network } from '../network';
import type { Challenger } from '../spanning/challenger';
import { cheapestHung } from '../spanning/pool';
import { BranchAndCut, Objective } from './branch-and-cut';
import { Program } from './program';

export class MilpChallenger implements Challenger {
  private readonly solver: BranchAndCut;
  private readonly parent: Int32Array;
  private readonly downwards: number[];
  /** Player i's edge has the rows `firstRow + 2i` for its lower end, and the next for its upper end. */
  private readonly firstRow: number;

  constructor(
    highs: Highs,
    private readonly network: Network,
    private readonly run: Run,
  ) {
    const program = new Program(network, false, run);
    const { order, parent } = cheapestHung(network);
    this.solver = new BranchAndCut(highs, program, run);
    this.parent = parent;
    this.downwards = order.slice(1);
    this.firstRow = this.solver.lp.rows.length;
    const columns: (readonly number[])[] = [];
    for (const link of program.links) {
      if (parent[link.from] === link.to) columns[link.from] = link.columns;
      if (parent[link.to] === link.from) columns[link.to] = link.columns;
    }
    this.solver.lp.keep(
      columns.flatMap((minus, i) => [i, parent[i]].map((end) => ({ plus: [end], minus }))),
    );
  }

  *exact(shares: readonly Fraction[], bars?: readonly Fraction[]): Generator<Derivation> {
    const { solver, parent, run } = this;
    const objective = new Objective(solver.program, shares);
    const edges = this.downwards.filter((i) => parent[i] !== this.network.source);
    // Once a bar is undercut this is no proof any more, and floats serve for the rest.
    let exact = true;
    for (const below of [true, false]) {
      for (const [done, edge] of edges.entries()) {
        if (exact)
          run.progress(
            'Checking every surplus exactly',
            (done / edges.length + Number(!below)) / 2,
          );
        const [outside, inside] = below ? [edge, parent[edge]] : [parent[edge], edge];
        const bar = bars && objective.barFor(bars[edge]);
        this.faceAwayFrom(outside);
        const fixed = new Map([
          [outside, 0],
          [inside, 1],
        ]);
        for (const found of solver.explore({ objective, fixed, bar, exact })) {
          if (bar !== undefined && found.value < bar) exact = false;
          yield found;
        }
      }
    }
  }

  private faceAwayFrom(outsider: number): void {
    const { parent, firstRow, network, solver } = this;
    const facesUp = new Uint8Array(network.size);
    for (let node = outsider; node !== network.source; node = parent[node]) facesUp[node] = 1;
    const [nearer, farther]: number[][] = [[], []];
    facesUp.forEach((up, i) => {
      const row = firstRow + 2 * i;
      if (solver.lp.rows[row + 1 - up].tight) return;
      nearer.push(row + 1 - up);
      farther.push(row + up);
    });
    solver.lp.tighten(farther, false);
    solver.lp.tighten(nearer, true);
  }
}
