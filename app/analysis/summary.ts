/** What a split saves each player, and whether it is stable. */
import type { Status } from '../game/allocation';
import type { Game } from '../game/game';
import { firstPlayers, signed } from '../game/parties';
import { Fraction } from '../numbers/fraction';
import { aloneCosts } from '../rules/formula';
import { Run } from '../run';
import { probeAt } from '../search/questions';
import type { GroupMargin } from '../search/search';
import { toValue, type Value } from '../solution';
import { readSplit, type Shares, type Split } from './split';
import {
  openStudy,
  toStanding,
  unlessLimited,
  type AnalysisOptions,
  type Standing,
  type Study,
} from './study';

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

/** The savings and the verdict: at most one search. */
export async function summarise(
  game: Game,
  split: Split,
  options: AnalysisOptions = {},
): Promise<Summary> {
  const study = openStudy(game, options);
  const given = readSplit(study, split);
  const found = await unlessLimited(() => withWorst(study, given));
  if (typeof found !== 'string') return toSummary(study, found);
  const summary = toSummary(study, {
    ...given,
    status: study.run.stopped ? 'stopped' : given.status,
  });
  return { ...summary, verdict: `${summary.verdict} ${found}` };
}

/** The split with its worst-off group, if the game has groups. */
export async function withWorst(study: Study, split: Shares): Promise<Shares> {
  const { game, run } = study;
  if (split.worst || game.size === 1) return split;
  const search = await study.search();
  const worst = probeAt(game, search, split.shares, run).worst();
  if (search.exact) return { ...split, worst };
  const status = split.status === 'proved' ? 'numerical' : split.status;
  return { ...split, worst, status };
}

export const wouldLeave = ({ slack }: Shares, { margin }: GroupMargin): boolean =>
  margin.lt(slack.neg());

export function toSummary(study: Study, split: Shares): Summary {
  const { game } = study;
  const { shares, status, total, excess, slack, worst } = split;
  const exact = status === 'proved';
  // Even a run that was stopped reports what each player would pay alone.
  const alone = aloneCosts({ ...study, run: new Run() });
  const worseThanAlone: string[] = [];
  const players = firstPlayers(game).map((first, party): PlayerSaving => {
    const { name: player, count } = game.parties[party];
    const saving = alone[party].sub(shares[first]);
    if (saving.lt(slack.neg())) worseThanAlone.push(player);
    return {
      player,
      ...(count !== 1 && { count }),
      alone: toValue(signed(game, alone[party]), !game.costError),
      share: toValue(signed(game, shares[first]), exact),
      saving: toValue(saving, exact),
      percent: percentOf(saving, alone[party]),
    };
  });

  const fails =
    excess.sign !== 0 || worseThanAlone.length > 0 || (worst && wouldLeave(split, worst));
  const stable = fails ? false : worst || game.size === 1 ? true : null;
  const standing = worst ? toStanding(study, worst, shares, exact && !worst.rough) : null;
  return {
    status,
    stable,
    verdict: verdictOn(study, split, stable, standing?.text),
    total: toValue(signed(game, total), !game.costError),
    difference: toValue(signed(game, excess), exact),
    players,
    worseThanAlone,
    smallestMargin: standing,
  };
}

export function percentOf(part: Fraction, whole: Fraction): number | null {
  return whole.sign === 0 ? null : part.mul(Fraction.of(100)).div(whole.abs()).toNumber();
}

/** @param text The worst-off group in words. */
function verdictOn(study: Study, split: Shares, stable: boolean | null, text?: string): string {
  const { game, amount } = study;
  const { total, excess, slack, worst } = split;
  if (excess.sign !== 0) {
    const side = signed(game, excess).sign > 0 ? 'more' : 'less';
    return `The shares miss the total: they add up to ${amount(excess.abs())} ${side} than ${amount(signed(game, total))}.`;
  }
  if (game.size === 1) return 'The split is stable: the only player has the total.';
  if (!worst) {
    return stable === null
      ? 'Whether the split is stable is not known.'
      : 'The split is not stable: some player would be better off alone.';
  }
  if (wouldLeave(split, worst)) {
    return `The split is not stable: ${text} would be ${amount(worst.margin.neg())} better off alone.`;
  }
  return worst.margin.gt(slack)
    ? `The split is stable: every group is at least ${amount(worst.margin)} better off than alone.`
    : `The split is stable, with nothing to spare: ${text} would do just as well alone.`;
}
