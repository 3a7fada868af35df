/** Keeps an application's evidence until it is in git. Links and jobs hold only its id, so that they stay small. */
import { randomUUID } from 'node:crypto';
import type { RequestEvidence } from '../../../formats/request.ts';
import { LINK_LIFE_MS } from '../links.ts';
import { Refusal, unavailable } from '../refusal.ts';
import type { Service } from '../service.ts';
import { every } from '../timers.ts';

/** In bytes. A room of 200 with two pictures each fits in a client's share, and no client can take all. */
const ROOM = { byClient: 200_000_000, overall: 500_000_000 };
const MINUTE = 60_000;
/** Longer than the remote should ever be down. */
const CONFIRMED_MS = 30 * 24 * 60 * MINUTE;

export interface EvidenceStore {
  keep: (evidence: RequestEvidence[], from: { earner: string; client: string }) => string;
  /** Empty once it is gone. */
  read: (id: string) => RequestEvidence[];
  confirm: (id: string) => void;
  drop: (id: string) => void;
}

export function openEvidence(service: Service): EvidenceStore {
  const { database, home } = service;
  // The pieces come last, so that reading the other columns never loads them.
  database.migrate('evidence', [
    `CREATE TABLE evidence (id TEXT PRIMARY KEY, earner TEXT NOT NULL, client TEXT, expires INTEGER NOT NULL,
     bytes INTEGER NOT NULL, pieces TEXT NOT NULL)`,
  ]);
  const now = (): number => home.now().getTime();
  const sweep = (): number => database.run('DELETE FROM evidence WHERE expires <= ?', now());
  every(service, MINUTE, 'the sweep of unconfirmed evidence', sweep);

  return {
    keep(evidence, { earner, client }) {
      const [id, pieces] = [randomUUID(), JSON.stringify(evidence)];
      const bytes = Buffer.byteLength(pieces);
      sweep();
      const { own = 0, overall = 0 } =
        database.get<{ own: number; overall: number }>(
          'SELECT TOTAL(bytes) FILTER (WHERE client = ?) AS own, TOTAL(bytes) AS overall FROM evidence',
          client,
        ) ?? {};
      if (own + bytes > ROOM.byClient) throw new Refusal(429, 'too-many', LINK_LIFE_MS / 1000);
      if (overall + bytes > ROOM.overall) throw unavailable();
      // A minute more than its link, which is made after it.
      const expires = now() + LINK_LIFE_MS + MINUTE;
      database.run(
        'INSERT INTO evidence VALUES (?, ?, ?, ?, ?, ?)',
        id,
        earner,
        client,
        expires,
        bytes,
        pieces,
      );
      return id;
    },
    read(id) {
      const row = database.get<{ pieces: string }>('SELECT pieces FROM evidence WHERE id = ?', id);
      return row ? (JSON.parse(row.pieces) as RequestEvidence[]) : [];
    },
    confirm: (id) =>
      void database.run(
        'UPDATE evidence SET client = NULL, expires = ? WHERE id = ?',
        now() + CONFIRMED_MS,
        id,
      ),
    drop: (id) => void database.run('DELETE FROM evidence WHERE id = ?', id),
  };
}
