/** A game given by the caller's own cost function: the general model of Faigle, Kern and Kuipers. */
import { InputError, LimitError } from '../../errors';
import { readChoice, readObject, readParties } from '../../game/fields';
import { SENSES, type PlayerEntry, type Sense } from '../../game/file';
import type { Game } from '../../game/game';
import { complement, everyone } from '../../game/group';
import { LIMITS } from '../../limits';
import { Fraction } from '../../numbers/fraction';
import { Run } from '../../run';
import { tabulate } from '../../search/cost-table';
import { convexMethods } from '../convex/methods';
import { submodularSearch } from '../convex/submodular-search';
import { tableGame } from '../table/table-game';
import { Oracle, type CostFunction } from './oracle';
import { ownSearch, type SearchFunction } from './own-search';
import { spotCheck } from './spot-check';

export interface GameDefinition {
  /** Names, or objects with a `name` and attributes such as `demand`. */
  players: readonly PlayerEntry[];
  /** Whether the function gives what a group pays (the default) or what it gains. */
  sense?: Sense;
  /** Never asked about the empty group, whose amount is 0. */
  cost: CostFunction;
  /** Declares that a player never adds more cost (or less gain) to a group than to a part of it. */
  submodular?: boolean;
  /** The caller's own way to find the group with the smallest margin. */
  search?: SearchFunction;
  /** Declares that `search` works on the exact shares with no rounding, so that it can prove. */
  exactSearch?: boolean;
}

/** How far a rounded cost is taken to be off, as a part of the largest amount. */
const ROUNDING = 1e-14;

/** With neither `submodular` nor `search`, every group is listed at once. */
export function defineGame(definition: GameDefinition): Game {
  readObject(definition, ['definition']);
  const { cost, submodular, search, exactSearch = false } = definition;
  const parties = readParties(definition.players);
  const sense = readChoice(definition.sense ?? 'cost', SENSES, ['sense']);
  if (typeof cost !== 'function') throw new InputError('must be a function', ['cost']);
  if (search !== undefined && typeof search !== 'function') {
    throw new InputError('must be a function', ['search']);
  }
  if (submodular && search) throw new InputError('give "submodular" or "search", not both');

  const oracle = new Oracle(
    parties.map(({ name }) => name),
    sense,
    cost,
  );
  const game = {
    kind: 'custom',
    sense,
    parties,
    size: parties.length,
    costBound: Fraction.ZERO,
    get costError() {
      return oracle.rounded ? ROUNDING * this.costBound.toNumber() : undefined;
    },
    cost: (group) => oracle.cost(group),
    marginals: (order) => oracle.joining([], order).added,
  } satisfies Game;
  if (search) return Object.assign(game, searchedParts(game, search, exactSearch));
  if (!submodular) return Object.assign(game, listedParts(game));
  spotCheck(Object.assign(game, submodularParts(game, oracle)));
  return game;
}

/** Each player's cost alone, and what it adds to all the others. */
function extremes(game: Game): { alone: Fraction[]; last: Fraction[] } {
  const players = everyone(game.size);
  const total = game.cost(players);
  return {
    alone: players.map((i) => game.cost([i])),
    last: players.map((i) => total.sub(game.cost(complement([i], game.size)))),
  };
}

function submodularParts(game: Game, oracle: Oracle): Partial<Game> {
  const { alone, last } = extremes(game);
  const above = Fraction.sum(alone.filter((cost) => cost.sign > 0));
  const below = Fraction.sum(last.filter((cost) => cost.sign < 0));
  const open = async (run: Run) =>
    submodularSearch(game, (start, order) => oracle.joining(start, order), run);
  return { costBound: above.max(below.neg()), ...convexMethods(() => game, open) };
}

function searchedParts(game: Game, search: SearchFunction, exact: boolean): Partial<Game> {
  const { alone, last } = extremes(game);
  // The engine needs a bound for the groups that can be worst. None of them costs less than the
  // cheapest group, which is the worst when all shares are 0, or much more than its members alone.
  const zeros = alone.map(() => Fraction.ZERO);
  const known = Fraction.sum(
    [game.cost(everyone(game.size)), ...alone, ...last].map((cost) => cost.abs()),
  );
  const first = ownSearch({ ...game, costBound: known }, search, exact, new Run());
  const cheapest = game.size > 1 ? first.at(zeros).worst().margin : Fraction.ZERO;
  return {
    costBound: known.max(cheapest.abs()),
    search: async (mode, run) => (mode === 'milp' ? null : ownSearch(game, search, exact, run)),
  };
}

function listedParts(game: Game): Partial<Game> {
  if (game.size > LIMITS.listedPlayers) {
    throw new LimitError(
      `Groups are listed for up to ${LIMITS.listedPlayers} players, and this game has ${game.size}. Declare it "submodular", or give it a "search".`,
    );
  }
  const { costBound, cost, table } = tableGame(game.parties, game.sense, tabulate(game, new Run()));
  return { costBound, cost, table };
}
