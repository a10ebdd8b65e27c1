/** The `facilities` kind: shared plants with economies of scale, which make a convex game. */
import { readParties } from '../../game/fields';
import type { FacilitiesFile } from '../../game/file';
import type { Game, Input, Kind } from '../../game/game';
import { groupSum } from '../../game/group';
import { Fraction } from '../../numbers/fraction';
import type { Run } from '../../run';
import { playerInputs, readAmounts, withoutPlayer } from '../common/players';
import { convexMethods } from '../convex/methods';
import { facilityCost, groupCosts, marginalCosts } from './costs';
import { readFacilities } from './read';

/** A generous bound on the relative error of a power in floats, its rounded arguments included. */
const POWER_ERROR = 1e-13;

function build(file: FacilitiesFile): Game {
  const parties = readParties(file.players);
  const demands = readAmounts(parties, 'demand');
  const facilities = readFacilities(file.facilities, parties);
  const plants = { demands, facilities };
  // With its last slope made positive, a curve is largest at the full demand.
  const costBound = Fraction.sum(
    facilities.map((facility) =>
      facilityCost({ ...facility, slope: facility.slope.abs() }, groupSum(facility.users, demands)),
    ),
  );
  const rounded = facilities.some(({ power }) => power);
  const marginals = marginalCosts(plants);
  const openSearch = async (run: Run) => {
    if (!rounded) return (await import('./search')).cutSearch(plants, run);
    const { submodularSearch } = await import('../convex/submodular-search');
    return submodularSearch(
      game,
      (start, order) => ({ added: marginals([...start, ...order]) }),
      run,
    );
  };
  const game: Game = {
    kind: 'facilities',
    sense: 'cost',
    parties,
    size: parties.length,
    costBound,
    costError: rounded ? POWER_ERROR * costBound.toNumber() : undefined,
    known: facilities.every(({ slope }) => slope.sign >= 0) ? { monotone: 'No curve falls.' } : {},
    cost: groupCosts(plants),
    marginals,
    ...convexMethods(() => game, openSearch),
  };
  return game;
}

function inputs(file: FacilitiesFile): Input[] {
  const ofFacilities = file.facilities.flatMap(({ name, fixed, curve }, f) => {
    const input = (what: string, ...keys: (string | number)[]): Input => ({
      label: `${what} of ${name}`,
      place: ['facilities', f, ...keys],
    });
    return [
      ...(fixed === undefined ? [] : [input('fixed cost', 'fixed')]),
      ...(Array.isArray(curve)
        ? curve.map((_, k) => input(`cost at point ${k + 1}`, 'curve', k, 1))
        : ['coefficient', 'exponent'].map((key) => input(key, 'curve', key))),
    ];
  });
  return [...playerInputs(file.players, 'demand'), ...ofFacilities];
}

function without(file: FacilitiesFile, name: string): FacilitiesFile {
  const facilities = file.facilities.map((facility) =>
    facility.users ? { ...facility, users: facility.users.filter((u) => u !== name) } : facility,
  );
  return { ...withoutPlayer(file, name), facilities };
}

export const facilities: Kind<FacilitiesFile> = { name: 'facilities', build, inputs, without };
