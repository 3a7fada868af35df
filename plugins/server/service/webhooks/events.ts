/** What has happened to awards and submissions. An event holds ids and URLs, and nothing about a person. */
import { randomUUID } from 'node:crypto';
import type { EventType } from '../../../content/values/index.ts';
import type { Ground } from '../service.ts';

export { EVENT_TYPES, type EventType } from '../../../content/values/index.ts';

export const EVENT_DAYS = 90;

export interface Event {
  /** Also the `webhook-id` of its deliveries. */
  id: string;
  type: EventType;
  /** When the service learnt of it. */
  timestamp: string;
  /** `url` is an award's page, and `state` a submission's. Of an erased award there is only the id. */
  data: { id: string; badge?: string; url?: string; state?: string };
}

export interface Happening extends Pick<Event, 'type' | 'data'> {
  /** The same whenever the queue tells of this very change again. */
  mark: string;
}

/** The id is not in a column `award`, since the news of an erasure must outlast it. */
export function prepareEvents({ database }: Ground): void {
  database.migrate('events', [
    `CREATE TABLE events (
       place INTEGER PRIMARY KEY AUTOINCREMENT, id TEXT NOT NULL, type TEXT NOT NULL, timestamp TEXT NOT NULL,
       data TEXT NOT NULL, subject TEXT NOT NULL, mark TEXT NOT NULL);
     CREATE INDEX events_by_subject ON events (subject)`,
  ]);
}

const oldestKept = ({ home }: Ground): string =>
  new Date(home.now().getTime() - EVENT_DAYS * 86_400_000).toISOString();

/** An approved submission and its award have one id. */
const subjectOf = ({ type, data }: Pick<Event, 'type' | 'data'>): string =>
  type.replace(/\..*/, ` ${data.id}`);

/** Returns those that are new. */
export function recordEvents(ground: Ground, happenings: Happening[]): Event[] {
  const { database, home } = ground;
  const lastMark = (subject: string) =>
    database.get<Pick<Happening, 'mark'>>(
      'SELECT mark FROM events WHERE subject = ? ORDER BY place DESC LIMIT 1',
      subject,
    )?.mark;
  database.run('DELETE FROM events WHERE timestamp < ?', oldestKept(ground));
  return happenings
    .filter((happening) => lastMark(subjectOf(happening)) !== happening.mark)
    .map(({ type, data, mark }) => {
      const [id, timestamp] = [`evt_${randomUUID().replaceAll('-', '')}`, home.now().toISOString()];
      const values = [id, type, timestamp, JSON.stringify(data), subjectOf({ type, data }), mark];
      database.run('INSERT INTO events VALUES (NULL, ?, ?, ?, ?, ?, ?)', ...values);
      return { id, type, timestamp, data };
    });
}

/** Newest first. */
export function readEvents(
  ground: Ground,
  { offset = 0, limit, type }: { offset?: number; limit: number; type?: EventType },
): { events: Event[]; total: number } {
  const { database } = ground;
  const [matching, values] = [
    'FROM events WHERE timestamp >= ? AND type = coalesce(?, type)',
    [oldestKept(ground), type],
  ];
  const rows = database.all<Omit<Event, 'data'> & { data: string }>(
    `SELECT id, type, timestamp, data ${matching} ORDER BY place DESC LIMIT ? OFFSET ?`,
    ...[...values, limit, offset],
  );
  return {
    events: rows.map((row) => ({ ...row, data: JSON.parse(row.data) as Event['data'] })),
    total: database.get<{ total: number }>(`SELECT count(*) AS total ${matching}`, ...values)?.total ?? 0,
  };
}
