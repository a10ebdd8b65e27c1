import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { packGame, unpackGame } from '../../../app/desktop/packed-game';
import { Database } from '../../../main/library/database';
import { createLibraryFile } from '../../../main/library/file';
import { Library } from '../../../main/library/library';

export const CHOICE = { rule: 'nucleolus', method: 'auto' };

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'costshare-library-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A game that is told from others by its estate. */
export const estateOf = (estate, more = {}) => ({
  format: 'costshare/1',
  kind: 'bankruptcy',
  estate,
  players: [{ name: 'Ash', claim: 900 }],
  ...more,
});

export async function scenarioOf(file, more = {}) {
  return { game: await packGame(file), proposals: [], choice: CHOICE, result: null, ...more };
}

/** The path of a closed library whose scenario 1 has an estate of 0. */
export async function libraryFile() {
  const path = join(scratchFolder(), 'Test.costshare');
  await createLibraryFile(path);
  const library = await Library.open(path);
  await library.addScenario('Estate', 'Base case', await scenarioOf(estateOf(0)));
  await library.backUp();
  await library.close();
  return path;
}

export const gameIn = async (library, scenario = 1) =>
  unpackGame((await library.readScenario(scenario)).game);

/** Runs one statement on a closed library, behind the back of the library's code. */
export async function query(path, sql) {
  const database = await Database.open(path);
  return database.value(sql).finally(() => database.close());
}
