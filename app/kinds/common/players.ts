/** What the kinds share whose players each carry an amount: a cost, a claim, a weight, a demand. */
import { quote } from '../../errors';
import { playerReader, readNonNegative, readParties } from '../../game/fields';
import { playerName, type PlayerEntry } from '../../game/file';
import type { Input, Party } from '../../game/game';
import type { Fraction } from '../../numbers/fraction';

/** Each party's amount under `key`, which must be there and must not be negative. */
export function readAmounts(parties: readonly Party[], key: string): Fraction[] {
  return parties.map(({ name, attributes }, i) =>
    readNonNegative(attributes[key], ['players', i, key], `the ${key} of ${quote(name)}`),
  );
}

export function playerInputs(players: readonly PlayerEntry[], key: string): Input[] {
  return players.map((entry, i) => ({
    label: `${key} of ${playerName(entry)}`,
    place: ['players', i, key],
  }));
}

export function withoutPlayer<File extends { players: PlayerEntry[] }>(
  file: File,
  name: string,
): File {
  const gone = playerReader(readParties(file.players))(name, []);
  return { ...file, players: file.players.filter((_, i) => i !== gone) };
}
