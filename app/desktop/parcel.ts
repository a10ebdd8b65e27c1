/** A job's input or result on its way between threads, with the games in it packed. */
import type { GameFile } from '../game/file';
import { packGame, unpackGame, type PackedGame } from './packed-game';

/** The keys under which an input or a result may hold a game file. */
export const GAME_KEYS = ['file', 'otherFile'] as const;

type Games<T> = Partial<Record<(typeof GAME_KEYS)[number], T>>;

export interface Parcel {
  rest: unknown;
  games: Games<PackedGame>;
}

export async function wrap(content: unknown): Promise<Parcel> {
  const parcel: Parcel = { rest: content, games: {} };
  for (const key of GAME_KEYS) {
    const file = (content as Games<GameFile> | null)?.[key];
    if (!file) continue;
    parcel.games[key] = await packGame(file);
    parcel.rest = { ...(parcel.rest as object), [key]: undefined };
  }
  return parcel;
}

export async function unwrap({ rest, games }: Parcel, unpack = unpackGame): Promise<unknown> {
  let content = rest;
  for (const key of GAME_KEYS) {
    if (games[key]) content = { ...(content as object), [key]: await unpack(games[key]) };
  }
  return content;
}
