/** The `airport` kind: a group pays the largest cost among its members. */
import { InputError, LimitError, quote } from '../../errors';
import { readParties } from '../../game/fields';
import type { AirportFile } from '../../game/file';
import type { Game, Kind, Party } from '../../game/game';
import { playerNames } from '../../game/parties';
import { LIMITS } from '../../limits';
import { parseAmount } from '../../numbers/amount';
import { Fraction } from '../../numbers/fraction';
import { byFormula } from '../common/formula';
import { playerInputs, readAmounts, withoutPlayer } from '../common/players';
import { tariffSearch } from '../common/tariff-search';
import { airportNucleolus, checkAirportNucleolus } from './littlechild';
import { runwayOf } from './runway';
import { airportShapley } from './shapley';

const THEOREM = 'littlechild';

function withCount(party: Party, index: number): Party {
  if (party.attributes.count === undefined) return party;
  const place = ['players', index, 'count'];
  const count = parseAmount(party.attributes.count, place);
  if (count.denominator !== 1n || count.sign <= 0) {
    throw new InputError(`the count of ${quote(party.name)} must be a whole number from 1`, place);
  }
  return { ...party, count: count.toNumber() };
}

function build(file: AirportFile): Game {
  const parties = readParties(file.players).map(withCount);
  const size = parties.reduce((sum, { count }) => sum + count, 0);
  if (size > LIMITS.players) {
    throw new LimitError(`players: the counts add up to ${size}, more than ${LIMITS.players}`);
  }
  const costs = readAmounts(parties, 'cost').flatMap((cost, i) =>
    Array<Fraction>(parties[i].count).fill(cost),
  );
  const runway = runwayOf(costs);
  const bases = runway.steps.map(({ cost, served }) => ({ open: served, base: cost }));
  const game: Game = {
    kind: 'airport',
    sense: 'cost',
    parties,
    size,
    costBound: runway.steps.at(-1)!.cost,
    uniqueness: 'convex',
    cost: (group) => group.reduce((largest, i) => largest.max(costs[i]), Fraction.ZERO),
    known: { monotone: 'A group pays the largest cost among its members.' },
    search: async (mode) =>
      mode === 'milp' ? null : tariffSearch(size, [{ order: runway.order, bases }]),
    nucleolus: async (_, run) => byFormula(airportNucleolus(runway, run), THEOREM),
    formulas: { shapley: async (run) => byFormula(airportShapley(runway, run)) },
    theorems: new Map([
      [THEOREM, async ({ shares }) => checkAirportNucleolus(runway, shares, playerNames(game))],
    ]),
  };
  return game;
}

export const airport: Kind<AirportFile> = {
  name: 'airport',
  build,
  inputs: (file) => playerInputs(file.players, 'cost'),
  without: withoutPlayer,
};
