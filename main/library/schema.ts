import type { Database } from './database';

/** "CSHR", in the header of every library file. */
export const APPLICATION_ID = 0x43534852;

/**
 * Step k turns a library of version k into one of version k + 1. Released steps never change.
 * Times are milliseconds since 1970. A scenario's newest version is its present state.
 */
export const MIGRATIONS: readonly string[] = [
  `
  PRAGMA application_id = ${APPLICATION_ID};

  CREATE TABLE projects (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    binned INTEGER
  ) STRICT;

  CREATE TABLE scenarios (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    project INTEGER NOT NULL REFERENCES projects ON DELETE CASCADE,
    name TEXT NOT NULL,
    binned INTEGER,
    choice TEXT NOT NULL,    -- JSON: the rule and the method
    result TEXT              -- JSON: the solution for that choice and the newest version
  ) STRICT;

  CREATE TABLE versions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    scenario INTEGER NOT NULL REFERENCES scenarios ON DELETE CASCADE,
    saved INTEGER NOT NULL,
    label TEXT NOT NULL,     -- the last edit that went into it
    pinned INTEGER NOT NULL, -- 1 if it is never to be thinned out
    kind TEXT NOT NULL,
    words TEXT NOT NULL,     -- notes and names, for searching
    proposals TEXT NOT NULL  -- JSON: the proposed splits
  ) STRICT;

  -- The texts of packed games, each stored once under its SHA-256.
  CREATE TABLE texts (hash TEXT PRIMARY KEY, text TEXT NOT NULL) STRICT;

  CREATE TABLE version_texts (
    version INTEGER NOT NULL REFERENCES versions ON DELETE CASCADE,
    position INTEGER NOT NULL,
    hash TEXT NOT NULL REFERENCES texts,
    PRIMARY KEY (version, position)
  ) STRICT, WITHOUT ROWID;

  CREATE INDEX scenarios_by_project ON scenarios (project);
  CREATE INDEX versions_by_scenario ON versions (scenario);
  CREATE INDEX version_texts_by_hash ON version_texts (hash);

  CREATE TRIGGER drop_unused_text AFTER DELETE ON version_texts
  WHEN NOT EXISTS (SELECT 1 FROM version_texts WHERE hash = old.hash)
  BEGIN DELETE FROM texts WHERE hash = old.hash; END;
  `,
];

export const schemaVersion = async (database: Database) =>
  (await database.value<number>('PRAGMA user_version'))!;

/** Brings a library up to date in one transaction, so that a failure leaves it as it was. */
export function migrate(database: Database, migrations = MIGRATIONS): Promise<void> {
  return database.transaction(async () => {
    const steps = migrations.slice(await schemaVersion(database));
    if (steps.length === 0) return;
    for (const step of steps) await database.script(step);
    await database.script(`PRAGMA user_version = ${migrations.length}`);
  });
}
