/** How the shares answer to changes in the game file. */
import type { Status } from '../game/allocation';
import type { GameFile } from '../game/file';
import type { Input } from '../game/game';
import type { Amount } from '../numbers/amount';
import type { RuleName } from '../rules/catalogue';
import type { Value } from '../solution';
import type { ComparedSplit } from './compare';
import type { AnalysisOptions } from './study';

export interface WhatIfOptions extends Omit<AnalysisOptions, 'file'> {
  /** The nucleolus by default. */
  rule?: RuleName;
}

export interface ShareChange {
  player: string;
  /** Null where the player is not in that game. */
  before: Value | null;
  after: Value | null;
  change: Value | null;
  /** The change in per cent of the share before; null where that is 0 or absent. */
  percent: number | null;
}

export interface Scenarios {
  status: Status;
  before: ComparedSplit;
  after: ComparedSplit;
  /** Matched by name: those of the first game, then the newcomers. */
  players: ShareChange[];
  sentences: string[];
}

export interface SensitivityOptions extends WhatIfOptions {
  /** Each input moves down and up by so many per cent; 10 by default. */
  percent?: Amount;
  /** Labels of the inputs to move; all by default. */
  inputs?: readonly string[];
  /** Rank by the effect on this player; by default on whoever moves most. */
  player?: string;
}

export interface InputEffect extends Input {
  amount: number;
  /** The shares with the input moved down and up; null where there is no answer. */
  down: number[] | null;
  up: number[] | null;
  /** Why there is none. */
  reason?: string;
  /** The player that it is ranked by, and the width of that player's bar. */
  player: string;
  effect: number;
}

export interface Sensitivity {
  rule: string;
  status: Status;
  percent: number;
  /** The order of `base`, `down` and `up`. */
  players: string[];
  base: number[];
  /** The largest effect first. After a stop, those that were done. */
  inputs: InputEffect[];
  sentences: string[];
}

export interface UncertaintyOptions extends WhatIfOptions {
  /** Each input is drawn evenly from within so many per cent of its amount; 10 by default. */
  percent?: Amount;
  /** Labels of the uncertain inputs; all by default. */
  inputs?: readonly string[];
  /** 200 by default. */
  runs?: number;
  /** 1 by default. It also seeds a sampled rule. */
  seed?: number;
}

export interface Uncertainty {
  rule: string;
  status: Exclude<Status, 'proved'>;
  percent: number;
  seed: number;
  /** The runs that gave an answer, those that gave none, and those whose split was stable. */
  runs: number;
  failed: number;
  stableRuns: number;
  /** The part of the runs that lies between `low` and `high`. */
  coverage: number;
  players: { player: string; base: number; low: number; median: number; high: number }[];
  sentences: string[];
}

export declare function listInputs(file: GameFile): Input[];
export declare function moveInput(file: GameFile, label: string, percent: Amount): GameFile;
export declare function withoutPlayer(file: GameFile, player: string): GameFile;
export declare function compareScenarios(
  before: GameFile,
  after: GameFile,
  options?: WhatIfOptions,
): Promise<Scenarios>;
export declare function sensitivity(
  file: GameFile,
  options?: SensitivityOptions,
): Promise<Sensitivity>;
export declare function uncertainty(
  file: GameFile,
  options?: UncertaintyOptions,
): Promise<Uncertainty>;
