/** What the solvers share: the question, its first rows, its best answer yet. */
import type { Allocation } from '../game/allocation';
import type { Game } from '../game/game';
import { complement, everyone, type Group } from '../game/group';
import { Fraction, toFloats } from '../numbers/fraction';
import type { Random } from '../numbers/random';
import type { Run } from '../run';
import type { Labels, Search } from '../search/search';

/** With a search in floating point, a share is trusted to this part of the largest amount. */
export const INEXACT_SEARCH = 1e-6;

/** The other seeds hold nearly every player each, which for more players is too much memory. */
const SINGLES_ONLY_ABOVE = 4000;

export class Problem {
  readonly size: number;
  readonly total: Fraction;
  /** Each player's stand-alone cost. */
  readonly alone: Fraction[];
  /** The size of a large amount. */
  readonly unit: number;
  /** Every share and every level of the answer lies within plus or minus this. */
  readonly reach: Fraction;
  readonly start: Fraction[];
  /** The best split so far; the margin that it reaches at the open level, and what none can pass. */
  best: { shares: Float64Array; lower: number; upper: number };

  constructor(
    readonly game: Game,
    readonly search: Search,
    readonly capped: boolean,
    readonly run: Run,
  ) {
    this.size = game.size;
    this.total = game.cost(everyone(game.size), run);
    this.alone = standAloneCosts(game, run);
    this.unit = game.costBound.toNumber() || 1;
    this.reach = Fraction.of(8 * game.size).mul(
      game.costBound.sign ? game.costBound : Fraction.ONE,
    );
    const even = evenSavings(this.alone, this.total);
    const start = search.start?.() ?? even;
    this.start = capped && start.some((share, i) => share.gt(this.alone[i])) ? even : start;
    this.best = {
      shares: toFloats(this.start),
      lower: -Fraction.sum([game.costBound, ...this.start.map((share) => share.abs())]).toNumber(),
      upper: this.alone[0].sub(even[0]).toNumber(),
    };
  }

  /** A group's cost. Pricing many groups takes long, so it first looks whether to stop. */
  cost(group: Group): Fraction {
    this.run.check();
    return this.game.cost(group, this.run);
  }

  /** Single players, their complements and the search's own seeds. They bound the first LP. */
  seeds(): Group[] {
    const singles = everyone(this.size).map((i) => [i]);
    if (this.size > SINGLES_ONLY_ABOVE) return singles;
    const groups = [...singles, ...singles.map((one) => complement(one, this.size))];
    return [...groups, ...(this.search.seeds?.() ?? [])].filter(
      (group) =>
        group.length > 0 && group.length < this.size && this.game.isListed?.(group) !== false,
    );
  }

  /** Reports an LP's optimum (the shares, then the level) to whoever follows the run. */
  report(level: number, point: Float64Array, rows: number, settled: number): void {
    const upper = (this.best.upper = point[this.size]);
    const lower = Math.min(this.best.lower, upper);
    const shares = () => Array.from(point.subarray(0, this.size));
    this.run.step(() => ({ step: 'lp', shares: shares(), level, upper, lower, rows, settled }));
    this.run.progress(
      `Level ${level}: margin between ${lower.toPrecision(6)} and ${upper.toPrecision(6)}; ${settled} of ${this.size} settled`,
      settled / this.size,
    );
  }

  /** Keeps shares whose smallest open margin is known, if they are the best so far. */
  offer(shares: Float64Array, margin: number): void {
    if (margin > this.best.lower) Object.assign(this.best, { shares, lower: margin });
  }

  /** Shares that the search has confirmed: proved, if the search is exact. */
  finished(method: string, shares: Fraction[]): Allocation {
    return this.search.exact
      ? { method, status: 'proved', shares }
      : { method, status: 'numerical', shares, tolerance: INEXACT_SEARCH * this.unit };
  }

  stopped(method: string): Allocation {
    const { shares, lower, upper } = this.best;
    const gap = Math.max(0, upper - lower);
    return { method, status: 'stopped', shares: toSplit(shares, this.total), gap };
  }
}

export function standAloneCosts(game: Game, run: Run): Fraction[] {
  return everyone(game.size).map((i) => (run.check(), game.cost([i], run)));
}

/** The split in which every player saves the same against its stand-alone cost. */
function evenSavings(alone: readonly Fraction[], total: Fraction): Fraction[] {
  const saving = Fraction.sum(alone).sub(total).div(Fraction.of(alone.length));
  return alone.map((cost) => cost.sub(saving));
}

/** Shares in floats as fractions that add up to the total; the largest takes the rounding. */
export function toSplit(floats: ArrayLike<number>, total: Fraction): Fraction[] {
  const shares = Array.from(floats, Fraction.fromFloat);
  const largest = shares.reduce(
    (at, _, i) => (Math.abs(floats[i]) > Math.abs(floats[at]) ? i : at),
    0,
  );
  shares[largest] = shares[largest].add(total.sub(Fraction.sum(shares)));
  return shares;
}

/** A random combination of the labellings: a group outside their span gets 0 once in about 2^32. */
export function mixLabels(labellings: readonly Labels[], size: number, random: Random): Int32Array {
  const mixed = new Int32Array(size);
  for (const labels of labellings) {
    const factor = random.bits();
    for (const [player, label] of labels)
      mixed[player] += Math.imul(factor, Number(BigInt.asIntN(32, label)));
  }
  return mixed;
}

export function labelSum(group: Group, labels: Int32Array): number {
  let sum = 0;
  for (const player of group) sum = (sum + labels[player]) | 0;
  return sum;
}
