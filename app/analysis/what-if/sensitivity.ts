/** The inputs ranked by their effect on the shares, as for a tornado chart. Cost: two solves an input. */
import { LimitError } from '../../errors';
import type { Status } from '../../game/allocation';
import { playerReader } from '../../game/fields';
import type { GameFile } from '../../game/file';
import type { Input } from '../../game/game';
import { everyone } from '../../game/group';
import { buildGame } from '../../kinds/index';
import type { Amount } from '../../numbers/amount';
import { Run, unlessStopped } from '../../run';
import { amountInWords, counted, figure, percentText, type AmountStyle } from '../../text/amounts';
import {
  amountAt,
  outcomeOf,
  outcomeOfChange,
  pickInputs,
  readSwing,
  withMoves,
  type Outcome,
  type WhatIfOptions,
} from './changes';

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

const MOST_INPUTS = 5000;

const numbers = ({ shares }: Outcome) => shares.map((share) => share.toNumber());

export async function sensitivity(
  file: GameFile,
  options: SensitivityOptions = {},
): Promise<Sensitivity> {
  const game = buildGame(file);
  const { percent, part } = readSwing(options.percent);
  const inputs = pickInputs(file, options.inputs);
  if (inputs.length > MOST_INPUTS) {
    throw new LimitError(
      `Up to ${figure(MOST_INPUTS)} inputs are moved one by one, and this game has ${figure(inputs.length)}. Name those that matter (--input), or vary all at once (--runs).`,
    );
  }
  const players = game.parties.map(({ name }) => name);
  const watched =
    options.player === undefined
      ? everyone(players.length)
      : [playerReader(game.parties)(options.player, ['player'])];
  const run = new Run(options);
  const base = await outcomeOf(game, options, run);

  let { status } = base.allocation;
  const effects: InputEffect[] = [];
  const finished = await unlessStopped(async () => {
    for (const input of inputs) {
      run.progress(`Moving ${input.label}`, effects.length / inputs.length);
      const amount = amountAt(file, input.place);
      const movedBy = async (change: typeof part) =>
        amount.sign === 0
          ? base
          : outcomeOfChange(withMoves(file, [{ ...input, part: change }]), options, run);
      const ends = [await movedBy(part.neg()), await movedBy(part)];
      const solved = ends.filter((end): end is Outcome => typeof end !== 'string');
      if (solved.some(({ allocation }) => allocation.status !== 'proved')) status = 'numerical';
      const [down, up] = ends.map((end) => (typeof end === 'string' ? null : numbers(end)));
      const reason = ends.find((end): end is string => typeof end === 'string');
      const { party, effect } = widestBar([base, ...solved], watched);
      effects.push({
        ...input,
        amount: amount.toNumber(),
        down,
        up,
        ...(reason && { reason }),
        player: players[party],
        effect,
      });
    }
    return true;
  });

  const found = {
    rule: options.rule ?? 'nucleolus',
    status: finished ? status : 'stopped',
    percent,
    players,
    base: numbers(base),
    inputs: effects.sort((a, b) => b.effect - a.effect),
  };
  const sentences = sentencesOn(found, options.player, { unit: file.unit, locale: options.locale });
  if (!finished)
    sentences.push(
      `The run was stopped after ${figure(effects.length)} of ${counted(inputs.length, 'input')}.`,
    );
  return { ...found, sentences };
}

/** The watched party whose share differs most between the outcomes. */
function widestBar(
  outcomes: readonly Outcome[],
  watched: readonly number[],
): { party: number; effect: number } {
  const bars = watched.map((party) => {
    const ends = outcomes.map(({ shares }) => shares[party]).sort((a, b) => a.compare(b));
    return { party, effect: ends.at(-1)!.sub(ends[0]).toNumber() };
  });
  return bars.reduce((widest, bar) => (bar.effect > widest.effect ? bar : widest));
}

function sentencesOn(
  { inputs, percent }: Pick<Sensitivity, 'inputs' | 'percent'>,
  player: string | undefined,
  style: AmountStyle,
): string[] {
  const sentences: string[] = [];
  const swing = `${percentText(percent, style)} either way`;
  const [top] = inputs;
  if (top?.effect > 0) {
    sentences.push(
      `The input that matters most is ${top.label}: moved by ${swing}, it swings the share of ${top.player} by ${amountInWords(top.effect, style)}.`,
    );
  }
  const idle = inputs.filter(({ effect, reason }) => effect === 0 && !reason).length;
  if (idle > 0) {
    const what = player === undefined ? 'any share' : `the share of ${player}`;
    sentences.push(
      `${counted(idle, 'input')} of ${figure(inputs.length)} can move by ${swing} without changing ${what}.`,
    );
  }
  const failed = inputs.filter(({ reason }) => reason);
  if (failed.length > 0) {
    sentences.push(
      `For ${counted(failed.length, 'input')} a move leaves no answer. With ${failed[0].label}: ${failed[0].reason}`,
    );
  }
  return sentences;
}
