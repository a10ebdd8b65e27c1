/** The `airport` kind: a group pays the largest cost among its members. */
import { InputError, LimitError, quote } from '../../errors';
import { readParties } from '../../game/fields';
import type { AirportFile } from '../../game/file';
import type { Game, Kind, Party } from '../../game/game';
import { LIMITS } from '../../limits';
import { parseAmount } from '../../numbers/amount';
import { Fraction } from '../../numbers/fraction';
import { playerInputs, readAmounts, withoutPlayer } from '../common/players';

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
  return {
    kind: 'airport',
    sense: 'cost',
    parties,
    size,
    costBound: costs.reduce((a, b) => a.max(b)),
    uniqueness: 'convex',
    cost: (group) => group.reduce((largest, i) => largest.max(costs[i]), Fraction.ZERO),
  };
}

export const airport: Kind<AirportFile> = {
  name: 'airport',
  build,
  inputs: (file) => playerInputs(file.players, 'cost'),
  without: withoutPlayer,
};
