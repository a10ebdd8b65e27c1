/** What several kinds share about their players: their amounts, their leaving, their number. */
import { LimitError, quote } from '../../errors';
import { playerReader, readNonNegative, readParties } from '../../game/fields';
import { playerName, type PlayerEntry } from '../../game/file';
import type { Game, Input, Party } from '../../game/game';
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

/** A solver that holds "everyone but one" for each player needs memory in the square of this. */
const MOST_PLAYERS = 3000;

export function requireSolvable({ kind, size }: Game): void {
  if (size <= MOST_PLAYERS) return;
  throw new LimitError(
    `The nucleolus of this ${kind} game is computed for up to ${MOST_PLAYERS} players, and it has ${size}.`,
  );
}
