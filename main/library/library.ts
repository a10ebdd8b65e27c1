/** An open library: projects, their scenarios, and the versions of those. */
import { LibraryError, type Database } from './database';
import { backupPath, copyLibrary, isNewerThanBackup, openLibraryFile } from './file';
import type { Answer, Content, Item, ProjectEntry, ScenarioEntry, VersionEntry } from './records';
import { addVersion, listVersions, readVersion } from './versions';

/** A version takes in the edits of this much time. */
const VERSION_MILLISECONDS = 5 * 60_000;

const TABLES = { project: 'projects', scenario: 'scenarios' } as const;

export type Scenario = Content & Answer;

export class Library {
  /** The version that further edits replace. What a library was opened with is never replaced. */
  private draft?: { scenario: number; version: number; began: number };
  private changedSinceBackup: boolean;

  private constructor(
    readonly path: string,
    private readonly database: Database,
    private readonly now: () => number,
  ) {
    // A session that was killed has left changes that the backup lacks.
    this.changedSinceBackup = isNewerThanBackup(path);
  }

  static async open(path: string, now = Date.now): Promise<Library> {
    return new Library(path, await openLibraryFile(path), now);
  }

  /** Every project and scenario, those in the bin included. */
  projects(): Promise<ProjectEntry[]> {
    return this.database.inTurn(async () => {
      const rows = await this.database.all<Omit<ProjectEntry, 'scenarios'>>(
        'SELECT id, name, binned FROM projects ORDER BY id DESC',
      );
      const scenarios = await this.database.all<ScenarioEntry & { project: number }>(
        `SELECT s.id, project, name, binned, kind, saved, words FROM scenarios s
         JOIN versions v ON v.id = (SELECT max(id) FROM versions WHERE scenario = s.id)
         ORDER BY s.id`,
      );
      const byId = new Map<number, ProjectEntry>(
        rows.map((row) => [row.id, { ...row, scenarios: [] }]),
      );
      for (const { project, ...entry } of scenarios) byId.get(project)?.scenarios.push(entry);
      return [...byId.values()];
    });
  }

  /** Adds a scenario to a project, or to a new project of the given name. Gives its id. */
  addScenario(project: number | string, name: string, scenario: Scenario): Promise<number> {
    return this.change(async () => {
      const id = typeof project === 'number' ? project : await this.insertProject(project);
      return this.insertScenario(id, name, scenario);
    });
  }

  readScenario(id: number): Promise<Scenario> {
    return this.database.inTurn(() => this.selectScenario(id));
  }

  /** Stores an edit. The stored result goes with it, since it may no longer be true. */
  async saveContent(scenario: number, content: Content, label: string): Promise<void> {
    this.draft = await this.change(async () => {
      const saved = this.now();
      const { draft } = this;
      const continues = draft?.scenario === scenario && saved - draft.began < VERSION_MILLISECONDS;
      const details = { saved, label, pinned: 0 } as const;
      const version = await addVersion(this.database, scenario, content, details);
      if (continues) await this.database.run('DELETE FROM versions WHERE id = ?', draft.version);
      await this.database.run('UPDATE scenarios SET result = NULL WHERE id = ?', scenario);
      return { scenario, version, began: continues ? draft.began : saved };
    });
  }

  saveAnswer(scenario: number, { choice, result }: Answer): Promise<void> {
    return this.change(() =>
      this.database.run(
        'UPDATE scenarios SET choice = ?, result = ? WHERE id = ?',
        ...[JSON.stringify(choice), result && JSON.stringify(result), scenario],
      ),
    );
  }

  /** Keeps the scenario's present state as a version for good. */
  pinVersion(scenario: number): Promise<void> {
    return this.change(() => {
      this.draft = undefined;
      return this.database.run(
        'UPDATE versions SET pinned = 1 WHERE id = (SELECT max(id) FROM versions WHERE scenario = ?)',
        scenario,
      );
    });
  }

  versions(scenario: number): Promise<VersionEntry[]> {
    return this.database.inTurn(() => listVersions(this.database, scenario));
  }

  readVersion(version: number): Promise<Content> {
    return this.database.inTurn(() => readVersion(this.database, version));
  }

  rename({ type, id }: Item, name: string): Promise<void> {
    const sql = `UPDATE ${TABLES[type]} SET name = ? WHERE id = ?`;
    return this.change(() => this.database.run(sql, name, id));
  }

  /** Copies the present state of each scenario that is not in the bin. */
  duplicateProject(id: number, name: string): Promise<void> {
    return this.change(async () => {
      const project = await this.insertProject(name);
      const scenarios = await this.database.all<{ id: number; name: string }>(
        'SELECT id, name FROM scenarios WHERE project = ? AND binned IS NULL ORDER BY id',
        id,
      );
      for (const each of scenarios) {
        await this.insertScenario(project, each.name, await this.selectScenario(each.id));
      }
    });
  }

  setBinned({ type, id }: Item, binned: boolean): Promise<void> {
    const sql = `UPDATE ${TABLES[type]} SET binned = ? WHERE id = ?`;
    return this.change(() => this.database.run(sql, binned ? this.now() : null, id));
  }

  emptyBin(): Promise<void> {
    return this.change(async () => {
      for (const table of Object.values(TABLES)) {
        await this.database.run(`DELETE FROM ${table} WHERE binned IS NOT NULL`);
      }
    });
  }

  copyTo(path: string): Promise<void> {
    return copyLibrary(this.database, path);
  }

  /** Renews the backup beside the library, if anything has changed. */
  async backUp(): Promise<void> {
    if (!this.changedSinceBackup) return;
    await this.copyTo(backupPath(this.path));
    this.changedSinceBackup = false;
  }

  close(): Promise<void> {
    return this.database.close();
  }

  private change<T>(work: () => Promise<T>): Promise<T> {
    return this.database.transaction(() => {
      this.changedSinceBackup = true;
      return work();
    });
  }

  private async insertProject(name: string): Promise<number> {
    const sql = 'INSERT INTO projects (name) VALUES (?) RETURNING id';
    return (await this.database.value<number>(sql, name))!;
  }

  private async insertScenario(project: number, name: string, scenario: Scenario): Promise<number> {
    const { choice, result } = scenario;
    const id = (await this.database.value<number>(
      'INSERT INTO scenarios (project, name, choice, result) VALUES (?, ?, ?, ?) RETURNING id',
      ...[project, name, JSON.stringify(choice), result && JSON.stringify(result)],
    ))!;
    await addVersion(this.database, id, scenario, {
      saved: this.now(),
      label: 'Created',
      pinned: 1,
    });
    return id;
  }

  private async selectScenario(id: number): Promise<Scenario> {
    const [row] = await this.database.all<{ choice: string; result: string; version: number }>(
      `SELECT choice, coalesce(result, 'null') AS result,
         (SELECT max(id) FROM versions WHERE scenario = s.id) AS version
       FROM scenarios s WHERE id = ?`,
      id,
    );
    if (!row) throw new LibraryError('That scenario is no longer in the library.');
    const content = await readVersion(this.database, row.version);
    return { ...content, choice: JSON.parse(row.choice), result: JSON.parse(row.result) };
  }
}
