/** The service's SQLite file. It holds only what is under way or must stay out of git, so losing it loses no award. */
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'libsql';
import { refusal } from './problems.ts';
import { DATABASE_FILE, SERVICE_FOLDER, stateFolder } from './state-folder.ts';

export type SqlValue = string | number | Buffer | null | undefined;

export { SERVICE_FOLDER };

const MOST_STATEMENTS = 500;

/** Whom and what an erasure is about: earners' keys, and the ids of awards and applications. */
export type Erased = Record<'earner' | 'award', string[]>;

/**
 * A row about a person has their key in a column `earner`, and one about an award has its id in a column `award`.
 * Erasure finds rows by those two names, so that no table can be forgotten.
 */
export class Database {
  readonly #sqlite: Sqlite.Database;
  readonly #statements = new Map<string, Sqlite.Statement>();

  constructor(root: string) {
    const folder = stateFolder(root, SERVICE_FOLDER);
    chmodSync(folder, 0o700);
    this.#sqlite = new Sqlite(join(root, DATABASE_FILE));
    this.#sqlite.exec(`
      PRAGMA busy_timeout = 5000; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;
      PRAGMA secure_delete = ON; PRAGMA foreign_keys = ON; PRAGMA temp_store = MEMORY;
      CREATE TABLE IF NOT EXISTS migrations (topic TEXT PRIMARY KEY, steps INTEGER NOT NULL)`);
  }

  /** Runs those of a topic's steps that this file has not seen. A released step is never changed: add another. */
  migrate(topic: string, steps: string[]): void {
    this.transaction(() => {
      const done = this.get<{ steps: number }>('SELECT steps FROM migrations WHERE topic = ?', topic)?.steps;
      if (done === steps.length) return;
      if (done !== undefined && done > steps.length) throw newerDatabase();
      for (const step of steps.slice(done)) this.#sqlite.exec(step);
      this.run('REPLACE INTO migrations VALUES (?, ?)', topic, steps.length);
    });
  }

  all<Row>(sql: string, ...values: SqlValue[]): Row[] {
    return this.#using(sql, (statement) => statement.all(values.map((value) => value ?? null)) as Row[]);
  }

  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- only the query knows its row
  get<Row>(sql: string, ...values: SqlValue[]): Row | undefined {
    // libsql's `get` is several times quicker than its `all`, but does not run a change to its end.
    if (!sql.startsWith('SELECT')) return this.all<Row>(sql, ...values)[0];
    const row = this.#using(sql, (statement) => statement.get(values.map((value) => value ?? null)));
    if (row) Reflect.deleteProperty(row, '_metadata');
    return row as Row | undefined;
  }

  /** Returns how many rows it changed. */
  run(sql: string, ...values: SqlValue[]): number {
    return this.#using(sql, (statement) => statement.run(values.map((value) => value ?? null)).changes);
  }

  /** `work` must not wait for anything. One within another joins it. */
  transaction<T>(work: () => T): T {
    if (this.#isInTransaction()) return work();
    this.#sqlite.exec('BEGIN IMMEDIATE');
    try {
      const result = work();
      this.#sqlite.exec('COMMIT');
      return result;
    } catch (error) {
      // On a full disk, SQLite has rolled back by itself.
      if (this.#isInTransaction()) this.#sqlite.exec('ROLLBACK');
      throw error;
    }
  }

  /**
   * A transaction that does not wait for the disk, for what a person can simply ask for again. It outlasts a kill,
   * and a power cut once any other has followed it.
   */
  quickTransaction<T>(work: () => T): T {
    if (this.#isInTransaction()) return work();
    this.#sqlite.exec('PRAGMA synchronous = NORMAL');
    try {
      return this.transaction(work);
    } finally {
      this.#sqlite.exec('PRAGMA synchronous = FULL');
    }
  }

  /** How many rows `erase` would delete. */
  countRowsOf(erased: Erased): number {
    const counts = this.#rowsOf(erased).map(
      ([rows, keys]) => this.get<{ count: number }>(`SELECT count(*) AS count ${rows}`, keys)?.count ?? 0,
    );
    return counts.reduce((sum, count) => sum + count, 0);
  }

  /** Deletes their rows from every table, and scrubs the files. Not within a transaction. */
  erase(erased: Erased): void {
    this.transaction(() => {
      this.#sqlite.exec('PRAGMA defer_foreign_keys = ON');
      for (const [rows, keys] of this.#rowsOf(erased)) this.run(`DELETE ${rows}`, keys);
    });
    // Even with `secure_delete`, a page keeps copies of rows that were moved, and the log keeps whole pages.
    this.#sqlite.exec('VACUUM');
    if (this.get<{ busy: number }>('PRAGMA wal_checkpoint(TRUNCATE)')?.busy) throw busyDatabase();
  }

  /** Changes whenever another process has written to the file. */
  othersWrites(): number | undefined {
    return this.get<{ data_version: number }>('PRAGMA data_version')?.data_version;
  }

  close(): void {
    this.#statements.clear();
    this.#sqlite.close();
  }

  /** Preparing costs more than most statements do. One that has failed is not kept. */
  #using<T>(sql: string, use: (statement: Sqlite.Statement) => T): T {
    const statement = this.#statements.get(sql) ?? this.#sqlite.prepare(sql);
    this.#statements.delete(sql);
    const result = use(statement);
    if (this.#statements.size < MOST_STATEMENTS) this.#statements.set(sql, statement);
    return result;
  }

  /** For each column of the schema that can name them: the end of a statement, and its one value. */
  #rowsOf(erased: Erased): [string, string][] {
    return this.all<{ owner: string; name: keyof Erased }>(
      `SELECT t.name AS owner, lower(c.name) AS name FROM sqlite_schema AS t, pragma_table_xinfo(t.name) AS c
       WHERE t.type = 'table' AND lower(c.name) IN ('earner', 'award')`,
    ).map(({ owner, name }) => [
      `FROM "${owner}" WHERE ${name} IN (SELECT value FROM json_each(?))`,
      JSON.stringify(erased[name]),
    ]);
  }

  #isInTransaction(): boolean {
    return this.#sqlite.inTransaction;
  }
}

const busyDatabase = (): Error =>
  refusal({
    code: 'busy-database',
    file: DATABASE_FILE,
    message: "Another program is reading the service's database, so its log still holds what was deleted.",
    remedy: 'Let that program end, such as a backup, and erase again.',
  });

const newerDatabase = (): Error =>
  refusal({
    code: 'newer-database',
    file: DATABASE_FILE,
    message: 'A newer version of Badgewright has used this database.',
    remedy: 'Run that version again, or restore the backup from before the upgrade.',
  });
