/** The `matching` kind: any two players may pair up, and a group gains its best matching. */
import { readParties } from '../../game/fields';
import type { MatchingFile } from '../../game/file';
import type { Game, Kind } from '../../game/game';
import { matchingGame } from './game';
import { pairInputs, readPairs, withoutPartner } from './pairs';

function build(file: MatchingFile): Game {
  const parties = readParties(file.players);
  return matchingGame('matching', parties, readPairs(file.pairs, parties));
}

export const matching: Kind<MatchingFile> = {
  name: 'matching',
  build,
  inputs: pairInputs,
  without: withoutPartner,
};
