/** The `bankruptcy` kind: a group gains what the others' claims leave of the estate. */
import { readNonNegative, readParties } from '../../game/fields';
import type { BankruptcyFile } from '../../game/file';
import type { Game, Kind } from '../../game/game';
import { groupSum } from '../../game/group';
import { Fraction } from '../../numbers/fraction';
import { playerInputs, readAmounts, withoutPlayer } from '../common/players';

function build(file: BankruptcyFile): Game {
  const parties = readParties(file.players);
  const estate = readNonNegative(file.estate, ['estate'], 'the estate');
  const claims = readAmounts(parties, 'claim');
  const shortfall = Fraction.sum(claims).sub(estate);
  return {
    kind: 'bankruptcy',
    sense: 'gain',
    parties,
    size: parties.length,
    costBound: estate,
    uniqueness: shortfall.sign >= 0 ? 'convex' : undefined,
    cost: (group) =>
      group.length > 0 ? shortfall.sub(groupSum(group, claims)).min(Fraction.ZERO) : Fraction.ZERO,
  };
}

export const bankruptcy: Kind<BankruptcyFile> = {
  name: 'bankruptcy',
  build,
  inputs: (file) => [
    { label: 'estate', place: ['estate'] },
    ...playerInputs(file.players, 'claim'),
  ],
  without: withoutPlayer,
};
