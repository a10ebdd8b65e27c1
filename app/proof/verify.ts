/** Checks a proof against a game in exact arithmetic. It uses the game's search, and no LP solver. */
import { LimitError, quote } from '../errors';
import type { Argument, Theorem } from '../game/allocation';
import type { Game } from '../game/game';
import { toPlayerShares } from '../game/parties';
import type { Fraction } from '../numbers/fraction';
import { Run, type RunOptions } from '../run';
import { openSearch } from '../search/open';
import type { SearchMode } from '../search/search';
import { BALANCED_SURPLUSES, checkBalancedSurpluses } from './balanced-surpluses';
import { readProofFile, type Claim } from './file';
import { checkLevels, checkShares, type Condition, type Flaw } from './kohlberg';

export interface Verdict {
  valid: boolean;
  rule: string;
  /** The condition that fails. */
  condition?: Condition;
  message: string;
}

export interface VerifyOptions extends RunOptions {
  search?: SearchMode;
}

/** `proof` is the parsed JSON of a proof file. One that is not of that form is an `InputError`. */
export async function verify(
  game: Game,
  proof: unknown,
  options: VerifyOptions = {},
): Promise<Verdict> {
  const claim = readProofFile(proof);
  const { rule } = claim;
  const flaw = checkPlayers(game, claim) ?? (await checkClaim(game, claim, options));
  return flaw
    ? { valid: false, rule, condition: flaw.condition, message: flaw.message }
    : { valid: true, rule, message: `These shares are exactly the ${rule} of this game.` };
}

function checkPlayers({ parties, sense }: Game, claim: Claim): Flaw | null {
  const flaw = (message: string): Flaw => ({ condition: 'players', message });
  const { players, shares } = claim;
  if (claim.sense !== sense)
    return flaw(`The proof is about a ${claim.sense} game, and this is a ${sense} game.`);
  if (players.length !== parties.length || shares.length !== parties.length) {
    return flaw(
      `The proof has ${players.length} players and ${shares.length} shares; the game has ${parties.length} players.`,
    );
  }
  const other = parties.findIndex(({ name }, i) => name !== players[i]);
  if (other < 0) return null;
  return flaw(
    `Player ${other + 1} is ${quote(players[other])} in the proof and ${quote(parties[other].name)} in the game.`,
  );
}

async function checkClaim(game: Game, claim: Claim, options: VerifyOptions): Promise<Flaw | null> {
  const argument = claim.argument(game.size);
  if (!argument)
    return {
      condition: 'players',
      message: 'A group names a player twice, or one that the game lacks.',
    };
  const shares = toPlayerShares(game, claim.shares);
  const capped = claim.rule === 'nucleolus';
  return checkArgument(
    game,
    { shares, capped, argument },
    options.search ?? 'auto',
    new Run(options),
  );
}

async function checkArgument(
  game: Game,
  { shares, capped, argument }: { shares: Fraction[]; capped: boolean; argument: Argument },
  mode: SearchMode,
  run: Run,
): Promise<Flaw | null> {
  if (game.costError)
    return {
      condition: 'theorem',
      message: 'This game has irrational costs, so no exact proof holds for it.',
    };
  const flaw = checkShares(game, shares, capped, run);
  if (flaw) return flaw;
  if (game.size === 1) return null;
  const exactSearch = async () => {
    const search = await openSearch(game, mode, run);
    if (search.exact) return search;
    throw new LimitError(
      'No exact search is within reach for this game, so the proof cannot be checked.',
    );
  };
  if ('levels' in argument) {
    return checkLevels(game, await exactSearch(), { shares, capped, levels: argument.levels }, run);
  }
  const theorem: Theorem | undefined =
    argument.theorem === BALANCED_SURPLUSES
      ? async () => checkBalancedSurpluses(game, await exactSearch(), shares, run)
      : game.theorems?.get(argument.theorem);
  const message = theorem
    ? await theorem({ shares, capped, witness: argument.witness }, run)
    : `The theorem ${quote(argument.theorem)} is not one about this ${game.kind} game.`;
  return message === null ? null : { condition: 'theorem', message };
}
