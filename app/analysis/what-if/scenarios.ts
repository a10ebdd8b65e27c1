/** Two games under one rule, side by side. */
import { allocate } from '../../allocate';
import { CostshareError } from '../../errors';
import type { Status } from '../../game/allocation';
import type { GameFile } from '../../game/file';
import type { Game } from '../../game/game';
import { buildGame } from '../../kinds/index';
import { Run } from '../../run';
import { fromValue, toValue, type Value } from '../../solution';
import { toSolution } from '../../solve';
import { amountInWords, percentText, type AmountStyle } from '../../text/amounts';
import { listText } from '../../text/lists';
import { judge, type ComparedSplit } from '../compare';
import { openStudy, type AnalysisOptions } from '../study';
import { percentOf } from '../summary';
import type { WhatIfOptions } from './changes';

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

export async function compareScenarios(
  first: GameFile,
  second: GameFile,
  options: WhatIfOptions = {},
): Promise<Scenarios> {
  const run = new Run(options);
  const game = buildGame(first);
  const changed = await inSecond(async () => buildGame(second));
  const before = await solveGame(game, { ...options, file: first, timeLimit: run.remaining / 2 });
  const after = await inSecond(() =>
    solveGame(changed, { ...options, file: second, timeLimit: run.remaining }),
  );
  const status =
    (['stopped', 'numerical'] as const).find(
      (each) => each === before.status || each === after.status,
    ) ?? 'proved';

  const [old, next] = [before, after].map(
    ({ shares }) => new Map(shares.map(({ player, count, ...share }) => [player, share])),
  );
  const players = [...new Set([...old.keys(), ...next.keys()])].map((player) =>
    changeOf(player, old.get(player) ?? null, next.get(player) ?? null),
  );
  const sentences = sentencesOn(
    { before, after, players },
    { unit: second.unit, locale: options.locale },
  );
  if (first.unit !== second.unit)
    sentences.unshift('The two games differ in their unit; amounts are compared as they stand.');
  if (game.sense !== changed.sense)
    sentences.unshift('One game shares a cost and the other a gain.');
  return { status, before, after, players, sentences };
}

async function inSecond<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof CostshareError) error.message = `In the changed game: ${error.message}`;
    throw error;
  }
}

async function solveGame(
  game: Game,
  options: WhatIfOptions & AnalysisOptions,
): Promise<ComparedSplit> {
  const { rule = 'nucleolus' } = options;
  const study = openStudy(game, options);
  return judge(study, await toSolution(rule, await allocate(rule, study), study));
}

function changeOf(player: string, before: Value | null, after: Value | null): ShareChange {
  if (!before || !after) return { player, before, after, change: null, percent: null };
  const change = fromValue(after).sub(fromValue(before));
  const exact = before.exact !== undefined && after.exact !== undefined;
  return {
    player,
    before,
    after,
    change: toValue(change, exact),
    percent: percentOf(change, fromValue(before)),
  };
}

function sentencesOn(
  { before, after, players }: Pick<Scenarios, 'before' | 'after' | 'players'>,
  style: AmountStyle,
): string[] {
  const amount = (value: Value) => amountInWords(value, style);
  const sentences = [
    fromValue(before.total).equals(fromValue(after.total))
      ? `The total stays at ${amount(after.total)}.`
      : `The total goes from ${amount(before.total)} to ${amount(after.total)}.`,
  ];
  for (const [side, verb] of [
    ['after', 'leave'],
    ['before', 'join'],
  ] as const) {
    const names = players.filter((each) => !each[side]).map(({ player }) => player);
    if (names.length > 0)
      sentences.push(`${listText(names, 6)} ${verb}${names.length === 1 ? 's' : ''}.`);
  }

  const changeIn = ({ change }: ShareChange) => change?.value ?? 0;
  const moved = players.filter((each) => changeIn(each) !== 0);
  for (const [sign, word] of [
    [1, 'rise'],
    [-1, 'fall'],
  ] as const) {
    const [most] = moved
      .filter((each) => sign * changeIn(each) > 0)
      .sort((a, b) => sign * (changeIn(b) - changeIn(a)));
    if (!most) continue;
    const part = most.percent === null ? '' : ` (${percentText(Math.abs(most.percent), style)})`;
    const size = amountInWords(fromValue(most.change!).abs(), style);
    sentences.push(`The largest ${word} is in the share of ${most.player}: ${size}${part}.`);
  }
  if (moved.length === 0 && players.some(({ change }) => change))
    sentences.push('No share changes.');
  if (before.stable !== after.stable)
    sentences.push(`Before: ${before.verdict}`, `After: ${after.verdict}`);
  else if (after.stable !== null)
    sentences.push(after.stable ? 'Both splits are stable.' : 'Neither split is stable.');
  return sentences;
}
