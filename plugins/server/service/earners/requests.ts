/** What earners have asked for and no admin has yet decided. It stays out of git, and goes once it is decided. */
import { randomUUID } from 'node:crypto';
import { LINK_LIFE_MS } from '../links.ts';
import { Refusal } from '../refusal.ts';
import type { Service } from '../service.ts';
import { every } from '../timers.ts';
import type { Scope } from './scope.ts';

export const kinds = ['name', 'email', 'note', 'erasure'] as const;
export type Kind = (typeof kinds)[number];

export interface Asked extends Scope {
  kind: Kind;
  /** The one that they signed in with. */
  email: string;
  earner: string;
  /** The right name, the new email address, or the note. */
  text: string;
  language: string;
}

export interface Request extends Asked {
  id: string;
  /** In milliseconds. */
  asked: number;
  /** A new email address whose link has not been opened. No admin sees the request until then. */
  unproved: 0 | 1;
}

export interface Requests {
  /** It replaces an earlier one of the same kind about the same awards, unless that is a note. */
  add: (asked: Asked) => string;
  /** False where it was withdrawn or replaced meanwhile. */
  prove: (id: string) => boolean;
  find: (id: string) => Request | undefined;
  of: (earner: string) => Request[];
  /** Oldest first. */
  waiting: () => Request[];
  remove: (id: string) => void;
  /** Gives the request to one caller at a time. Undefined where it has gone, or someone else has it in hand. */
  hold: <T>(id: string, work: (request: Request) => T | Promise<T>) => Promise<T | undefined>;
}

export const MOST_OPEN = 5;
const SWEEP_MS = 60_000;

export function openRequests(service: Service): Requests {
  const { database, home } = service;
  database.migrate('requests', [
    `CREATE TABLE requests (
       id TEXT PRIMARY KEY, kind TEXT NOT NULL, email TEXT NOT NULL, earner TEXT NOT NULL, award TEXT, person TEXT,
       text TEXT NOT NULL, language TEXT NOT NULL, asked INTEGER NOT NULL, unproved INTEGER NOT NULL)`,
  ]);
  const held = new Set<string>();
  const LAPSED = '(unproved AND asked <= ?)';
  const oldestLink = (): number => home.now().getTime() - LINK_LIFE_MS;
  const select = (where: string, ...values: string[]): Request[] =>
    database.all(
      `SELECT * FROM requests WHERE NOT ${LAPSED} AND ${where} ORDER BY asked, rowid`,
      ...[oldestLink(), ...values],
    );
  const find = (id: string): Request | undefined => select('id = ?', id)[0];
  const of = (earner: string): Request[] => select('earner = ?', earner);
  const remove = (id: string): void => void database.run('DELETE FROM requests WHERE id = ?', id);

  every(service, SWEEP_MS, 'the sweep of unproved requests', () =>
    database.run(`DELETE FROM requests WHERE ${LAPSED}`, oldestLink()),
  );

  function add({ kind, email, earner, award, person, text, language }: Asked): string {
    const isReplaced = (old: Request): boolean =>
      old.kind === kind &&
      old.award === award &&
      old.person === person &&
      (kind !== 'note' || old.text === text);
    for (const { id } of of(earner).filter(isReplaced)) remove(id);
    // Other requests must never stand in the way of asking to be erased.
    const isWholeErasure = kind === 'erasure' && award === null && person === null;
    if (!isWholeErasure && of(earner).length >= MOST_OPEN) throw new Refusal(409, 'many-requests');
    const id = randomUUID();
    database.run(
      'INSERT INTO requests VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)',
      ...[id, kind, email, earner, award, person, text, language],
      ...[home.now().getTime(), Number(kind === 'email')],
    );
    return id;
  }

  return {
    find,
    of,
    remove,
    add: (asked) => database.transaction(() => add(asked)),
    prove: (id) => database.run('UPDATE requests SET unproved = 0 WHERE id = ?', id) === 1,
    waiting: () => select('NOT unproved'),
    async hold(id, work) {
      const request = find(id);
      if (!request || held.has(id)) return undefined;
      held.add(id);
      try {
        return await work(request);
      } finally {
        held.delete(id);
      }
    },
  };
}
