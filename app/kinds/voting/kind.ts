/** The `voting` kind: a group gains 1 if its weights reach the quota. */
import { InputError } from '../../errors';
import { readParties } from '../../game/fields';
import type { VotingFile } from '../../game/file';
import type { Game, Kind } from '../../game/game';
import { parseAmount } from '../../numbers/amount';
import { commonUnits, Fraction } from '../../numbers/fraction';
import { playerInputs, readAmounts, withoutPlayer } from '../common/players';

function build(file: VotingFile): Game {
  const parties = readParties(file.players);
  const written = parseAmount(file.quota, ['quota']);
  if (written.sign <= 0) throw new InputError('the quota must be above 0', ['quota']);
  const [quota, ...weights] = commonUnits([written, ...readAmounts(parties, 'weight')]).units;
  return {
    kind: 'voting',
    sense: 'gain',
    parties,
    size: parties.length,
    costBound: Fraction.ONE,
    cost: (group) => Fraction.of(group.reduce((sum, i) => sum + weights[i], 0n) >= quota ? -1 : 0),
  };
}

export const voting: Kind<VotingFile> = {
  name: 'voting',
  build,
  inputs: (file) => [{ label: 'quota', place: ['quota'] }, ...playerInputs(file.players, 'weight')],
  without: withoutPlayer,
};
