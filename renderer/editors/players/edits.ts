/** Adding, renaming and removing players in a game of any kind, wherever the file names them. */
import { InputError, quote } from '../../../app/errors';
import { playerName, type GameFile, type PlayerEntry } from '../../../app/game/file';
import { graphOf, isGraphFile, networkPlayers, positionsOf } from '../graph/graph';
import { withPlayersAdded, withPlayersRemoved } from '../table/edits';

export const playersOf = (file: GameFile): readonly PlayerEntry[] =>
  file.kind === 'network' ? networkPlayers(file) : file.players;

/** Each kind types its own attributes; editors fill them in by key, and `buildGame` checks them. */
export const withPlayers = <File extends GameFile>(
  file: File,
  players: readonly PlayerEntry[],
): File => ({ ...file, players });

const BLANK_ATTRIBUTES: Partial<Record<GameFile['kind'], object>> = {
  facilities: { demand: '' },
  airport: { cost: '' },
  bankruptcy: { claim: '' },
  voting: { weight: '' },
  assignment: { side: 'buyer' },
};

function requireDistinct(names: Iterable<string>): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (name.trim() === '') throw new InputError('A name cannot be blank.');
    if (seen.has(name)) throw new InputError(`The name ${quote(name)} is taken.`);
    seen.add(name);
  }
}

/** In a network, the name of a junction makes that junction a player. */
export function addPlayers<File extends GameFile>(file: File, names: readonly string[]): File {
  if (names.length === 0) return file;
  const players = playersOf(file);
  const source = file.kind === 'network' ? [file.source] : [];
  requireDistinct([...source, ...players.map(playerName), ...names]);
  if (file.kind === 'table') return { ...file, ...withPlayersAdded(file, names) };
  const attributes = BLANK_ATTRIBUTES[file.kind];
  const added = names.map((name) => (attributes ? { name, ...attributes } : name));
  return withPlayers(file, [...players, ...added]);
}

/** Renames all at once, so two may swap names. It also renames the source and junctions. */
export function rename<File extends GameFile>(
  file: File,
  renamed: ReadonlyMap<string, string>,
): File {
  if (renamed.size === 0) return file;
  const to = (name: string) => renamed.get(name) ?? name;
  const inKeys = <Row extends object>(row: Row, ...keys: (keyof Row)[]): Row =>
    keys.reduce((changed, key) => {
      const value = row[key] as string | string[] | undefined;
      if (![value ?? []].flat().some((name) => renamed.has(name))) return changed;
      return { ...changed, [key]: typeof value === 'string' ? to(value) : value!.map(to) };
    }, row);
  const names = isGraphFile(file) ? graphOf(file).names : playersOf(file).map(playerName);
  requireDistinct(names.map(to));

  const next: GameFile = { ...file };
  if (next.players) {
    next.players = next.players.map((entry) =>
      typeof entry === 'string' ? to(entry) : inKeys(entry, 'name'),
    );
  }
  if (next.kind === 'table' && next.coalitions) {
    next.coalitions = next.coalitions.map((row) => inKeys(row, 'members'));
  } else if (next.kind === 'facilities') {
    next.facilities = next.facilities.map((facility) => inKeys(facility, 'users'));
  } else if (next.kind === 'network') {
    next.source = to(next.source);
    next.edges = next.edges.map((edge) => inKeys(edge, 'from', 'to'));
  } else if (next.kind === 'assignment' || next.kind === 'matching') {
    next.pairs = next.pairs.map((pair) => inKeys(pair, 'from', 'to'));
  }
  if (isGraphFile(next) && next.positions) {
    next.positions = positionsOf(next).map((position) => inKeys(position, 'node'));
  }
  return next as File;
}

/** Their groups and pairs go with them. In a network they stay behind as junctions. */
export function removePlayers<File extends GameFile>(file: File, names: readonly string[]): File {
  const gone = new Set(names);
  const stays = (name: string) => !gone.has(name);
  if (file.kind === 'table') return { ...file, ...withPlayersRemoved(file, gone) };
  const next: GameFile = withPlayers(
    file,
    playersOf(file).filter((entry) => stays(playerName(entry))),
  );
  if (next.kind === 'facilities') {
    // A facility that loses its last user goes too: with no list it would be everyone's.
    next.facilities = next.facilities.flatMap((facility) => {
      if (!facility.users || facility.users.every(stays)) return facility;
      const users = facility.users.filter(stays);
      return users.length > 0 ? { ...facility, users } : [];
    });
  } else if (next.kind === 'assignment' || next.kind === 'matching') {
    next.pairs = next.pairs.filter(({ from, to }) => stays(from) && stays(to));
    if (next.positions) next.positions = positionsOf(next).filter(({ node }) => stays(node));
  }
  return next as File;
}

export function removeAttribute<File extends GameFile>(file: File, key: string): File {
  const players = playersOf(file).map((entry) => {
    if (typeof entry === 'string' || !Object.hasOwn(entry, key)) return entry;
    const rest = { ...entry };
    delete rest[key];
    return rest;
  });
  return withPlayers(file, players);
}
