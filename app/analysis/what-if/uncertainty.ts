/** An interval for each share, from seeded runs in which the inputs vary at once and independently. */
import { InputError, NotApplicableError, StoppedError } from '../../errors';
import type { Status } from '../../game/allocation';
import type { GameFile } from '../../game/file';
import { buildGame } from '../../kinds/index';
import type { Amount } from '../../numbers/amount';
import { Fraction, toFloats } from '../../numbers/fraction';
import { Random } from '../../numbers/random';
import { Run, unlessStopped } from '../../run';
import { toSolution } from '../../solve';
import { amountInWords, counted, figure, percentText, type AmountStyle } from '../../text/amounts';
import { readSplit } from '../split';
import { wouldLeave } from '../summary';
import {
  outcomeOf,
  outcomeOfChange,
  pickInputs,
  readSwing,
  withMoves,
  type Outcome,
  type WhatIfOptions,
} from './changes';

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

const COVERAGE = 0.95;
/** A draw is one of so many steps to either side, which keeps the amounts short. */
const STEPS = 1000;

export async function uncertainty(
  file: GameFile,
  options: UncertaintyOptions = {},
): Promise<Uncertainty> {
  const { runs = 200, seed = 1, rule = 'nucleolus' } = options;
  if (!Number.isInteger(runs) || runs < 2)
    throw new InputError('must be a whole number of at least 2', ['runs']);
  const game = buildGame(file);
  const { percent, part } = readSwing(options.percent);
  const inputs = pickInputs(file, options.inputs);
  const run = new Run(options);
  const base = await outcomeOf(game, options, run);

  const random = new Random(seed);
  const draw = () => part.mul(Fraction.of(random.integer(-STEPS, STEPS), STEPS));
  const samples: { shares: Float64Array; stable: boolean }[] = [];
  const reasons: string[] = [];
  const finished = await unlessStopped(async () => {
    for (let done = 0; done < runs; done++) {
      run.progress(`Run ${done + 1} of ${runs}`, done / runs);
      const moves = inputs.map(({ place }) => ({ place, part: draw() }));
      const outcome = await outcomeOfChange(withMoves(file, moves), options, run);
      if (typeof outcome === 'string') reasons.push(outcome);
      else
        samples.push({ shares: toFloats(outcome.shares), stable: await isStable(rule, outcome) });
    }
    return true;
  });
  if (samples.length === 0) {
    throw finished
      ? new NotApplicableError(`No run had an answer. In the first: ${reasons[0]}`)
      : new StoppedError();
  }

  const tail = (1 - COVERAGE) / 2;
  const found: Omit<Uncertainty, 'sentences'> = {
    rule,
    status: finished ? 'numerical' : 'stopped',
    percent,
    seed,
    runs: samples.length,
    failed: reasons.length,
    stableRuns: samples.filter(({ stable }) => stable).length,
    coverage: COVERAGE,
    players: game.parties.map(({ name: player }, party) => {
      const sorted = Float64Array.from(samples, ({ shares }) => shares[party]).sort();
      const [low, median, high] = [tail, 0.5, 1 - tail].map((at) => quantile(sorted, at));
      return { player, base: base.shares[party].toNumber(), low, median, high };
    }),
  };
  const sentences = sentencesOn(found, inputs.length, { unit: file.unit, locale: options.locale });
  if (reasons.length > 0) {
    sentences.push(
      `The intervals leave out ${counted(reasons.length, 'run')} with no answer. In the first: ${reasons[0]}`,
    );
  }
  return { ...found, sentences };
}

async function isStable(rule: string, { context, allocation }: Outcome): Promise<boolean> {
  const split = readSplit(context, await toSolution(rule, allocation, context));
  return split.worst ? !wouldLeave(split, split.worst) : context.game.size === 1;
}

function quantile(sorted: Float64Array, at: number): number {
  const position = at * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
  return below + (above - below) * (position % 1);
}

function sentencesOn(
  found: Omit<Uncertainty, 'sentences'>,
  inputs: number,
  style: AmountStyle,
): string[] {
  const { runs, seed, percent, coverage, stableRuns, players } = found;
  const { player, low, high } = players.reduce((a, b) => (b.high - b.low > a.high - a.low ? b : a));
  return [
    `In ${counted(runs, 'run')} with the seed ${seed}, ${counted(inputs, 'input')} varied by up to ${percentText(percent, style)} either way. Each interval holds the middle ${percentText(Math.round(100 * coverage), style)} of a player's shares.`,
    `The least certain share is that of ${player}: from ${amountInWords(low, style)} to ${amountInWords(high, style)}.`,
    `The rule's split was stable in ${stableRuns === runs ? 'every run' : `${figure(stableRuns)} of the runs`}.`,
  ];
}
