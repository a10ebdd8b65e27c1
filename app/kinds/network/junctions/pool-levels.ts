/**
 * The prenucleolus of a pool of groups, by the sequential LP over subtotals. Floats find the groups
 * that bind at each level; their equations are then solved exactly.
 */
import type { Level } from '../../../game/allocation';
import { everyone, type Group } from '../../../game/group';
import { openFloatLp, type FloatLp, type FloatRow } from '../../../lp/float-lp';
import { SCALED_UNIT } from '../../../lp/row-generation';
import type { Problem } from '../../../nucleolus/problem';
import { balance } from '../../../nucleolus/settle';
import { Fraction } from '../../../numbers/fraction';
import { Parametric, type Affine, type Term } from '../../../numbers/parametric';
import { Random } from '../../../numbers/random';
import type { Form, Subtotals } from './subtotals';

export interface Entry {
  group: Group;
  cost: Fraction;
  form: Form;
}

/** A smaller dual, or a smaller slope along a random free direction, is rounding noise. */
const NOISE = 1e-9;

interface Row extends FloatRow {
  entry?: Entry;
}

const termsOf = ({ indices, values }: Form): Term[] =>
  indices.map((player, k) => [player, values[k] > 0 ? Fraction.ONE : Fraction.ONE.neg()]);

export interface Guess {
  shares: Fraction[];
  levels: Level[];
}

/** The pool must hold every group of all players but one. Null if the floats go astray. */
export async function poolLevels(
  problem: Problem,
  subtotals: Subtotals,
  pool: readonly Entry[],
): Promise<Guess | null> {
  const { size, reach, unit } = problem;
  const lp = await openFloatLp<Row>({
    objective: [...everyone(size).map(() => 0), 1],
    box: Array<number>(size + 1).fill((reach.toNumber() * SCALED_UNIT) / unit),
  });
  try {
    const sequence = new LevelSequence(problem, lp, subtotals.tops, pool);
    const levels: Level[] = [];
    while (sequence.splits.free.size > 0) {
      const level = sequence.next();
      if (!level) return null;
      levels.push(level);
    }
    return { shares: subtotals.sharesOf(sequence.splits.point), levels };
  } finally {
    lp.dispose();
  }
}

/** The LP's variables are the subtotals, then the level. */
class LevelSequence {
  /** The subtotals that meet every equation so far. */
  readonly splits: Parametric;
  private readonly forms: Map<Group, Form>;
  private readonly open: Set<Row>;
  private readonly random = new Random(0);

  constructor(
    private readonly problem: Problem,
    private readonly lp: FloatLp<Row>,
    tops: number[],
    pool: readonly Entry[],
  ) {
    const { size, total } = problem;
    this.splits = new Parametric(Array<Fraction>(size).fill(Fraction.ZERO));
    this.forms = new Map(pool.map(({ group, form }) => [group, form]));
    this.open = new Set(
      pool.map((entry) => ({
        entry,
        indices: [...entry.form.indices, size],
        values: [...entry.form.values, 1],
        bound: this.boundOf(entry.form, entry.cost),
      })),
    );
    const whole = { indices: tops, values: tops.map(() => 1), withTotal: false };
    lp.add([this.settle(whole, total), ...this.open]);
  }

  /** Raises the open groups as far as they go together, and settles those that stop them. */
  next(): Level | null {
    const { lp, open } = this;
    const before = open.size;
    const binding = [...(lp.solve(this.problem.run)?.duals ?? [])].flatMap(([row, dual]) =>
      row.entry && dual > NOISE ? { ...row.entry, row, isCap: false } : [],
    );
    const level = balance(this, binding);
    if (!level) return null;
    const weighted = new Set(level.groups.map(({ group }) => group));
    for (const { group, cost, form, row } of binding) {
      if (!weighted.has(group) || this.express(group).slopes.size === 0) continue;
      lp.replace(row, this.settle(form, cost.sub(level.margin)));
      open.delete(row);
    }
    if (open.size === before) return null;

    const direction = this.freeDirection();
    const spanned = new Set([...open].filter((row) => !changesAlong(row, direction)));
    lp.remove(spanned);
    for (const row of spanned) open.delete(row);
    return level;
  }

  /** What a group of the pool pays, in terms of the freedom that is left. */
  express(group: Group): Affine {
    const form = this.forms.get(group)!;
    const { constant, slopes } = this.splits.express(termsOf(form));
    return { constant: form.withTotal ? constant.add(this.problem.total) : constant, slopes };
  }

  private settle(form: Form, paid: Fraction): Row {
    this.splits.equate(termsOf(form), this.lessTotal(form, paid));
    return { ...form, bound: this.boundOf(form, paid), equal: true };
  }

  private lessTotal({ withTotal }: Form, amount: Fraction): Fraction {
    return withTotal ? amount.sub(this.problem.total) : amount;
  }

  private boundOf(form: Form, amount: Fraction): number {
    return (this.lessTotal(form, amount).toNumber() * SCALED_UNIT) / this.problem.unit;
  }

  /** A random way in which the subtotals can still move, with 0 for the level. */
  private freeDirection(): Float64Array {
    const mixed = new Float64Array(this.problem.size + 1);
    for (const direction of this.splits.directions()) {
      const factor = 1 + this.random.float();
      for (const [player, slope] of direction) mixed[player] += factor * slope.toNumber();
    }
    return mixed;
  }
}

function changesAlong({ indices, values }: FloatRow, direction: Float64Array): boolean {
  return Math.abs(indices.reduce((sum, j, k) => sum + values[k] * direction[j], 0)) > NOISE;
}
