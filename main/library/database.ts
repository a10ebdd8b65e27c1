/** sqlite3 behind promises, with one piece of work at a time and errors that a user can act on. */
import type sqlite3 from 'sqlite3';
import { CostshareError } from '../../app/errors';

export class LibraryError extends CostshareError {
  override readonly name = 'LibraryError';
}

export const DAMAGED = 'The file is damaged, or is not a Costshare library.';
const LOCKED = 'The library is in use by another program or another copy of Costshare.';

const CAUSES = new Map([
  ['SQLITE_BUSY', LOCKED],
  ['SQLITE_LOCKED', LOCKED],
  ['SQLITE_NOTADB', DAMAGED],
  ['SQLITE_CORRUPT', DAMAGED],
  ['SQLITE_FULL', 'The disk is full.'],
  ['SQLITE_IOERR', 'The disk could not be read or written; it may be full or disconnected.'],
  ['SQLITE_READONLY', 'The library or its folder is read-only, or has been moved.'],
  ['SQLITE_CANTOPEN', 'The file is missing, or its folder cannot be written to.'],
]);

function explained(error: NodeJS.ErrnoException): Error {
  const cause = CAUSES.get(error.code ?? '');
  return cause ? new LibraryError(cause) : error;
}

function promised<T>(start: (done: (error: Error | null, value?: T) => void) => void): Promise<T> {
  return new Promise((resolve, reject) =>
    start((error, value) => (error ? reject(explained(error)) : resolve(value as T))),
  );
}

async function loadDriver(): Promise<typeof sqlite3> {
  try {
    return (await import('sqlite3')).default;
  } catch {
    throw new LibraryError(
      'Libraries need the sqlite3 module, which is not installed. Reinstall Costshare, or run "npm rebuild sqlite3" in its folder.',
    );
  }
}

type Parameter = string | number | null;

export class Database {
  private queue: Promise<unknown> = Promise.resolve();

  private constructor(private readonly handle: sqlite3.Database) {}

  static async open(path: string, { create = false } = {}): Promise<Database> {
    const driver = await loadDriver();
    const mode = driver.OPEN_READWRITE | (create ? driver.OPEN_CREATE : 0);
    let handle: sqlite3.Database | undefined;
    await promised((done) => (handle = new driver.Database(path, mode, done)));
    return new Database(handle!);
  }

  /** Runs statements that take no parameters. */
  script(sql: string): Promise<void> {
    return promised((done) => this.handle.exec(sql, done));
  }

  all<Row>(sql: string, ...parameters: Parameter[]): Promise<Row[]> {
    return promised((done) => this.handle.all(sql, parameters, done));
  }

  async run(sql: string, ...parameters: Parameter[]): Promise<void> {
    await this.all(sql, ...parameters);
  }

  /** The first column of the first row. */
  async value<T>(sql: string, ...parameters: Parameter[]): Promise<T | undefined> {
    const [row] = await this.all<Record<string, T>>(sql, ...parameters);
    return row && Object.values(row)[0];
  }

  /** Runs work after all earlier work, and before any later work. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.queue.then(work);
    this.queue = result.catch(() => {});
    return result;
  }

  /** All of the work reaches the disk before this resolves, or none of it does. */
  transaction<T>(work: () => Promise<T>): Promise<T> {
    return this.inTurn(async () => {
      await this.script('BEGIN EXCLUSIVE');
      try {
        const result = await work();
        await this.script('COMMIT');
        return result;
      } catch (error) {
        // After a full disk, SQLite may already have rolled back by itself.
        await this.script('ROLLBACK').catch(() => {});
        throw error;
      }
    });
  }

  close(): Promise<void> {
    return this.inTurn(() => promised((done) => this.handle.close(done)));
  }
}
