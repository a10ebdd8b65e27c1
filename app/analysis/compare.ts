/** The rules side by side, with proposed splits beside them. */
import type { Game } from '../game/game';
import type { Amount } from '../numbers/amount';
import type { RuleName } from '../rules/catalogue';
import type { Solution } from '../solution';
import type { Summary } from './check';
import type { AnalysisOptions } from './study';

/** A solution with its verdict. For a proposal, `rule` is `proposed` and `title` is its name. */
export interface ComparedSplit
  extends
    Omit<Solution, 'smallestMargin'>,
    Pick<Summary, 'stable' | 'verdict' | 'worseThanAlone' | 'smallestMargin'> {
  title: string;
}

export interface Skipped {
  rule: RuleName;
  reason: string;
  /** Present when it was the time that ran out. */
  stopped?: true;
}

export interface Proposal {
  name: string;
  shares: readonly Amount[];
}

export interface CompareOptions extends AnalysisOptions {
  /** All by default. */
  rules?: readonly RuleName[];
  proposals?: readonly Proposal[];
  /** Told of each proposal and rule once, as it finishes: the quick ones first. */
  onResult?: (result: ComparedSplit) => void;
  onSkipped?: (skipped: Skipped) => void;
}

export interface Comparison {
  /** In the order in which the rules were asked for. */
  results: ComparedSplit[];
  proposals: ComparedSplit[];
  skipped: Skipped[];
}

export declare function compare(game: Game, options?: CompareOptions): Promise<Comparison>;
