/** What every analysis starts from: a game with its search and its run, and the words for it. */
import { ruleContext } from '../allocate';
import { LimitError } from '../errors';
import type { GameFile } from '../game/file';
import type { Game } from '../game/game';
import { groupSum, type Group } from '../game/group';
import { memberNames, signed } from '../game/parties';
import type { Fraction } from '../numbers/fraction';
import type { RuleContext, RuleOptions } from '../rules/rule';
import { Run, unlessStopped, type RunOptions } from '../run';
import type { GroupMargin, Search } from '../search/search';
import { toMarginValue, toValue, type MarginValue, type Value } from '../solution';
import { amountInWords, type Quantity } from '../text/amounts';
import { groupNamer } from '../text/groups';

export interface AnalysisOptions extends RuleOptions, RunOptions {
  /** The file that the game came from. Sentences take from it the unit and a network's places. */
  file?: GameFile;
  /** For the figures in sentences. */
  locale?: string;
}

export interface NamedGroup {
  members: string[];
  /** For the middle of a sentence: "everyone but Cedar". */
  text: string;
}

/** How a group fares under a split. `value` and `exact` are its margin. */
export interface Standing extends MarginValue, NamedGroup {
  /** What it would pay or gain on its own. */
  alone: Value;
  /** The sum of its members' shares. */
  share: Value;
}

export interface Study extends RuleContext {
  options: AnalysisOptions;
  /** An amount with its unit. */
  amount(amount: Quantity): string;
  name(group: Group): NamedGroup;
  /** Work that is stopped after so many seconds, while the study and its search go on. */
  within<T>(seconds: number, work: (part: Study) => Promise<T>): Promise<T | undefined>;
}

export function openStudy(game: Game, options: AnalysisOptions): Study {
  const { file, locale } = options;
  const parties = game.parties.map(({ name, count }) => ({ player: name, count }));
  const describe = groupNamer(parties, file);
  // A search keeps the run that opened it, so that run must also know of a part's deadline.
  let deadline = Infinity;
  const shouldStop = () => performance.now() > deadline || (options.shouldStop?.() ?? false);
  const run = new Run({ ...options, shouldStop });
  let search: Search | undefined;
  const study: Study = {
    game,
    options,
    run,
    search: async () => (search ??= await ruleContext(game, options, run).search()),
    amount: (amount) => amountInWords(amount, { unit: file?.unit, locale }),
    name(group) {
      const members = memberNames(game, group);
      return { members, text: describe(members) };
    },
    async within(seconds, work) {
      deadline = performance.now() + 1000 * seconds;
      try {
        return await unlessStopped(() => work({ ...study, run: run.part({ timeLimit: seconds }) }));
      } finally {
        deadline = Infinity;
      }
    },
  };
  return study;
}

/** The work's result; or, if a time or size limit ends it, a sentence that says so. */
export async function unlessLimited<T extends object>(
  work: () => T | Promise<T>,
): Promise<T | string> {
  try {
    return (await unlessStopped(work)) ?? 'The run was stopped first.';
  } catch (error) {
    if (error instanceof LimitError) return error.message;
    throw error;
  }
}

export function toStanding(
  study: Study,
  found: GroupMargin,
  shares: readonly Fraction[],
  exact: boolean,
): Standing {
  const { game } = study;
  const paid = groupSum(found.group, shares);
  return {
    ...toMarginValue(game, found, exact),
    ...study.name(found.group),
    alone: toValue(signed(game, paid.add(found.margin)), exact),
    share: toValue(signed(game, paid), exact),
  };
}
