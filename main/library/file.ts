/** Library files on disk: making, checking, locking and copying them. */
import { statSync } from 'node:fs';
import { access, constants, open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { DAMAGED, Database, LibraryError } from './database';
import { APPLICATION_ID, migrate, MIGRATIONS, schemaVersion } from './schema';

export const LIBRARY_EXTENSION = 'costshare';

export const backupPath = (path: string) => `${path}.backup`;

const changedAt = (path: string) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

export const isNewerThanBackup = (path: string) => changedAt(path) > changedAt(backupPath(path));

/** Makes a file under another name first, so that the path never holds half of one. */
async function replaceFile(path: string, make: (draft: string) => Promise<void>): Promise<void> {
  const draft = `${path}.draft`;
  const tidy = () => rm(draft, { force: true }).catch(() => {});
  try {
    await tidy();
    await make(draft);
    const handle = await open(draft, 'r+');
    await handle.sync().finally(() => handle.close());
    // SQLite would replay the journal of an earlier file into the new one.
    await rm(`${path}-journal`, { force: true });
    await rename(draft, path);
  } finally {
    await tidy();
  }
}

export function createLibraryFile(path: string): Promise<void> {
  return replaceFile(path, async (draft) => {
    const database = await Database.open(draft, { create: true });
    await migrate(database).finally(() => database.close());
  });
}

export function copyLibrary(database: Database, path: string): Promise<void> {
  return database.inTurn(() => replaceFile(path, (draft) => database.run('VACUUM INTO ?', draft)));
}

async function checkContents(database: Database): Promise<void> {
  if ((await database.value('PRAGMA application_id')) !== APPLICATION_ID) {
    throw new LibraryError(DAMAGED);
  }
  if ((await schemaVersion(database)) > MIGRATIONS.length) {
    throw new LibraryError('The library was saved by a newer version of Costshare.');
  }
  if ((await database.value('PRAGMA quick_check(1)')) !== 'ok') throw new LibraryError(DAMAGED);
}

async function checkWritable(path: string): Promise<void> {
  try {
    for (const each of [path, dirname(path)]) await access(each, constants.W_OK);
  } catch {
    throw new LibraryError('The library or its folder is read-only.');
  }
}

/** Opens a library and locks it until it is closed. A file that is refused is not written to. */
export async function openLibraryFile(path: string): Promise<Database> {
  const database = await Database.open(path);
  try {
    await database.script(
      'PRAGMA locking_mode = EXCLUSIVE; PRAGMA trusted_schema = OFF; PRAGMA foreign_keys = ON',
    );
    await checkContents(database);
    await checkWritable(path);
    await database.script('PRAGMA synchronous = FULL');
    if ((await schemaVersion(database)) < MIGRATIONS.length) {
      await copyLibrary(database, backupPath(path));
    }
    await migrate(database);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}

/** Makes a new library from the backup of another, and leaves both of those as they are. */
export async function restoreBackup(original: string, path: string): Promise<void> {
  const backup = await Database.open(backupPath(original));
  try {
    await checkContents(backup);
    await copyLibrary(backup, path);
  } finally {
    await backup.close();
  }
}
