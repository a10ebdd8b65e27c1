/** How stable a split is, who objects most, and which of the usual sets it lies in. */
import type { Status } from '../game/allocation';
import type { Amount } from '../numbers/amount';
import type { Solution, Value } from '../solution';
import type { AnalysisOptions, NamedGroup, Standing } from './study';

export type { AnalysisOptions, NamedGroup, Standing };

/** One exact amount per entry of the file's players, in the user's sign; or a rule's answer. */
export type Split = readonly Amount[] | Solution;

export interface PlayerSaving {
  player: string;
  /** Present when the player stands for several; the amounts are those of one of them. */
  count?: number;
  alone: Value;
  share: Value;
  /** How much better off than alone; negative when worse off. */
  saving: Value;
  /** The saving in per cent of the stand-alone amount; null where that is 0. */
  percent: number | null;
}

export interface Summary {
  status: Status;
  /** In the core: the shares add up, and no group does better alone. Null if that is not known. */
  stable: boolean | null;
  /** The same in one sentence. */
  verdict: string;
  /** What there is to split. */
  total: Value;
  /** The sum of the shares less the total. */
  difference: Value;
  players: PlayerSaving[];
  worseThanAlone: string[];
  /** Null for a single player, or when it is not known. */
  smallestMargin: Standing | null;
}

export interface CheckOptions extends AnalysisOptions {
  /** How many of the smallest margins to list; 20 by default. */
  groups?: number;
  /** Whether to give the surplus matrix; by default, up to 200 players. */
  surpluses?: boolean;
  /** Whether to give the group behind each surplus too. */
  surplusGroups?: boolean;
  /** With false, `sets` only says what needs no further work. */
  sets?: boolean;
}

export interface Check extends Summary {
  /** The groups with the smallest margins, the worst first. */
  margins: Standing[];
  /** Whether no group that is left out has a smaller margin than the last of `margins`. */
  marginsComplete: boolean;
  /** Those of `margins` that would leave; `gain` is what they would win by it. */
  objectors: (Standing & { gain: Value })[];
  /** Whether the split lies in each set; null where that was not decided. */
  sets: Record<'core' | 'leastCore' | 'prekernel' | 'kernel', boolean | null>;
  leastCoreMargin?: Value;
  /** At `[i][j]`, the smallest margin of a group that holds i and not j. */
  surpluses?: (number | null)[][];
  /** The names of the rows and columns of `surpluses`. */
  surplusPlayers?: string[];
  /** `groups[cells[i][j]]` is the group behind `surpluses[i][j]`. */
  surplusGroups?: { groups: NamedGroup[]; cells: (number | null)[][] };
  /** The findings in order, the verdict first. */
  sentences: string[];
}

/** The savings and the verdict: at most one search. */
export declare function summarise(
  game: import('../game/game').Game,
  split: Split,
  options?: AnalysisOptions,
): Promise<Summary>;
export declare function check(
  game: import('../game/game').Game,
  split: Split,
  options?: CheckOptions,
): Promise<Check>;
