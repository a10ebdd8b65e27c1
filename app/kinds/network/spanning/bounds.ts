/**
 * How far the spanning-tree method has got. If nothing undercuts a round's split below some margin, its
 * levels up to there are those of the nucleolus, and the next lies between that margin and its own.
 */
import { toFloats, type Fraction } from '../../../numbers/fraction';
import type { Run } from '../../../run';

export class Bounds {
  /** The latest split in which no group was seen to do better alone. `isTested`: all were searched. */
  best: { shares?: Fraction[]; gap: number; isTested: boolean };
  private proposal = { shares: [] as Fraction[], levels: [] as number[], rows: 0 };

  constructor(
    total: number,
    private readonly run: Run,
  ) {
    this.best = { gap: total, isTested: true };
  }

  /** A round's split, with its surplus on each edge and the number of groups behind it. */
  propose(shares: Fraction[], levels: readonly number[], rows: number): void {
    this.proposal = { shares, levels: [...levels].sort((a, b) => a - b), rows };
    if (!this.best.shares) this.best.gap = this.levelAbove(0);
  }

  /** The smallest margin that undercuts the proposal; Infinity if an exact search found none. */
  record(undercutAt: number, isHasty = false): void {
    const { shares, levels, rows } = this.proposal;
    const isTested = !isHasty || undercutAt === Infinity;
    const reached = isTested ? Math.max(0, undercutAt) : 0;
    const upper = this.levelAbove(reached);
    const lower = Math.min(reached, upper);
    if (undercutAt >= 0) this.best = { shares, gap: upper - lower, isTested };

    const level = new Set(levels.filter((each) => each < upper)).size + 1;
    const settled = shares.length - levels.filter((each) => each >= reached).length;
    this.run.step(() => ({
      step: 'lp',
      shares: [...toFloats(shares)],
      level,
      upper,
      lower,
      rows,
      settled,
    }));
    this.run.progress(
      `Level ${level}: margin between ${lower.toPrecision(6)} and ${upper.toPrecision(6)}; ${settled} of ${shares.length} settled`,
      settled / shares.length,
    );
  }

  private levelAbove(margin: number): number {
    const { levels } = this.proposal;
    return levels.find((level) => level > margin) ?? levels.at(-1) ?? 0;
  }
}
