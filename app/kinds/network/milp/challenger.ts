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
import { hang } from '../graph';
import type { Network } from '../network';
import type { Challenger } from '../spanning/challenger';
import { playersTree } from '../spanning/tree';
import { BranchAndCut, Objective } from './branch-and-cut';
import { DENSE, linksAcrossPieces } from './links';
import { LocalSearch } from './local-search';
import { Program } from './program';

export class MilpChallenger implements Challenger {
  private readonly solver: BranchAndCut;
  private readonly parent: Int32Array;
  private readonly sides: { edge: number; outside: number; inside: number }[];
  /** A round goes on from the side at which the last one ended. */
  private turn = 0;
  private readonly hunt?: LocalSearch;
  /** Player i's edge has the rows `firstRow + 2i` for its lower end, and the next for its upper end. */
  private readonly firstRow: number;

  constructor(
    highs: Highs,
    private readonly network: Network,
    private readonly run: Run,
  ) {
    const tree = playersTree(network);
    const program = new Program(network, linksAcrossPieces(network, tree, run), false, run);
    const { order, parent } = hang(tree, network.source);
    this.solver = new BranchAndCut(highs, program, run);
    this.parent = parent;
    const edges = order.slice(1).filter((i) => parent[i] !== network.source);
    this.sides = [
      ...edges.map((edge) => ({ edge, outside: edge, inside: parent[edge] })),
      ...edges.map((edge) => ({ edge, outside: parent[edge], inside: edge })),
    ];
    if (program.links.length > DENSE * tree.nodes) this.hunt = new LocalSearch(program, tree, run);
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

  get isHasty(): boolean {
    return this.hunt !== undefined;
  }

  rough(shares: Float64Array, bars: Float64Array): Iterable<Derivation> {
    return this.hunt?.below(shares, bars) ?? [];
  }

  *exact(shares: readonly Fraction[], bars?: readonly Fraction[]): Generator<Derivation> {
    const { solver, sides, hunt, run } = this;
    const objective = new Objective(solver.program, shares);
    // Once a bar is undercut this is no proof any more, and floats serve for the rest.
    let exact = true;
    for (let done = 0; done < sides.length; done++) {
      if (exact) run.progress('Checking every surplus exactly', done / sides.length);
      const { edge, outside, inside } = sides[this.turn++ % sides.length];
      const bar = bars && objective.barFor(bars[edge]);
      this.faceAwayFrom(outside);
      const fixed = new Map([
        [outside, 0],
        [inside, 1],
      ]);
      for (const found of solver.explore({ objective, fixed, bar, exact })) {
        if (bar !== undefined && found.value < bar) exact = false;
        if (bars) hunt?.learn(found.group);
        yield found;
      }
      // The local search follows up a find far more cheaply.
      if (hunt && !exact) return;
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
