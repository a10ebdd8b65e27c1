/**
 * The nucleolus of a network without junctions, under any routing, and of any network under
 * `shortest-path`. These are spanning-tree games: the core is never empty, so it is the prenucleolus too.
 *
 * Method: the sequential LP with row generation, every level at once. Solve for a pool of groups
 * (`sweep.ts`), ask a search for groups that undercut the pool's surpluses across the edges of the
 * cheapest tree, and repeat. When an exact search finds none, `surpluses.ts` is the proof.
 */
import { LimitError, StoppedError } from '../../../errors';
import type { Allocation, Theorem } from '../../../game/allocation';
import { Fraction, toFloats } from '../../../numbers/fraction';
import type { Run } from '../../../run';
import type { GroupMargin } from '../../../search/search';
import type { Derivation } from '../circuit/pass';
import { folkShares } from '../formulas/folk';
import { amountOf, type Network } from '../network';
import { SPANNING_THEOREM } from '../theorems';
import type { Challenger } from './challenger';
import { Pool } from './pool';
import { Surpluses } from './surpluses';
import { poolNucleolus } from './sweep';
import { playersTree } from './tree';

const METHOD = 'sequential-lp';

/** A quick look ignores what undercuts a bar by less than this part of the total. */
const ROUNDING = 1e-12;

type OpenChallenger = (run: Run) => Challenger | Promise<Challenger>;

export function spanningTheorem(network: Network, open: OpenChallenger): Theorem {
  return async ({ shares }, run) => {
    const pool = new Pool(network, run);
    for (const found of (await open(run)).exact(shares)) pool.add(found);
    return new Surpluses(pool, shares).flaw();
  };
}

/** If the search is stopped or past its size limit, the best split so far comes back as `stopped`. */
export async function spanningNucleolus(
  network: Network,
  open: OpenChallenger,
  run: Run,
): Promise<Allocation> {
  const pool = new Pool(network, run);
  const total = amountOf(network, pool.subtreeCost[network.source]).toNumber();
  const best: Best = { lower: 0, upper: total };
  try {
    const challenger = await open(run);
    for (;;) {
      const round = new Round(pool, poolNucleolus(pool, run), best, run);
      const bars = toFloats(round.bars).map((bar) => bar - ROUNDING * total);
      if (round.takeIn(challenger.rough?.(toFloats(round.shares), bars) ?? [])) continue;
      const began = run.elapsed;
      if (round.takeIn(challenger.exact(round.shares, round.bars))) continue;
      return { ...round.proved(), proveSeconds: run.elapsed - began };
    }
  } catch (error) {
    if (!(error instanceof StoppedError || error instanceof LimitError)) throw error;
    const notes = error instanceof LimitError ? [error.message] : [];
    if (!best.shares) notes.push('No better split was known to be stable; this is the folk rule.');
    const shares = best.shares ?? folkShares({ ...network, ...playersTree(network) });
    return {
      method: METHOD,
      status: 'stopped',
      shares,
      gap: Math.max(0, best.upper - best.lower),
      notes,
    };
  }
}

/** The split that has held up best, the margin at which it was first undercut, and the bar there. */
interface Best {
  shares?: Fraction[];
  lower: number;
  upper: number;
}

/** One nucleolus of the pool, put to the test. */
class Round {
  /** By edge: its two surpluses within the pool, which are equal. */
  readonly bars: Fraction[];
  private readonly surpluses: Surpluses;
  /** The bars of the edges between players, ascending. */
  private readonly levels: number[];

  constructor(
    private readonly pool: Pool,
    readonly shares: Fraction[],
    private readonly best: Best,
    private readonly run: Run,
  ) {
    this.surpluses = new Surpluses(pool, shares);
    this.bars = this.surpluses.worstPieces().map((piece) => this.surpluses.marginOf(piece));
    this.levels = pool.edges.map((edge) => this.bars[edge].toNumber()).sort((a, b) => a - b);
    best.upper = Math.min(best.upper, this.levelAbove(best.lower) ?? Infinity);
  }

  /** Adds groups to the pool, and says whether any of them undercuts a bar. */
  takeIn(groups: Iterable<Derivation>): boolean {
    let least: Fraction | undefined;
    for (const group of groups) {
      this.run.check();
      for (const piece of this.pool.add(group)) {
        const margin = this.surpluses.marginOf(piece);
        const undercuts = [piece.top, ...piece.cuts].some((edge) => margin.lt(this.bars[edge]));
        if (undercuts) least = least?.min(margin) ?? margin;
      }
    }
    if (least) this.report(least.toNumber());
    return least !== undefined;
  }

  proved(): Allocation {
    const flaw = this.surpluses.flaw();
    if (flaw) throw new Error(`The exact solution failed its own check: ${flaw}`);
    this.report(Infinity);
    const argument = { theorem: SPANNING_THEOREM };
    return { method: METHOD, status: 'proved', shares: this.shares, argument, worst: this.worst() };
  }

  /** A whole branch has the margin 0, and is a group unless it is the only one. */
  private worst(): GroupMargin | undefined {
    const { edges, downwards } = this.pool;
    if (edges.length < downwards.length - 1) {
      return {
        group: this.pool.groupWithout({ top: downwards[0], cuts: [] }),
        margin: Fraction.ZERO,
      };
    }
    if (edges.length === 0) return undefined;
    const edge = edges.reduce((a, b) => (this.bars[b].lt(this.bars[a]) ? b : a));
    const group = this.pool.groupWithout(this.surpluses.worstPieces()[edge]);
    return { group, margin: this.bars[edge] };
  }

  private levelAbove(margin: number): number | undefined {
    return this.levels.find((level) => level > margin);
  }

  /** The levels below the first margin that undercuts a bar are those of the nucleolus. */
  private report(undercutAt: number): void {
    const { levels, best, run, shares } = this;
    const upper = this.levelAbove(undercutAt) ?? levels.at(-1) ?? 0;
    if (undercutAt >= 0) Object.assign(best, { shares, lower: undercutAt, upper });
    const lower = Math.min(Math.max(0, undercutAt), upper);
    const open = levels.filter((level) => level > undercutAt).length;
    const level = new Set(levels.filter((each) => each < upper)).size + 1;
    const [rows, settled] = [this.pool.pieces.length, shares.length - open];
    run.step(() => ({
      step: 'lp',
      shares: [...toFloats(shares)],
      level,
      upper,
      lower,
      rows,
      settled,
    }));
    run.progress(
      `Level ${level}: margin between ${lower.toPrecision(6)} and ${upper.toPrecision(6)}; ${settled} of ${shares.length} settled`,
      settled / shares.length,
    );
  }
}
