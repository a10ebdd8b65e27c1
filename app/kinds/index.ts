import { InputError, quote } from '../errors';
import { readChoice, readText } from '../game/fields';
import { GAME_FORMAT, type GameFile } from '../game/file';
import type { Game, Kind } from '../game/game';
import { airport } from './airport/kind';
import { assignment } from './assignment/kind';
import { bankruptcy } from './bankruptcy/kind';
import { facilities } from './facilities/kind';
import { matching } from './matching/kind';
import { network } from './network/kind';
import { table } from './table/kind';
import { voting } from './voting/kind';

/** Every kind of game. A new kind is a folder beside this file and an entry here. */
const KINDS: readonly Kind[] = [
  table,
  network,
  facilities,
  airport,
  bankruptcy,
  voting,
  assignment,
  matching,
];

export function kindOf(file: GameFile): Kind {
  const names = KINDS.map((kind) => kind.name);
  return KINDS[names.indexOf(readChoice(file.kind, names, ['kind']))];
}

/** Validates a game file and gives the game that it describes. */
export function buildGame(file: GameFile): Game {
  if (typeof file !== 'object' || file === null || Array.isArray(file)) {
    throw new InputError('a game file holds one JSON object');
  }
  const format: unknown = file.format;
  if (typeof format === 'string' && format !== GAME_FORMAT && /^costshare\/\d+$/.test(format)) {
    throw new InputError(`${quote(format)} needs a newer version of Costshare`, ['format']);
  }
  readChoice(format, [GAME_FORMAT], ['format']);
  for (const key of ['name', 'unit', 'notes', 'citation']) {
    if (file[key] !== undefined) readText(file[key], [key]);
  }
  return kindOf(file).build(file);
}
