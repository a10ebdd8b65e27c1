/**
 * Exact LPs over the stable splits. The first variables are the shares, one per party, so identical
 * players count once; a caller's own variables follow. The rows of groups come from the search on
 * demand, and those that were found serve the next LP too.
 */
import { complement, everyone, type Group } from '../game/group';
import { firstPlayers } from '../game/parties';
import { maximise } from '../lp/maximise';
import type { Optimum, Row } from '../lp/program';
import { Fraction } from '../numbers/fraction';
import type { Term } from '../numbers/parametric';
import { groupsBelow, scout } from '../search/questions';
import type { Search } from '../search/search';
import { byPlayer, partyTerms, totalCost } from './formula';
import type { RuleContext } from './rule';

export interface CoreQuestion {
  objective: readonly Term[];
  /** Further rows, beside the total and the groups. */
  rows?: readonly Row[];
  /** A bound on the absolute value of each further variable. */
  box?: readonly Fraction[];
  /** A point that meets every row. */
  anchor?: readonly Fraction[];
}

export class CoreProgram {
  /** The number of shares, and so the index of the first further variable. */
  readonly size: number;
  readonly total: Fraction;
  /** No share of interest is larger in absolute value. */
  readonly reach: Fraction;
  private readonly partyOf: number[];
  private readonly groups = new Map<Row, Group>();
  private readonly known = new Map<string, Row>();
  private pool: Row[];

  /**
   * @param subsidised The first further variable is then a subsidy, by which the shares fall short
   * of the total.
   */
  constructor(
    private readonly context: RuleContext,
    private readonly search: Search,
    private readonly subsidised = false,
  ) {
    const { game } = context;
    this.size = game.parties.length;
    this.total = totalCost(context);
    this.reach = Fraction.of(8 * game.size).mul(
      game.costBound.sign ? game.costBound : Fraction.ONE,
    );
    this.partyOf = byPlayer(game, everyone(this.size));
    const singles = firstPlayers(game).map((player) => [player]);
    const others = singles.map((one) => complement(one, game.size));
    const seeds = [...singles, ...others, ...(search.seeds?.() ?? [])].filter(
      (group) => group.length > 0 && group.length < game.size && game.isListed?.(group) !== false,
    );
    this.pool = this.rowsOf(seeds);
  }

  /** The group behind a row of an optimum. */
  groupOf(row: Row): Group | undefined {
    return this.groups.get(row);
  }

  /** The row that ties the shares to the total. */
  get totalRow(): Row {
    return {
      terms: this.withSubsidy(everyone(this.context.game.size)),
      bound: this.total,
      equal: true,
    };
  }

  /** Null if no stable split meets the rows. */
  async maximise({
    objective,
    rows = [],
    box = [],
    anchor,
  }: CoreQuestion): Promise<Optimum | null> {
    const { context, search, size } = this;
    const { game, run } = context;
    const optimum = await maximise(
      {
        box: [...Array<Fraction>(size).fill(this.reach), ...box],
        unit: game.costBound.toNumber(),
        objective,
        rows: [this.totalRow, ...rows, ...this.pool],
        anchor,
        separate: (point) =>
          this.rowsOf(
            groupsBelow(search, byPlayer(game, point), Fraction.ZERO).map(({ group }) => group),
          ),
        scout: (point, tolerance) => {
          const shares = Float64Array.from(this.partyOf, (party) => point[party]);
          const { sightings } = scout(search, shares, { below: -tolerance, limit: 2 * size });
          return this.rowsOf(sightings.map(({ group }) => group));
        },
      },
      run,
    );
    if (optimum) this.pool = optimum.rows.filter((row) => this.groups.has(row));
    return optimum;
  }

  private rowsOf(groups: readonly Group[]): Row[] {
    return [...new Set(groups.map((group) => this.rowOf(group)))];
  }

  /** A large group is written by way of everyone else, which is sparse. */
  private rowOf(group: Group): Row {
    const { game, run } = this.context;
    const flip = 2 * group.length > game.size;
    const terms = flip
      ? this.withSubsidy(complement(group, game.size)).map(([variable, count]): Term => [
          variable,
          count.neg(),
        ])
      : partyTerms(game, group);
    const key = terms.join(';');
    let row = this.known.get(key);
    if (!row) {
      run.check();
      const cost = game.cost(group, run);
      row = { terms, bound: flip ? cost.sub(this.total) : cost };
      this.known.set(key, row);
      this.groups.set(row, group);
    }
    return row;
  }

  private withSubsidy(group: Group): Term[] {
    const terms = partyTerms(this.context.game, group);
    return this.subsidised ? [...terms, [this.size, Fraction.ONE]] : terms;
  }
}
