/** A split as a user or a rule gives it, in the engine's terms. */
import { InputError, quote } from '../errors';
import type { Status } from '../game/allocation';
import type { Game } from '../game/game';
import { everyone } from '../game/group';
import { playerNames, toPlayerShares } from '../game/parties';
import { parseAmount, type Amount } from '../numbers/amount';
import { Fraction } from '../numbers/fraction';
import type { RuleContext } from '../rules/rule';
import { Run } from '../run';
import type { GroupMargin } from '../search/search';
import { fromValue, type Solution } from '../solution';
import { counted } from '../text/amounts';

/** A rule's answer. A summary takes its `smallestMargin` on trust; a check does not. */
export type Answer = Pick<Solution, 'shares' | 'status' | 'tolerance'> &
  Partial<Pick<Solution, 'smallestMargin'>>;

/** One exact amount per entry of the file's players, in the user's sign; or a rule's answer. */
export type Split = readonly Amount[] | Answer;

export interface Shares {
  /** One per player, in the engine's sign. */
  shares: Fraction[];
  status: Status;
  total: Fraction;
  /** The sum of the shares less the total. */
  excess: Fraction;
  /** Amounts that differ by no more than this count as equal: 0 where everything is exact. */
  slack: Fraction;
  /** `rough` where a search in floating point found it, even if the shares are exact. */
  worst?: GroupMargin & { rough?: boolean };
}

/** As parts of the largest amount: what floats lose, and the most that is put down to a solver. */
const FLOAT_NOISE = 1e-14;
const SOLVER_NOISE = 1e-6;

/** Seconds that a stopped run may still spend on the total, which in some networks is a search. */
const GRACE = 1;

const isAnswer = (split: Split): split is Answer => 'shares' in split;

export function readSplit({ game, run }: Pick<RuleContext, 'game' | 'run'>, split: Split): Shares {
  const answer = isAnswer(split) ? split : undefined;
  const shares = toPlayerShares(game, partyShares(game, split));
  const total = game.cost(everyone(game.size), run.stopped ? new Run({ timeLimit: GRACE }) : run);
  const status = answer?.status ?? (game.costError ? 'numerical' : 'proved');

  const unit = game.costBound.toNumber();
  const noise =
    answer && status !== 'proved'
      ? Math.min(game.size * ((answer.tolerance ?? 0) + FLOAT_NOISE * unit), SOLVER_NOISE * unit)
      : 0;
  const slack = Fraction.fromFloat(noise + 2 * (game.costError ?? 0));
  const excess = Fraction.sum(shares).sub(total);
  return {
    shares,
    status,
    total,
    excess: excess.abs().gt(slack) ? excess : Fraction.ZERO,
    slack,
    worst: answer && knownWorst(game, answer),
  };
}

function partyShares({ parties }: Game, split: Split): Fraction[] {
  const { length } = isAnswer(split) ? split.shares : split;
  if (length !== parties.length) {
    throw new InputError(
      `the game has ${counted(parties.length, 'player')}, but the split has ${counted(length, 'share')}`,
      ['shares'],
    );
  }
  if (!isAnswer(split)) return split.map((amount, i) => parseAmount(amount, ['shares', i]));
  return split.shares.map((share, i) => {
    if (share.player === parties[i].name) return fromValue(share);
    const reason = `belongs to ${quote(share.player)}, but this player is ${quote(parties[i].name)}`;
    throw new InputError(reason, ['shares', i]);
  });
}

function knownWorst(game: Game, { smallestMargin }: Answer): Shares['worst'] {
  if (!smallestMargin) return undefined;
  const members = new Set(smallestMargin.members);
  const group = playerNames(game).flatMap((name, player) => (members.has(name) ? player : []));
  return { group, margin: fromValue(smallestMargin), rough: smallestMargin.exact === undefined };
}
