/**
 * The search that a kind of game supplies, and against which every solver is written once:
 * given these shares, which group has the smallest margin? (Faigle, Kern and Kuipers 2001, section 3.)
 *
 * A search must answer `worst`. `questions.ts` derives the other questions from that one, so a
 * search implements them only to be quicker, and solvers always ask through `questions.ts`.
 * "Group" here never means nobody or everyone. Shares need not add up to the total, and may be
 * negative or huge.
 */
import type { Group } from '../game/group';
import type { Fraction } from '../numbers/fraction';

export const SEARCH_MODES = ['auto', 'table', 'structure', 'milp'] as const;
export type SearchMode = (typeof SEARCH_MODES)[number];

export interface GroupMargin {
  group: Group;
  margin: Fraction;
}

/** Whole numbers other than 0 for some players. Over everyone they add up to 0. */
export type Labels = ReadonlyMap<number, bigint>;

/** The claim that every group whose labels do not add up to 0 has at least this margin. */
export interface Floor {
  labels: Labels;
  margin: Fraction;
}

/** Exact questions about one set of shares. It may keep work between questions. */
export interface Probe {
  /** The group with the smallest margin. */
  worst(): GroupMargin;
  /** The worst group that holds `inside` and not `outside`. */
  surplus?(inside: number, outside: number): GroupMargin;
  /** Every surplus, by `[inside][outside]`, with null on the diagonal. */
  surpluses?(): (GroupMargin | null)[][];
  /** The worst group whose members' labels do not add up to 0. */
  labelled?(labels: Labels): GroupMargin;
  /** From 1 to `limit` groups that each fall below one of the floors; none only if all hold. */
  below?(floors: readonly Floor[], limit: number): GroupMargin[];
}

export interface ScoutQuery {
  /** Only groups with a smaller margin are wanted. */
  below: number;
  /** At most so many. */
  limit: number;
  /** If given, only groups whose labels do not add up to 0 in 32-bit wrapping arithmetic. */
  labels?: Int32Array;
}

export interface Sighting {
  group: Group;
  /** In floating point. It may overstate the margin, but is below the query's `below`. */
  margin: number;
}

export interface Scouting {
  /** Bad groups, the worst first. Empty only if, up to rounding, there is none. */
  sightings: Sighting[];
  /** Whether the first is the worst of all, rather than the worst of a quick look. */
  complete: boolean;
}

export interface Search {
  readonly mode: Exclude<SearchMode, 'auto'>;
  /** False when probes rest on a floating-point solver, so that they prove nothing. */
  readonly exact: boolean;

  at(shares: readonly Fraction[]): Probe;

  /** A batch of bad groups in floating point, to guide an LP. */
  scout?(shares: Float64Array, query: ScoutQuery): Scouting;
  /** Every surplus in floating point, at `[inside * size + outside]`. */
  roughSurpluses?(shares: Float64Array): Float64Array;
  /** Groups that are likely to matter, beside single players and their complements. */
  seeds?(): Group[];
  /** A good split to start from, in the core if one is known. */
  start?(): Fraction[];
}
