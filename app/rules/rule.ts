import type { Allocation } from '../game/allocation';
import type { Game } from '../game/game';
import type { Run } from '../run';
import type { Search, SearchMode } from '../search/search';
import type { Method } from './catalogue';

/** The user's choices that a rule may read. */
export interface RuleOptions {
  method?: Method;
  search?: SearchMode;
  /** `proportional`: the attribute to split by; the stand-alone value without it. */
  by?: string;
  /** `proportional-nucleolus`: what a group's margin is divided by. */
  on?: 'value' | 'savings';
  /** `transfers`: the largest imbalance to leave, as a part of the largest amount. */
  tolerance?: number;
  /** Sampled rules: the seed and the number of samples. */
  seed?: number;
  samples?: number;
}

export interface RuleContext {
  game: Game;
  options: RuleOptions;
  run: Run;
  /** The search that the user chose, opened on first use. */
  search(): Promise<Search>;
}

/** Throws `NotApplicableError`, with the reason, for a game that it has no answer for. */
export type Rule = (context: RuleContext) => Promise<Allocation>;
