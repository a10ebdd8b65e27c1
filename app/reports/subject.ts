/** What every section is written from: the game, its solution, and the way amounts are shown. */
import type { AnalysisOptions } from '../analysis/study';
import { roundSolution, type RoundedSolution } from '../analysis/rounding';
import { summarise, type Summary } from '../analysis/summary';
import type { Allocation } from '../game/allocation';
import type { GameFile } from '../game/file';
import type { Game } from '../game/game';
import type { Fraction } from '../numbers/fraction';
import { RULES, type RuleName } from '../rules/catalogue';
import { Run, type RunOptions } from '../run';
import { fromValue, type Value } from '../solution';
import { solveInFull } from '../solve';
import { decimalsFor } from '../text/amounts';
import type { ReportChoices } from './catalogue';
import type { Figure } from './model';

export interface ReportOptions extends ReportChoices, RunOptions {
  /** The game's name, unit, inputs and drawing come from it. */
  file?: GameFile;
}

export interface Subject {
  game: Game;
  options: ReportOptions;
  rule: RuleName;
  ruleTitle: string;
  solution: RoundedSolution;
  argument: Allocation['argument'];
  summary: Summary;
  decimals: number;
  /** An amount for a cell. */
  figure(amount: Value | Fraction): Figure;
  /** "Share (EUR)" */
  withUnit(label: string): string;
  /** Options for an analysis, with the time that it may take. */
  analysis(): AnalysisOptions;
}

/** Without a time limit, the seconds that one section's analysis may take. */
const SECTION_SECONDS = 20;

export async function openSubject(
  game: Game,
  options: ReportOptions,
  trace: boolean,
): Promise<Subject> {
  const { rule = 'nucleolus', file, timeLimit } = options;
  const run = new Run(options);
  // Of a time limit, each analysis may use half of what is left, so that later sections get some.
  const analysis = (): AnalysisOptions => ({
    ...options,
    onStep: undefined,
    timeLimit: timeLimit === undefined ? SECTION_SECONDS : run.remaining / 2,
  });
  const { solution, allocation } = await solveInFull(game, { ...options, trace });
  const summary = await summarise(game, solution, analysis());
  const amounts = summary.players.flatMap(({ alone, share }) => [alone, share]);
  const decimals =
    options.decimals ?? Math.max(decimalsFor(solution.shares), Math.min(decimalsFor(amounts), 2));
  return {
    game,
    options,
    rule,
    ruleTitle: RULES[rule].title,
    solution: await roundSolution(game, solution, decimals, analysis()),
    argument: allocation.argument,
    summary,
    decimals,
    figure: (amount) => ({
      amount: ('value' in amount ? fromValue(amount) : amount).toFixed(decimals),
      decimals,
    }),
    withUnit: (label) => (file?.unit ? `${label} (${file.unit})` : label),
    analysis,
  };
}
