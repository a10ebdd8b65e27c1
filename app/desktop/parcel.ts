/** A job's input or result on its way between threads, with the games in it packed. */
import type { GameFile } from '../game/file';
import { packGame, unpackGame, type PackedGame } from './packed-game';

/** The keys under which an input or a result may hold a game file. */
export const GAME_KEYS = ['file', 'otherFile'] as const;

/**
 * The keys whose values are plain JSON with an entry per player. They travel as text, since the
 * window's bridge copies thousands of small objects many times more slowly than it does a string.
 */
export const TEXT_KEYS = ['solution', 'shares', 'players'] as const;

type Texts<T> = Partial<Record<(typeof TEXT_KEYS)[number], T>>;
type Games<T> = Partial<Record<(typeof GAME_KEYS)[number], T>>;

export interface Parcel {
  rest: unknown;
  games: Games<PackedGame>;
  texts?: Texts<string>;
}

export async function wrap(content: unknown): Promise<Parcel> {
  const parcel: Parcel = { rest: content, games: {} };
  for (const key of GAME_KEYS) {
    const file = (content as Games<GameFile> | null)?.[key];
    if (!file) continue;
    parcel.games[key] = await packGame(file);
    parcel.rest = { ...(parcel.rest as object), [key]: undefined };
  }
  for (const key of TEXT_KEYS) {
    const value = (content as Texts<unknown> | null)?.[key];
    if (!value) continue;
    parcel.texts = { ...parcel.texts, [key]: JSON.stringify(value) };
    parcel.rest = { ...(parcel.rest as object), [key]: undefined };
  }
  return parcel;
}

export async function unwrap(
  { rest, games, texts = {} }: Parcel,
  unpack = unpackGame,
): Promise<unknown> {
  let content = rest;
  for (const key of GAME_KEYS) {
    if (games[key]) content = { ...(content as object), [key]: await unpack(games[key]) };
  }
  for (const [key, text] of Object.entries(texts)) {
    content = { ...(content as object), [key]: JSON.parse(text) };
  }
  return content;
}
