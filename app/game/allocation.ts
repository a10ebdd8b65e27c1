/** What solvers and rules return, in the engine's sign and with one share per player. */
import type { Fraction } from '../numbers/fraction';
import type { Run } from '../run';
import type { GroupMargin } from '../search/search';
import type { Group } from './group';

export type Status = 'proved' | 'numerical' | 'stopped';

/** One level of Kohlberg's criterion: groups that share a margin and cannot all be raised. */
export interface Level {
  margin: Fraction;
  groups: { group: Group; weight: Fraction }[];
  /** Players held at their stand-alone cost, which keeps this level from rising. */
  caps: { player: number; weight: Fraction }[];
}

/** Why shares are the (pre)nucleolus: Kohlberg's levels, or a theorem about the game's kind. */
export type Argument =
  | { levels: Level[] }
  | {
      /** A key of `Game.theorems`. */
      theorem: string;
      /** Plain JSON that the theorem's check needs beside the shares. */
      witness?: unknown;
    };

/**
 * Checks in exact arithmetic, with no LP solver, that shares which add up to the total are the
 * (pre)nucleolus. Returns the condition that fails, as a sentence, or null. It trusts no witness.
 */
export type Theorem = (
  claim: { shares: readonly Fraction[]; capped: boolean; witness: unknown },
  run: Run,
) => Promise<string | null>;

export interface Allocation {
  method: string;
  status: Status;
  /** They add up to the cost of everyone. Floats come in through `Fraction.fromFloat`. */
  shares: Fraction[];
  /** With `numerical`: how far a share may be off. */
  tolerance?: number;
  /** With `stopped`: how much the margin being worked on might still rise. */
  gap?: number;
  /** The worst-off group, if the solver knows it; otherwise a search is asked for it. */
  worst?: GroupMargin;
  /** For a proved nucleolus or prenucleolus: what passed the exact check. */
  argument?: Argument;
  /** Seconds spent on the exact check. */
  proveSeconds?: number;
  /** For a rule that is a set: true when this is known to be its only point. */
  unique?: boolean;
  /** Sentences that the user should read with the result. */
  notes?: string[];
}
