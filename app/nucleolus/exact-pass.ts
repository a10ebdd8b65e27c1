/**
 * The sure pass of the sequential LP: each level is an exact LP with exact separation, so it is right
 * whatever the amounts. It also serves margins that are divided by a group's size or amount.
 */
import { NotApplicableError } from '../errors';
import type { Level } from '../game/allocation';
import { everyone, groupSum, type Group } from '../game/group';
import { maximise } from '../lp/maximise';
import { groupRow, totalRow, type Optimum, type Row } from '../lp/program';
import { Fraction } from '../numbers/fraction';
import { Random } from '../numbers/random';
import { Span } from '../proof/span';
import { everyGroup } from '../search/every-group';
import { probeAt } from '../search/questions';
import { labelSum, mixLabels, type Problem } from './problem';
import { toLevel, type Binding } from './settle';

/** A group's margin is divided by `cost` times its cost, plus its members' `players`. Never negative. */
export interface Divisor {
  cost: Fraction;
  players: readonly Fraction[];
}

export interface ExactOptions {
  /** Groups to start from. */
  groups?: readonly Group[];
  divisor?: Divisor;
}

/** A level of divided margins that gets this high is one in which every open divisor is 0. */
const ENDLESS = Fraction.of(10n ** 120n);

export async function exactPass(
  problem: Problem,
  options: ExactOptions,
): Promise<{ shares: Fraction[]; levels: Level[] }> {
  const { size } = problem;
  const span = new Span(size, problem.total);
  const settled = [totalRow(problem)];
  const levels: Level[] = [];
  let { divisor } = options;
  let shares = problem.start;
  let open: Binding[] = [
    ...new Map(
      [...problem.seeds(), ...(options.groups ?? [])].map((group) => [group.join(), group]),
    ).values(),
  ].map((group) => ({ group, cost: problem.cost(group), isCap: false }));
  if (problem.capped)
    open.push(...problem.alone.map((cost, i) => ({ group: [i], cost, isCap: true })));

  while (!span.isFull) {
    const level = new LevelProgram(problem, span, divisor);
    const floor = levels.at(-1)?.margin ?? (divisor ? undefined : worstMargin(problem, shares));
    if (floor && !divisor) problem.best.lower = floor.toNumber();
    const optimum = await level.solve(
      settled,
      open,
      floor && [...shares, floor],
      levels.length + 1,
    );
    if (!optimum) {
      throw new NotApplicableError(
        'No split gives a margin of at least 0 to every group whose divisor is 0.',
      );
    }
    open = optimum.rows.flatMap((row) => level.bindings.get(row) ?? []);
    if (optimum.unbounded) {
      // What is still free only moves groups without a divisor: their plain margins settle it.
      if (!divisor) throw new Error('A level of the nucleolus has no bound');
      divisor = undefined;
      levels.length = 0;
      continue;
    }

    shares = optimum.point.slice(0, size);
    const binding = optimum.duals.flatMap(({ row, weight }) =>
      row.equal ? [] : { ...level.bindings.get(row)!, weight },
    );
    for (const { group } of binding) {
      const paid = groupSum(group, shares);
      if (span.settle(group, paid))
        settled.push({ ...groupRow(problem, group, paid), equal: true });
    }
    levels.push(toLevel(optimum.value, binding));
    problem.best.shares = Float64Array.from(shares, (share) => share.toNumber());
    problem.best.lower = optimum.value.toNumber();
  }
  return { shares, levels };
}

function worstMargin({ game, search, run }: Problem, shares: readonly Fraction[]): Fraction {
  return probeAt(game, search, shares, run).worst().margin;
}

/** One level: raise the smallest divided margin among the groups outside the span. */
class LevelProgram {
  readonly bindings = new Map<Row, Binding>();
  private readonly labellings;
  private readonly labels: Int32Array;

  constructor(
    private readonly problem: Problem,
    private readonly span: Span,
    private readonly divisor: Divisor | undefined,
  ) {
    this.labellings = span.labellings();
    this.labels = mixLabels(this.labellings, problem.size, new Random(span.rank));
  }

  solve(
    settled: Row[],
    open: Binding[],
    anchor: Fraction[] | undefined,
    level: number,
  ): Promise<Optimum | null> {
    const { problem, span } = this;
    const { size, reach, unit, run } = problem;
    const isOpen = ({ group, isCap }: Binding) =>
      isCap || labelSum(group, this.labels) !== 0 || span.express(group).slopes.size > 0;
    return maximise(
      {
        box: [...everyone(size).map(() => reach), this.divisor ? reach.mul(ENDLESS) : reach],
        unit,
        objective: [[size, Fraction.ONE]],
        rows: [...settled, ...open.filter(isOpen).map((binding) => this.rowOf(binding))],
        anchor,
        separate: (point) => this.rowsOf(this.separate(point)),
        scout: (point, tolerance) => this.rowsOf(this.scout(point, tolerance)),
        onRound: (point, rows) => problem.report(level, point, rows, span.rank),
      },
      run,
    );
  }

  private divisorOf({ group, cost, isCap }: Binding): Fraction {
    if (isCap) return Fraction.ZERO;
    return this.divisor
      ? this.divisor.cost.mul(cost).add(groupSum(group, this.divisor.players))
      : Fraction.ONE;
  }

  private rowOf(binding: Binding): Row {
    this.problem.run.check();
    const divisor = this.divisorOf(binding);
    const level = divisor.sign === 0 ? [] : [[this.problem.size, divisor] as const];
    const row = groupRow(this.problem, binding.group, binding.cost, level);
    this.bindings.set(row, binding);
    return row;
  }

  private rowsOf(groups: readonly Group[]): Row[] {
    return groups.map((group) =>
      this.rowOf({ group, cost: this.problem.cost(group), isCap: false }),
    );
  }

  // With the level t, a group's row reads (1 - t cost) c(S) - (shares + t players)(S) >= 0. While the
  // first factor is positive, that is a plain margin at other shares, which any search can find.

  private separate(point: readonly Fraction[]): Group[] {
    const { game, search, size, run } = this.problem;
    const { divisor } = this;
    const level = point[size];
    let shares = point.slice(0, size);
    if (divisor) {
      const factor = Fraction.ONE.sub(level.mul(divisor.cost));
      shares = shares.map((share, i) => share.add(level.mul(divisor.players[i])));
      if (factor.sign <= 0) return this.separateByListing(factor, shares);
      shares = shares.map((share) => share.div(factor));
    }
    const floors = this.labellings.map((labels) => ({
      labels,
      margin: divisor ? Fraction.ZERO : level,
    }));
    return probeAt(game, search, shares, run)
      .below(floors, 2 * size)
      .map(({ group }) => group);
  }

  private separateByListing(factor: Fraction, shares: readonly Fraction[]): Group[] {
    const { game, search, size, run } = this.problem;
    const found: Group[] = [];
    for (const group of everyGroup(game, search, run)) {
      if (!factor.mul(game.cost(group, run)).lt(groupSum(group, shares))) continue;
      if (this.span.express(group).slopes.size > 0 && found.push(group) === 2 * size) break;
    }
    return found;
  }

  private scout(point: Float64Array, tolerance: number): Group[] {
    const { search, size } = this.problem;
    const { divisor, labels } = this;
    const level = point[size];
    const factor = 1 - level * (divisor?.cost.toNumber() ?? 0);
    if (!search.scout || factor < 1e-6) return [];
    const shares = point
      .subarray(0, size)
      .map((share, i) => (share + level * (divisor?.players[i].toNumber() ?? 0)) / factor);
    const below = (divisor ? 0 : level) - tolerance / factor;
    return search
      .scout(shares, { below, limit: 2 * size, labels })
      .sightings.map(({ group }) => group);
  }
}
