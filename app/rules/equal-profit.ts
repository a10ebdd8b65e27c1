/**
 * The equal profit method: the stable split, with no share below 0, in which the ratios of share to
 * stand-alone amount differ least (Frisk, Göthe-Lundgren, Jörnsten and Rönnqvist 2010).
 *
 * Ties are settled lexicographically: the largest difference between two ratios is made as small as
 * it can be, then the next largest, and so on, which leaves one point. The widest difference of any
 * ratio is that from the highest or the lowest one, so two rows a party stand for all pairs.
 * Cost: at most one exact LP per party. Rows with a positive dual are tight at every optimum, and
 * are held so in the LPs that follow.
 */
import { NotApplicableError, quote } from '../errors';
import type { Allocation } from '../game/allocation';
import { signed } from '../game/parties';
import type { Row } from '../lp/program';
import { Fraction } from '../numbers/fraction';
import { Parametric, type Term } from '../numbers/parametric';
import { unlessStopped } from '../run';
import { CoreProgram } from './core-program';
import { mostEvenSplit } from './equal-profit-convex';
import { aloneCosts, byPlayer, fromParties, totalCost } from './formula';
import type { Rule, RuleContext } from './rule';

const { ZERO, ONE } = Fraction;
const MINUS = ONE.neg();
const METHOD = 'sequential-lp';

export const equalProfit: Rule = async (context) => {
  const { game, run } = context;
  if (game.size === 1) return fromParties(game, [totalCost(context)]);
  const alone = aloneCosts(context);
  requireRatios(context, alone);

  const search = await context.search();
  if (game.uniqueness === 'convex' && search.exact && alone.every(({ sign }) => sign !== 0)) {
    const shares = await mostEvenSplit(
      context,
      byPlayer(
        game,
        alone.map((cost) => cost.abs()),
      ),
    );
    if (shares.every((share) => signed(game, share).sign >= 0))
      return { method: 'decomposition', status: 'proved', shares };
  }

  const levels = new Levels(new CoreProgram(context, search), alone);
  const answer = (): Allocation =>
    fromParties(game, levels.shares, { method: METHOD, exact: search.exact });
  if (!(await levels.narrowSpread())) {
    throw new NotApplicableError(
      'The equal profit method picks a stable split with no share below 0, and this game has none.',
    );
  }
  const finished = await unlessStopped(async () => {
    while (await levels.settleNext()) run.progress('Settling ties', levels.done);
    return true;
  });
  if (finished) return answer();
  const notes = ['The spread is the smallest possible, but ties were not all settled.'];
  return { ...answer(), status: 'stopped', gap: 0, notes };
};

/** A player that costs nothing alone pays nothing and has no ratio; one that gains nothing could get any. */
function requireRatios({ game }: RuleContext, alone: readonly Fraction[]): void {
  const least = game.sense === 'cost' ? 0 : 1;
  const party = alone.findIndex((cost) => signed(game, cost).sign < least);
  if (party < 0) return;
  throw new NotApplicableError(
    `The equal profit method measures each share against the stand-alone amount, and that of ${quote(game.parties[party].name)} is not above 0.`,
  );
}

/** The sequence of LPs. After the shares come the highest ratio, the lowest, and the level. */
class Levels {
  private point: Fraction[] = [];
  private readonly high: number;
  private readonly low: number;
  private readonly level: number;
  /** Ratios are measured in the largest stand-alone amount, so that floats see them at its scale. */
  private readonly unit: Fraction;
  /** Each stand-alone cost in that unit: a share is its weight times its ratio. */
  private readonly weights: Fraction[];
  private readonly rows: Row[];
  private readonly settled: Parametric;

  constructor(
    private readonly core: CoreProgram,
    alone: readonly Fraction[],
  ) {
    [this.high, this.low, this.level] = [core.size, core.size + 1, core.size + 2];
    const largest = alone.reduce((most, cost) => most.max(cost.abs()), ZERO);
    this.unit = largest.sign ? largest : ONE;
    this.weights = alone.map((cost) => cost.div(this.unit));
    this.settled = new Parametric(Array<Fraction>(this.level).fill(ZERO));
    this.settled.equate(core.totalRow.terms, core.total);
    this.rows = [{ terms: [[this.low, MINUS]], bound: ZERO }];
    this.weights.forEach(({ sign }, party) => {
      if (sign === 0) this.hold([[party, ONE]], ZERO);
      else this.rows.push(this.gapRow(party, this.high, -1), this.gapRow(party, this.low, 1));
    });
  }

  get shares(): Fraction[] {
    return this.point.slice(0, this.core.size);
  }

  get done(): number {
    return 1 - this.settled.free.size / this.level;
  }

  /** The first level. False if no split meets the rows. */
  narrowSpread(): Promise<boolean> {
    const terms: Term[] = [
      [this.high, ONE],
      [this.low, MINUS],
      [this.level, MINUS],
    ];
    return this.lower([{ terms, bound: ZERO }]);
  }

  /** One more level. False once every share is fixed. */
  async settleNext(): Promise<boolean> {
    const open = [...this.weights.keys()].filter(
      (party) =>
        this.weights[party].sign !== 0 &&
        this.settled.express(this.gapRow(party, this.low, 1).terms).slopes.size > 0,
    );
    const goals = open.flatMap((party) => {
      const level: Term = [this.level, this.weights[party].abs().neg()];
      return [this.gapRow(party, this.high, 1, level), this.gapRow(party, this.low, -1, level)];
    });
    return open.length > 0 && this.lower(goals, this.point);
  }

  /** `side * (the variable - the party's ratio) + more <= 0`, times the size of the party's weight. */
  private gapRow(party: number, variable: number, side: 1 | -1, ...more: Term[]): Row {
    const weight = this.weights[party];
    const terms: Term[] = [
      [variable, weight.abs().mul(Fraction.of(side))],
      [party, Fraction.of(-side * weight.sign)],
    ];
    return { terms: [...terms, ...more], bound: ZERO };
  }

  private async lower(goals: readonly Row[], anchor?: readonly Fraction[]): Promise<boolean> {
    const { core, level } = this;
    const lightest = this.weights.reduce((least, w) => (w.sign ? least.min(w.abs()) : least), ONE);
    const optimum = await core.maximise({
      objective: [[level, MINUS]],
      rows: [...this.rows, ...goals],
      box: Array<Fraction>(3).fill(core.reach.div(lightest)),
      anchor,
    });
    if (!optimum) return false;
    this.point = optimum.point;
    for (const { row } of optimum.duals.filter((dual) => !dual.row.equal)) {
      const onLevel = row.terms.find(([variable]) => variable === level)?.[1] ?? ZERO;
      const terms = row.terms.filter(([variable]) => variable !== level);
      this.hold(terms, row.bound.sub(onLevel.mul(optimum.point[level])));
    }
    return true;
  }

  private hold(terms: readonly Term[], bound: Fraction): void {
    const freedom = this.settled.free.size;
    this.settled.equate(terms, bound);
    if (this.settled.free.size < freedom) this.rows.push({ terms, bound, equal: true });
  }
}
