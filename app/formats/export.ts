/** A game in each format that imports again without the loss of a digit. */
import type { GameFile } from '../game/file';
import { gameSheets } from './book/write';
import { formatGameJson } from './game-json';
import { writeCsv, writeWorkbook } from './write-sheets';

export const GAME_EXPORTS = ['json', 'csv', 'xlsx'] as const;
export type GameExport = (typeof GAME_EXPORTS)[number];

/** The file must be valid. */
export async function exportGame(file: GameFile, format: GameExport): Promise<Uint8Array> {
  if (format === 'json') return new TextEncoder().encode(formatGameJson(file));
  return format === 'csv' ? writeCsv(gameSheets(file)) : writeWorkbook(gameSheets(file));
}
