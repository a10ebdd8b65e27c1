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
import { Bounds } from './bounds';
import type { Challenger } from './challenger';
import { Pool } from './pool';
import { Surpluses } from './surpluses';
import { poolNucleolus } from './sweep';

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
  const bounds = new Bounds(total, run);
  try {
    const challenger = await open(run);
    for (;;) {
      const round = new Round(pool, poolNucleolus(pool, run), run);
      const { shares, bars } = round;
      const levels = pool.edges.map((edge) => bars[edge].toNumber());
      bounds.propose(shares, levels, pool.pieces.length);

      const roughBars = toFloats(bars).map((bar) => bar - ROUNDING * total);
      const glimpsed = round.takeIn(challenger.rough?.(toFloats(shares), roughBars) ?? []);
      const began = run.elapsed;
      const undercutAt = glimpsed ?? round.takeIn(challenger.exact(shares, bars));
      bounds.record(undercutAt?.toNumber() ?? Infinity, challenger.isHasty);
      if (!undercutAt) return { ...round.proved(), proveSeconds: run.elapsed - began };
    }
  } catch (error) {
    if (!(error instanceof StoppedError || error instanceof LimitError)) throw error;
    const { shares, gap, isTested } = bounds.best;
    const notes = error instanceof LimitError ? [error.message] : [];
    if (!shares)
      notes.push('No better split had been found yet than the folk rule, which is stable.');
    else if (!isTested)
      notes.push('No group is known to do better alone, but not all were searched.');
    const split = shares ?? folkShares(network, pool.graph);
    return { method: METHOD, status: 'stopped', shares: split, gap, notes };
  }
}

/** One nucleolus of the pool, put to the test. */
class Round {
  /** By edge: its two surpluses within the pool, which are equal. */
  readonly bars: Fraction[];
  private readonly surpluses: Surpluses;

  constructor(
    private readonly pool: Pool,
    readonly shares: Fraction[],
    private readonly run: Run,
  ) {
    this.surpluses = new Surpluses(pool, shares);
    this.bars = this.surpluses.worstPieces().map((piece) => this.surpluses.marginOf(piece));
  }

  /** Adds groups to the pool, and returns the smallest margin that undercuts a bar, if any does. */
  takeIn(groups: Iterable<Derivation>): Fraction | undefined {
    let least: Fraction | undefined;
    for (const group of groups) {
      this.run.check();
      for (const piece of this.pool.add(group)) {
        const margin = this.surpluses.marginOf(piece);
        const undercuts = [piece.top, ...piece.cuts].some((edge) => margin.lt(this.bars[edge]));
        if (undercuts) least = least?.min(margin) ?? margin;
      }
    }
    return least;
  }

  proved(): Allocation {
    const flaw = this.surpluses.flaw();
    if (flaw) throw new Error(`The exact solution failed its own check: ${flaw}`);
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
}
