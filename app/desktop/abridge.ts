/**
 * Sends a large game to the main process without the texts that it has just been sent.
 *
 * One edit is followed by several calls with nearly the same game, and copying all its megabytes
 * each time would stall the window. Both ends remember the texts of the last large game. Texts go
 * by ids that are never used again, so ends that fall out of step give an error, not a wrong game.
 */
import type { PackedGame } from './packed-game';

type Abridged = { id: string; text?: string }[];

/** The keys that lead to the packed games in a request. */
const ROUTE = ['game', 'input', 'games', 'file', 'otherFile'];

function changeLargeGames<Game>(value: unknown, change: (game: Game) => unknown): unknown {
  if (Array.isArray(value)) return value.length > 1 ? change(value as Game) : value;
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).map(([key, inner]) => [
    key,
    ROUTE.includes(key) ? changeLargeGames(inner, change) : inner,
  ]);
  return Object.fromEntries(entries);
}

/** The window's end. Requests must be sent in the order in which they pass through it. */
export function createAbridger(): (request: unknown) => unknown {
  let last: Required<Abridged[number]>[] = [];
  return (request) =>
    changeLargeGames(request, (game: PackedGame): Abridged => {
      const known = last;
      last = game.map((text, i) =>
        text === known[i]?.text ? known[i] : { id: crypto.randomUUID(), text },
      );
      return last.map((entry, i) => (entry === known[i] ? { id: entry.id } : entry));
    });
}

/** The main process's end. A text that it does not know stays out, which no schema accepts. */
export function createCompleter(): (request: unknown) => unknown {
  let last = new Map<string, string | undefined>();
  return (request) =>
    changeLargeGames(request, (game: Abridged) => {
      const known = last;
      last = new Map(game.map(({ id, text }) => [id, text ?? known.get(id)]));
      return game.map(({ id }) => last.get(id));
    });
}
