/** Why each player has the share it has, in amounts and in sentences. */
import type { Status } from '../game/allocation';
import type { Game } from '../game/game';
import type { RuleName } from '../rules/catalogue';
import type { Solution, Value } from '../solution';
import type { PlayerSaving } from './check';
import type { AnalysisOptions, NamedGroup, Standing } from './study';

export interface PlayerExplanation extends PlayerSaving {
  /** What it adds to everyone else's amount; null if the table does not list everyone else. */
  added: Value | null;
  /** Its lowest and highest share in a stable split; null if there is none, or it was left out. */
  range: { low: Value; high: Value } | null;
  /** The groups that a higher or a lower share would hurt, the worst-off first. */
  limits: { rise: Standing[]; fall: Standing[] };
  sentences: string[];
}

/** Groups that, each taken `weight` times, hold every player once and beat the total by `subsidy`. */
export interface EmptyCore {
  groups: (NamedGroup & { alone: Value; weight: Value })[];
  /** The least amount from outside with which a stable split exists. */
  subsidy: Value;
  sentences: string[];
}

export interface ExplainOptions extends AnalysisOptions {
  /** The nucleolus by default. */
  rule?: RuleName;
  /** The answer to explain, where it is already known. */
  solution?: Solution;
  /** Every player by default; an empty list explains only the split as a whole. */
  players?: readonly string[];
  /** Each range takes two LPs, so by default they are given for up to 30 players. */
  ranges?: boolean;
}

export interface Explanation {
  rule: string;
  status: Status;
  total: Value;
  stable: boolean | null;
  verdict: string;
  /** Present when no stable split exists. */
  emptyCore: EmptyCore | null;
  players: PlayerExplanation[];
  notes: string[];
}

export declare function explain(game: Game, options?: ExplainOptions): Promise<Explanation>;
