/** The `assignment` kind: a matching game in which every pair joins a buyer and a seller. */
import { InputError, quote } from '../../errors';
import { readChoice, readParties } from '../../game/fields';
import type { AssignmentFile } from '../../game/file';
import type { Game, Kind } from '../../game/game';
import { matchingGame } from '../matching/game';
import { pairInputs, readPairs, withoutPartner } from '../matching/pairs';

function build(file: AssignmentFile): Game {
  const parties = readParties(file.players);
  const sides = parties.map(({ attributes }, i) =>
    readChoice(attributes.side, ['buyer', 'seller'], ['players', i, 'side']),
  );
  const deals = readPairs(file.pairs, parties);
  deals.forEach(({ group: [i, j] }, row) => {
    if (sides[i] !== sides[j]) return;
    throw new InputError(
      `${quote(parties[i].name)} and ${quote(parties[j].name)} are both ${sides[i]}s; a pair joins a buyer and a seller`,
      ['pairs', row],
    );
  });
  return matchingGame('assignment', parties, deals);
}

export const assignment: Kind<AssignmentFile> = {
  name: 'assignment',
  build,
  inputs: pairInputs,
  without: withoutPartner,
};
