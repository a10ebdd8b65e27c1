/**
 * The search for a group with a small margin, by branch and cut: depth first over the nodes' columns,
 * with the LP's bound to close a branch. In exact mode every such bound is checked in whole numbers
 * (`certificate.ts`); where the check fails the branch is split further, down to single groups.
 * Cost: exponential at worst, as the problem is NP-hard; typically a few warm LPs.
 */
import type { Highs } from 'highs';
import type { Group } from '../../../game/group';
import { commonUnits, Fraction } from '../../../numbers/fraction';
import { lcm } from '../../../numbers/integers';
import type { Run } from '../../../run';
import type { Derivation } from '../circuit/pass';
import { exponentFor, pointNotAbove, provesInfeasible, scaledDown } from './certificate';
import { violatedRows } from './cuts';
import type { Program } from './program';
import { Relaxation } from './relaxation';

/** What the solver's optimum may be off by, in the amounts that it sees. */
const NOISE = 1e-7;
const WHOLE = 1e-6;

/** The margin at one set of shares, in whole numbers of 1 / `scale`. */
export class Objective {
  readonly scale: bigint;
  readonly costs: bigint[];
  readonly exponent: number;
  readonly floats: Float64Array;
  private readonly perCost: bigint;

  constructor(
    private readonly program: Program,
    shares: readonly Fraction[],
  ) {
    const { units, scale } = commonUnits(shares);
    this.scale = lcm(scale, program.network.scale);
    this.perCost = this.scale / program.network.scale;
    this.costs = Array<bigint>(program.columns).fill(0n);
    for (const { column, cost } of program.entering.flat())
      this.costs[column] = cost * this.perCost;
    units.forEach((unit, i) => (this.costs[program.members[i]] = -unit * (this.scale / scale)));
    this.exponent = exponentFor(this.costs);
    this.floats = Float64Array.from(this.costs, (cost) => scaledDown(cost, this.exponent));
  }

  valueOf({ group, cost }: Derivation): bigint {
    return group.reduce((sum, i) => sum + this.costs[this.program.members[i]], cost * this.perCost);
  }

  /** A value is below the result exactly when its margin is below this one. */
  barFor(margin: Fraction): bigint {
    return -margin.mul(Fraction.of(-this.scale)).floor();
  }
}

export interface Question {
  objective: Objective;
  /** Columns held at 0 or 1. */
  fixed: ReadonlyMap<number, number>;
  /** Only groups with a smaller value are wanted. */
  bar?: bigint;
  /** Which groups are wanted, as far as that depends on some players. */
  wanted?: { players: readonly number[]; holds(group: Group): boolean };
  exact: boolean;
}

export interface Candidate extends Derivation {
  value: bigint;
}

export class BranchAndCut {
  readonly lp: Relaxation;
  /** The columns of the nodes and of membership. */
  private readonly choices: number[];

  constructor(
    highs: Highs,
    readonly program: Program,
    private readonly run: Run,
  ) {
    this.lp = new Relaxation(highs, program, run);
    this.choices = [...new Set([...program.members, ...Array(program.nodes).keys()])];
  }

  /** Every group met on the way, wanted or not. The best wanted one below the bar is among them. */
  *explore(asked: Question): Generator<Candidate> {
    const question = { ...asked };
    const met = new Set<string>();
    for (const branches = [question.fixed]; branches.length > 0;) {
      const fixed = branches.pop()!;
      this.run.check();
      if (this.isUnwanted(question, fixed)) continue;
      this.lp.fix(fixed);
      const point = yield* this.bound(question, met);
      if (!point) continue;
      const column = this.branchingColumn(question, point);
      if (column === undefined) continue;
      const nearer = Math.round(point[column]);
      branches.push(new Map(fixed).set(column, 1 - nearer), new Map(fixed).set(column, nearer));
    }
  }

  /** Adds cuts until the branch is closed (null) or the LP's point violates none. */
  private *bound(question: Question, met: Set<string>): Generator<Candidate, Float64Array | null> {
    const { lp } = this;
    const { objective, exact } = question;
    if (this.choices.every((column) => !this.isFree(column))) {
      yield* this.candidates(question, lp.lower, met);
      return null;
    }
    for (;;) {
      lp.setCosts(objective.floats);
      const outcome = lp.solve(true);
      if (outcome.status === 'infeasible' && (!exact || provesInfeasible(lp, outcome.ray)))
        return null;
      if (outcome.status !== 'optimal') return lp.lower;

      let { point } = outcome;
      yield* this.candidates(question, point, met);
      const { bar } = question;
      if (bar !== undefined && outcome.value > scaledDown(bar - 1n, objective.exponent) - NOISE) {
        const finer = exact ? pointNotAbove(lp, objective, outcome, bar - 1n) : null;
        if (!finer) return null;
        yield* this.candidates(question, (point = finer), met);
        if (question.bar !== bar) continue;
      }
      const rows = violatedRows(this.program, point);
      if (rows.length === 0) return point;
      lp.cut(rows);
    }
  }

  /** Rounds the point up and down, and lowers the bar to the best wanted group. */
  private *candidates(
    question: Question,
    point: Float64Array,
    met: Set<string>,
  ): Generator<Candidate> {
    const { program, choices } = this;
    for (const threshold of [0.5, WHOLE, 1 - WHOLE]) {
      const isChosen = (column: number) => point[column] > threshold;
      const key = choices.map((column) => Number(isChosen(column))).join('');
      if (met.size === met.add(key).size) continue;
      const group = [...program.members.keys()].filter((i) => isChosen(program.members[i]));
      const isUsed = (node: number) =>
        isChosen(node) || (node < program.source && isChosen(program.members[node]));
      const cost = program.treeCost(isUsed);
      if (cost === null) continue;
      const value = question.objective.valueOf({ group, cost });
      const isBetter = question.bar === undefined || value < question.bar;
      if (isBetter && (question.wanted?.holds(group) ?? true)) question.bar = value;
      yield { group, cost, value };
    }
    if (met.size > 10_000) met.clear();
  }

  private isUnwanted({ wanted }: Question, fixed: ReadonlyMap<number, number>): boolean {
    const { members } = this.program;
    if (!wanted?.players.every((i) => fixed.has(members[i]))) return false;
    return !wanted.holds(wanted.players.filter((i) => fixed.get(members[i]) === 1));
  }

  /** The most fractional column; at a whole point, first one that decides whether a group is wanted. */
  private branchingColumn({ wanted }: Question, point: Float64Array): number | undefined {
    const deciding = wanted?.players.map((i) => this.program.members[i]) ?? [];
    const free = [...deciding, ...this.choices].filter((column) => this.isFree(column));
    const distance = (column: number) => Math.min(point[column], 1 - point[column]);
    return free.reduce(
      (best, column) => (distance(column) > distance(best) + WHOLE ? column : best),
      free[0],
    );
  }

  private isFree(column: number): boolean {
    return this.lp.lower[column] < this.lp.upper[column];
  }
}
