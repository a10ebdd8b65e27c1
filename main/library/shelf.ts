/** Which library is open, and what becomes of one that cannot be opened. */
import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import { toFailure } from '../../app/desktop/failure';
import { LibraryError } from './database';
import { backupPath, createLibraryFile, restoreBackup } from './file';
import { Library } from './library';

const BACKUP_MILLISECONDS = 10 * 60_000;

export interface Refusal {
  path: string;
  reason: string;
  hasBackup: boolean;
}

export interface ShelfState {
  open: { name: string; path: string } | null;
  /** Why the last attempt to open a library failed. The one before it then stays open. */
  refusal: Refusal | null;
}

export class Shelf {
  private current: Library | null = null;
  private refusal: Refusal | null = null;

  constructor(private readonly onOpen: (path: string) => void) {
    setInterval(() => this.backUp(), BACKUP_MILLISECONDS).unref();
  }

  get state(): ShelfState {
    const path = this.current?.path;
    return { open: path ? { name: parse(path).name, path } : null, refusal: this.refusal };
  }

  get library(): Library {
    if (!this.current) throw new LibraryError('No library is open.');
    return this.current;
  }

  /** `prepare` makes the file first. */
  async open(path: string, prepare?: () => Promise<void>): Promise<void> {
    this.refusal = null;
    if (path === this.current?.path && !prepare) return;
    try {
      await prepare?.();
      const library = await Library.open(path);
      await this.close();
      this.current = library;
      this.onOpen(path);
    } catch (error) {
      const hasBackup = existsSync(backupPath(path));
      this.refusal = { path, reason: toFailure(error).message, hasBackup };
    }
  }

  create(path: string): Promise<void> {
    return this.openNew(path, () => createLibraryFile(path));
  }

  /** Opens a copy, at `path`, of the backup of the library that was refused. */
  recover(path: string): Promise<void> {
    const original = this.refusal?.path;
    if (!original) throw new LibraryError('There is no library to recover.');
    return this.openNew(path, () => restoreBackup(original, path));
  }

  async close(): Promise<void> {
    await this.backUp();
    await this.current?.close();
    this.current = null;
  }

  /** A whole library is too much to lose to one careless click in a dialog. */
  private openNew(path: string, make: () => Promise<void>): Promise<void> {
    if (existsSync(path)) {
      throw new LibraryError('A new library never replaces a file. Choose another name.');
    }
    return this.open(path, make);
  }

  /** If this fails, the last backup stays, and the autosave reports the state of the disk. */
  private async backUp(): Promise<void> {
    await this.current?.backUp().catch(() => {});
  }
}
