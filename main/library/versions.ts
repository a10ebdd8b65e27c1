/** The versions of a scenario. These functions run inside their caller's turn or transaction. */
import { createHash } from 'node:crypto';
import { outlineOf } from '../../app/desktop/packed-game';
import { playerName, type GameFile } from '../../app/game/file';
import { DAMAGED, LibraryError, type Database } from './database';
import type { Content, VersionEntry } from './records';

/** Of the versions that are not pinned, a scenario keeps this many. */
const KEPT_VERSIONS = 100;

const hashOf = (text: string) => createHash('sha256').update(text).digest('hex');

function searchWords({ notes, citation, players }: GameFile): string {
  const names = Array.isArray(players) ? players.filter(Boolean).map(playerName) : [];
  return [notes, citation, ...names].filter((text) => typeof text === 'string').join(' ');
}

export function listVersions(database: Database, scenario: number): Promise<VersionEntry[]> {
  return database.all(
    'SELECT id, saved, label, pinned FROM versions WHERE scenario = ? ORDER BY id DESC',
    scenario,
  );
}

export async function addVersion(
  database: Database,
  scenario: number,
  { game, proposals }: Content,
  { saved, label, pinned }: Omit<VersionEntry, 'id'>,
): Promise<number> {
  const outline = outlineOf(game);
  const version = (await database.value<number>(
    `INSERT INTO versions (scenario, saved, label, pinned, kind, words, proposals)
     VALUES (?, ?, ?, ?, ?, ?, ?) RETURNING id`,
    ...[scenario, saved, label, pinned, outline.kind, searchWords(outline)],
    JSON.stringify(proposals),
  ))!;
  for (const [position, text] of game.entries()) {
    const hash = hashOf(text);
    await database.run('INSERT OR IGNORE INTO texts VALUES (?, ?)', hash, text);
    await database.run('INSERT INTO version_texts VALUES (?, ?, ?)', version, position, hash);
  }
  await database.run(
    `DELETE FROM versions WHERE id IN (
       SELECT id FROM versions WHERE scenario = ? AND NOT pinned ORDER BY id DESC LIMIT -1 OFFSET ?)`,
    scenario,
    KEPT_VERSIONS,
  );
  return version;
}

export async function readVersion(database: Database, version: number): Promise<Content> {
  const proposals = await database.value<string>(
    'SELECT proposals FROM versions WHERE id = ?',
    version,
  );
  if (proposals === undefined) throw new LibraryError('That version is no longer in the library.');
  const rows = await database.all<{ hash: string; text: string }>(
    'SELECT hash, text FROM version_texts JOIN texts USING (hash) WHERE version = ? ORDER BY position',
    version,
  );
  // SQLite checks the structure of its file, but would not notice a changed digit.
  if (rows.some(({ hash, text }) => hashOf(text) !== hash)) throw new LibraryError(DAMAGED);
  return { game: rows.map(({ text }) => text), proposals: JSON.parse(proposals) };
}
