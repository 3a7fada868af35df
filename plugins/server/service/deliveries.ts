/** What the service has yet to send, as rows that outlast a restart: tried, tried again later, and at last given up. */
import { randomUUID } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import type { Ground } from './ground.ts';
import { every } from './timers.ts';
import type { About } from './tokens.ts';

/** Between failed attempts. Five fit into the life of a link, and all of them take a little over a day. */
const WAITS_IN_SECONDS = [2, 10, 30, 60, 300, 900, 3600, 7200, 18_000, 28_800, 28_800];
const TICK_MS = 500;
const AFTER_FAULT_MS = 30_000;

export interface Delivery<Data> {
  data: Data;
  channel: string;
  /** False once an erasure, or another of its id, has taken its place. */
  isWanted: () => boolean;
  /** For the next attempt. */
  keep: (data: Data) => void;
}

/** A number is how many milliseconds to leave it alone, without counting that as a failure. */
export type Attempt = 'done' | 'failed' | number;

export interface DeliveryKind<Data> {
  name: string;
  /** One that throws has failed. */
  attempt: (delivery: Delivery<Data>) => Promise<Attempt>;
  /** What the log calls it. */
  describe: (delivery: Delivery<Data>) => string;
}

export interface DeliveryOptions extends About {
  /** It replaces the one that waits under this id. */
  id?: string;
  /** Those of one channel go one at a time, oldest first, and never hold up another channel's. */
  channel?: string;
  expires?: Date;
}

export interface Deliveries<Data> {
  /** May be called within a transaction. */
  add: (data: Data, options?: DeliveryOptions) => void;
  /** Of those that wait. */
  ids: () => string[];
  /** Looks again at those that are being left alone. */
  wake: () => void;
  isBusy: () => boolean;
}

interface Row {
  data: string;
  channel: string;
  tries: number;
  expires: number | null;
}

export function openDeliveries<Data>(ground: Ground, kind: DeliveryKind<Data>): Deliveries<Data> {
  const { database, home, log, stopping } = ground;
  database.migrate('deliveries', [
    `CREATE TABLE deliveries (
       place INTEGER PRIMARY KEY AUTOINCREMENT, kind TEXT NOT NULL, id TEXT NOT NULL, channel TEXT NOT NULL,
       data TEXT NOT NULL, tries INTEGER NOT NULL, due INTEGER NOT NULL, expires INTEGER, earner TEXT, award TEXT,
       UNIQUE (kind, id))`,
  ]);
  const now = (): number => home.now().getTime();
  const hasStopped = (): boolean => stopping.aborted;
  const rowAt = (place: number) => database.get<Row>('SELECT * FROM deliveries WHERE place = ?', place);
  const draining = new Set<string>();
  /** Until when each is left alone. In memory, since looking again costs less than a write. */
  let resting = new Map<number, number>();
  /** Attempts whose end a full disk kept us from noting. They must not be made again for that. */
  const unnoted = new Map<number, Attempt>();
  let pausedUntil = 0;

  async function settle(place: number): Promise<void> {
    const [row, sinceWaking] = [rowAt(place), resting];
    if (!row) return;
    const delivery: Delivery<Data> = {
      data: JSON.parse(row.data) as Data,
      channel: row.channel,
      keep: (data) =>
        database.run('UPDATE deliveries SET data = ? WHERE place = ?', JSON.stringify(data), place),
      isWanted: () => !hasStopped() && rowAt(place) !== undefined,
    };
    const isLate = row.expires !== null && row.expires <= now();
    const attempt = () =>
      kind.attempt(delivery).catch((error: unknown): Attempt => {
        if (!hasStopped()) log.fault(`the sending of ${kind.describe(delivery)}`, error);
        return 'failed';
      });
    const result = unnoted.get(place) ?? (isLate ? 'failed' : await attempt());
    if (hasStopped()) return;
    if (typeof result === 'number') {
      // A waking during the attempt has replaced this map, and so is not lost.
      sinceWaking.set(place, now() + result);
      return;
    }
    unnoted.set(place, result);
    const wait = result === 'failed' && !isLate ? WAITS_IN_SECONDS[row.tries] : undefined;
    if (wait === undefined) database.run('DELETE FROM deliveries WHERE place = ?', place);
    else
      database.run(
        'UPDATE deliveries SET tries = tries + 1, due = ? WHERE place = ?',
        now() + wait * 1000,
        place,
      );
    unnoted.delete(place);
    resting.delete(place);
    if (result === 'failed' && wait === undefined) log.note(`Gave up on ${kind.describe(delivery)}.`);
  }

  const dueNow = () =>
    database
      .all<{ place: number; channel: string }>(
        'SELECT place, channel FROM deliveries WHERE kind = ?1 AND (due <= ?2 OR expires <= ?2) ORDER BY place',
        ...[kind.name, now()],
      )
      .filter(({ place }) => (resting.get(place) ?? 0) <= now());

  function pause(error: unknown): void {
    pausedUntil = now() + AFTER_FAULT_MS;
    log.fault(`the sending of ${kind.name}`, error);
  }

  async function drain(channel: string, places: number[]): Promise<void> {
    draining.add(channel);
    try {
      for (const place of places) {
        // Requests go first.
        await setImmediate();
        if (!hasStopped()) await settle(place);
      }
      soon();
    } catch (error) {
      pause(error);
    } finally {
      draining.delete(channel);
    }
  }

  function tick(): void {
    if (hasStopped() || now() < pausedUntil) return;
    try {
      const due = dueNow();
      for (const channel of new Set(due.map((row) => row.channel))) {
        const places = due.flatMap((row) => (row.channel === channel ? row.place : []));
        if (!draining.has(channel)) void drain(channel, places);
      }
    } catch (error) {
      pause(error);
    }
  }

  // Never at once, since the transaction that added a row may yet be rolled back.
  const next = setTimeout(tick, 10);
  const soon = (): unknown => hasStopped() || next.refresh();
  every(ground, TICK_MS, `the sending of ${kind.name}`, tick);

  return {
    add(data, { id = randomUUID(), channel = '', expires, earner, award } = {}) {
      database.run(
        'REPLACE INTO deliveries VALUES (NULL, ?, ?, ?, ?, 0, 0, ?, ?, ?)',
        ...[kind.name, id, channel, JSON.stringify(data), expires?.getTime(), earner, award],
      );
      soon();
    },
    ids: () =>
      database.all<{ id: string }>('SELECT id FROM deliveries WHERE kind = ?', kind.name).map(({ id }) => id),
    wake() {
      resting = new Map();
      soon();
    },
    isBusy: () => draining.size > 0,
  };
}
