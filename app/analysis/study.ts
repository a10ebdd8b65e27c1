/** What every analysis starts from: a game with its search and its run, and the words for it. */
import { ruleContext } from '../allocate';
import type { GameFile } from '../game/file';
import type { Game } from '../game/game';
import { groupSum, type Group } from '../game/group';
import { memberNames, signed } from '../game/parties';
import type { Fraction } from '../numbers/fraction';
import type { RuleContext, RuleOptions } from '../rules/rule';
import { Run, type RunOptions } from '../run';
import type { GroupMargin } from '../search/search';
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
}

export function openStudy(game: Game, options: AnalysisOptions, run = new Run(options)): Study {
  const { file, locale } = options;
  const parties = game.parties.map(({ name, count }) => ({ player: name, count }));
  const describe = groupNamer(parties, file);
  return {
    ...ruleContext(game, options, run),
    options,
    amount: (amount) => amountInWords(amount, { unit: file?.unit, locale }),
    name(group) {
      const members = memberNames(game, group);
      return { members, text: describe(members) };
    },
  };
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
