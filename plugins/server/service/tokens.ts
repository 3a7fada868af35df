/** Secrets that stand for something for a while: mailed links, sessions, nonces. Only their hashes are stored. */
import { hash, randomBytes } from 'node:crypto';
import type { Ground } from './ground.ts';
import { every } from './timers.ts';

/** Whom or what a token is about, so that an erasure ends it. */
export interface About {
  earner?: string;
  award?: string;
}

export interface TokenKind<Data> {
  issue: (data: Data, about?: About) => string;
  /** As `issue`, under a token that the caller put together from random parts. */
  keep: (token: string, data: Data, about?: About) => void;
  /** Undefined once it is spent or has expired. */
  peek: (token: string | undefined) => Data | undefined;
  /** As `peek`, but only the first caller gets the data. */
  spend: (token: string | undefined) => Data | undefined;
  /** For a nonce that someone else chose: false if it was seen within this kind's time. */
  isFresh: (nonce: string) => boolean;
}

/** A token of one purpose is unknown to every other. */
export type Tokens = <Data>(purpose: string, minutes: number) => TokenKind<Data>;

export const randomToken = (): string => randomBytes(32).toString('base64url');

const SWEEP_MS = 60_000;

export function openTokens(ground: Ground): Tokens {
  const { database, home } = ground;
  database.migrate('tokens', [
    `CREATE TABLE tokens (hash TEXT PRIMARY KEY, expires INTEGER NOT NULL, data TEXT NOT NULL, earner TEXT, award TEXT)`,
  ]);
  const now = (): number => home.now().getTime();
  every(ground, SWEEP_MS, 'the sweep of expired tokens', () =>
    database.run('DELETE FROM tokens WHERE expires <= ?', now()),
  );

  return <Data>(purpose: string, minutes: number): TokenKind<Data> => {
    const hashOf = (token = ''): string => hash('sha256', `${purpose} ${token}`, 'base64url');
    const keep = (token: string, data: unknown, { earner, award }: About = {}): boolean =>
      database.run(
        `INSERT INTO tokens VALUES (?, ?, ?, ?, ?)
         ON CONFLICT DO UPDATE SET expires = excluded.expires WHERE expires <= ?`,
        ...[hashOf(token), now() + minutes * 60_000, JSON.stringify(data), earner, award, now()],
      ) === 1;
    const read = (sql: string) => (token: string | undefined) => {
      const row = token ? database.get<{ data: string }>(sql, hashOf(token), now()) : undefined;
      return row && (JSON.parse(row.data) as Data);
    };
    return {
      issue(data, about) {
        const token = randomToken();
        database.quickTransaction(() => keep(token, data, about));
        return token;
      },
      keep,
      peek: read('SELECT data FROM tokens WHERE hash = ? AND expires > ?'),
      spend: read('DELETE FROM tokens WHERE hash = ? AND expires > ? RETURNING data'),
      isFresh: (nonce) => keep(nonce, true),
    };
  };
}
