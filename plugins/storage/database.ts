/** The service's SQLite file. It holds only what is under way or must stay out of git, so losing it loses no award. */
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'libsql';
import { refusal } from './problems.ts';
import { stateFolder } from './state-folder.ts';

export type SqlValue = string | number | Buffer | null | undefined;

export const SERVICE_FOLDER = 'service';
const NAME = 'service.db';

/**
 * A row about a person has their key in a column `earner`, and one about an award has its id in a column `award`.
 * Erasure finds rows by those two names, so that no table can be forgotten.
 */
export class Database {
  readonly #sqlite: Sqlite.Database;

  constructor(root: string) {
    const folder = stateFolder(root, SERVICE_FOLDER);
    chmodSync(folder, 0o700);
    this.#sqlite = new Sqlite(join(folder, NAME));
    this.#sqlite.exec(`
      PRAGMA busy_timeout = 5000; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL;
      PRAGMA secure_delete = ON; PRAGMA foreign_keys = ON;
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
    return this.#sqlite.prepare(sql).all(values.map((value) => value ?? null)) as Row[];
  }

  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- only the query knows its row
  get<Row>(sql: string, ...values: SqlValue[]): Row | undefined {
    return this.all<Row>(sql, ...values)[0];
  }

  /** Returns how many rows it changed. */
  run(sql: string, ...values: SqlValue[]): number {
    return this.#sqlite.prepare(sql).run(values.map((value) => value ?? null)).changes;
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

  close(): void {
    this.#sqlite.close();
  }

  #isInTransaction(): boolean {
    return this.#sqlite.inTransaction;
  }
}

const newerDatabase = (): Error =>
  refusal({
    code: 'newer-database',
    file: `.badgewright/${SERVICE_FOLDER}/${NAME}`,
    message: 'A newer version of Badgewright has used this database.',
    remedy: 'Run that version again, or restore the backup from before the upgrade.',
  });
