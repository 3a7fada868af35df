/** The jobs, and what a push was meant to confirm. That is written first, since its answer may never come. */
import type { BookChange } from '../../../issuing/index.ts';
import type { Ground } from '../service.ts';
import type { Verdict } from './contract.ts';

export interface JobKey {
  kind: string;
  id: string;
}

/** `verdict` is JSON. */
export type Ending = JobKey & { verdict: string; earner?: string | null };
export type WaitingJob = JobKey & { input: string; earner: string | null };

export interface Attempt {
  batch: string;
  /** The commit that it builds on. Once the branch has left that, it cannot arrive any more. */
  base: string;
}

export interface Effects {
  endings: Ending[];
  addresses: BookChange[];
}

/** The kind of an `edit` with an id. Its row is made when it ends. */
export const EDIT = 'edit';
const DAY_MS = 86_400_000;

const STEPS = [
  `CREATE TABLE jobs (kind TEXT NOT NULL, id TEXT NOT NULL, input TEXT, verdict TEXT, ended INTEGER, earner TEXT, PRIMARY KEY (kind, id));
   CREATE INDEX jobs_ended ON jobs (ended);
   CREATE TABLE attempts (batch TEXT PRIMARY KEY, base TEXT NOT NULL, made INTEGER NOT NULL);
   CREATE TABLE attempt_endings (batch TEXT NOT NULL REFERENCES attempts ON DELETE CASCADE, kind TEXT NOT NULL, id TEXT NOT NULL, verdict TEXT NOT NULL, earner TEXT);
   CREATE TABLE attempt_addresses (batch TEXT NOT NULL REFERENCES attempts ON DELETE CASCADE, award TEXT NOT NULL, email TEXT);
   CREATE TABLE marks (name TEXT PRIMARY KEY, at TEXT NOT NULL)`,
];

/** JSON has no `undefined`, which a result may be. */
export const parseVerdict = <Result>(text: string): Verdict<Result> => {
  const stored = JSON.parse(text) as Verdict<Result>;
  return 'problems' in stored ? stored : { result: stored.result };
};

export type Records = ReturnType<typeof openRecords>;

// eslint-disable-next-line @typescript-eslint/explicit-module-boundary-types -- `Records` is taken from it
export function openRecords({ database, home }: Ground) {
  database.migrate('queue', STEPS);
  const now = (): number => home.now().getTime();
  return {
    add({ kind, id }: JobKey, input: string, earner?: string): void {
      database.run(
        'INSERT OR IGNORE INTO jobs (kind, id, input, earner) VALUES (?, ?, ?, ?)',
        kind,
        id,
        input,
        earner,
      );
    },

    find<Result>({ kind, id }: JobKey): Verdict<Result> | 'waiting' | undefined {
      const row = database.get<{ verdict: string | null }>(
        'SELECT verdict FROM jobs WHERE kind = ? AND id = ?',
        kind,
        id,
      );
      return row && (row.verdict === null ? 'waiting' : parseVerdict(row.verdict));
    },

    waiting: (kinds: string[]): WaitingJob[] =>
      database.all(
        'SELECT kind, id, input, earner FROM jobs WHERE ended IS NULL AND kind IN (SELECT value FROM json_each(?)) ORDER BY rowid',
        JSON.stringify(kinds),
      ),

    /** Gives the job's input, unless it has ended before or was erased. */
    end({ kind, id, verdict, earner }: Ending): string | undefined {
      if (kind === EDIT) {
        database.run(
          'INSERT OR IGNORE INTO jobs VALUES (?, ?, NULL, ?, ?, ?)',
          kind,
          id,
          verdict,
          now(),
          earner,
        );
        return undefined;
      }
      const which = 'WHERE kind = ? AND id = ? AND ended IS NULL';
      const input = database.get<{ input: string }>(`SELECT input FROM jobs ${which}`, kind, id)?.input;
      database.run(`UPDATE jobs SET input = NULL, verdict = ?, ended = ? ${which}`, verdict, now(), kind, id);
      return input;
    },

    noteAttempt({ batch, base }: Attempt, { endings, addresses }: Effects): void {
      database.transaction(() => {
        database.run('INSERT INTO attempts VALUES (?, ?, ?)', batch, base, now());
        for (const { kind, id, verdict, earner } of endings)
          database.run(
            'INSERT INTO attempt_endings VALUES (?, ?, ?, ?, ?)',
            batch,
            kind,
            id,
            verdict,
            earner,
          );
        for (const { id, email } of addresses)
          database.run('INSERT INTO attempt_addresses VALUES (?, ?, ?)', batch, id, email);
      });
    },

    attempts: (): Attempt[] => database.all('SELECT batch, base FROM attempts ORDER BY rowid'),

    effectsOf: (batch: string): Effects => ({
      endings: database.all(
        'SELECT kind, id, verdict, earner FROM attempt_endings WHERE batch = ? ORDER BY rowid',
        batch,
      ),
      addresses: database.all(
        'SELECT award AS id, email FROM attempt_addresses WHERE batch = ? ORDER BY rowid',
        batch,
      ),
    }),

    dropAttempt(batch: string): void {
      database.run('DELETE FROM attempts WHERE batch = ?', batch);
    },

    /** The last commit that readers were `shown`, or that all listeners have `heard` of. */
    markOf: (name: 'shown' | 'heard'): string | undefined =>
      database.get<{ at: string }>('SELECT at FROM marks WHERE name = ?', name)?.at,

    mark(name: 'shown' | 'heard', commit: string): void {
      database.run(
        'INSERT INTO marks VALUES (?, ?) ON CONFLICT DO UPDATE SET at = excluded.at WHERE at != excluded.at',
        name,
        commit,
      );
    },

    /** Call it only when the attempts have just been held against the remote. */
    sweep(): void {
      database.run('DELETE FROM jobs WHERE ended <= ?', now() - DAY_MS);
      database.run('DELETE FROM attempts WHERE made <= ?', now() - DAY_MS);
    },
  };
}
