/** A row for every group of some players, for colleagues to fill in. It imports again. */
import { LimitError } from '../errors';
import { readParties } from '../game/fields';
import { GAME_FORMAT, type PlayerEntry, type Sense, type TableFile } from '../game/file';
import { LIMITS } from '../limits';
import { exportGame } from './export';

export interface TemplateOptions {
  sense: Sense;
  name?: string;
  unit?: string;
}

/** A table with a gap for each group, the smallest groups first. */
export function blankTable(players: readonly PlayerEntry[], options: TemplateOptions): TableFile {
  const size = readParties(players).length;
  if (size > LIMITS.templatePlayers) {
    throw new LimitError(
      `A template has a row for each group of up to ${LIMITS.templatePlayers} players.`,
    );
  }
  const { name, unit, sense } = options;
  return {
    format: GAME_FORMAT,
    name,
    unit,
    kind: 'table',
    sense,
    players: [...players],
    order: 'size-lex',
    values: Array<null>(2 ** size - 1).fill(null),
  };
}

export function templateWorkbook(
  players: readonly PlayerEntry[],
  options: TemplateOptions,
): Promise<Uint8Array> {
  return exportGame(blankTable(players, options), 'xlsx');
}
