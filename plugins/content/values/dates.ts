/** The one place that reads dates and periods, and places them in the site's time zone. */
import type { Badge, Moment } from '../model/catalog.ts';
import { readDay, type DateOrder } from './date-spellings.ts';
import { createRequire } from 'node:module';
import type * as Luxon from 'luxon';

type Period = NonNullable<Badge['validFor']>;

const timePattern =
  /^(?:t|,? (?:at |um |a las |as? |alle |om )?)(\d\d?)(?::(\d\d)(?::(\d\d)(?:[.,]\d+)?)?|(?= ?[ap]))(?: ?([ap])\.? ?m\.?| uhr)? ?(z|utc|gmt|(?:utc|gmt)?[+-]\d\d?(?::?\d\d)?)?$/;

const twoDigits = (value: string | number): string => String(value).padStart(2, '0');
const toSecond = (milliseconds: number): string => new Date(milliseconds).toISOString().slice(0, 19);

/** Instants are in milliseconds, and so are readings of the zone's clocks, as if they were in UTC. */
interface Zone {
  instantAt: (reading: number) => number;
  readingAt: (instant: number) => number;
}

const utc: Zone = { instantAt: (reading) => reading, readingAt: (instant) => instant };

function ianaZone(name: string): Zone {
  // Loaded here, since a site in UTC needs neither it nor the system's zone rules.
  const { DateTime, IANAZone } = createRequire(import.meta.url)('luxon') as typeof Luxon;
  const zone = IANAZone.create(name);
  return {
    instantAt(reading) {
      // Naming a locale spares Luxon from asking the system for one.
      const time = DateTime.fromISO(new Date(reading).toISOString().slice(0, -1), { zone, locale: 'en-US' });
      // A time that the clocks show twice is the first. Luxon alone would choose by today's offset.
      return Math.min(...time.getPossibleOffsets().map((each) => each.toMillis()));
    },
    readingAt: (instant) => instant + Math.round(zone.offset(instant) * 60_000),
  };
}

/** A time zone's rules. */
const zoneNamed = (name: string): Zone => (name === 'UTC' ? utc : ianaZone(name));

/** `Date.parse` rolls 24:00 over into the next day. */
function exists(localTime: string): boolean {
  const milliseconds = Date.parse(`${localTime}Z`);
  return !Number.isNaN(milliseconds) && toSecond(milliseconds) === localTime;
}

// Later instants need a fifth digit in the year, which readers refuse.
const lastInstant = Date.parse('9999-12-31T23:59:59Z');
export const toInstant = (milliseconds: number): string =>
  `${toSecond(Math.min(milliseconds, lastInstant))}Z`;

function withTime(day: string, text: string): string | undefined {
  const [, typedHour, minute = '00', second = '00', half, zone] = timePattern.exec(text) ?? [];
  if (typedHour === undefined || (half && Number(typedHour) > 12)) return undefined;
  const hour = half ? (Number(typedHour) % 12) + (half === 'p' ? 12 : 0) : typedHour;
  const localTime = `${day}T${twoDigits(hour)}:${minute}:${second}`;
  if (!exists(localTime)) return undefined;
  if (zone === undefined) return localTime;
  const [, sign = '+', hours = '00', minutes = '00'] = /([+-])(\d\d??):?(\d\d)?$/.exec(zone) ?? [];
  const milliseconds = Date.parse(`${localTime}${sign}${twoDigits(hours)}:${minutes}`);
  return Number.isNaN(milliseconds) ? undefined : toInstant(milliseconds);
}

/**
 * One spelling for each date, from which ids are derived: `2026-05-04` for a day, `2026-05-04T14:30:00` for a
 * time without a zone and `2026-05-04T12:30:00Z` for one with. `04/05/2026` could be either of two days, and needs `order`.
 */
export function parseDate(typed: string, order?: DateOrder): string | undefined {
  const found = readDay(typed, order);
  return found?.rest ? withTime(found.day, found.rest) : found?.day;
}

const units = { d: 'day', w: 'week', m: 'month', y: 'year' } as const;

export function parsePeriod(text: string): Period | undefined {
  const [, count, unit] = /^([1-9]\d{0,4})\s*(d|days?|w|weeks?|mo|months?|y|yrs?|years?)$/i.exec(text) ?? [];
  return unit
    ? { count: Number(count), unit: units[unit.charAt(0).toLowerCase() as keyof typeof units] }
    : undefined;
}

export function isTimeZone(name: string): boolean {
  // Only newer versions of Node take an offset for a zone.
  if (!/^[a-z]/i.test(name)) return false;
  try {
    return name === 'UTC' || Boolean(new Intl.DateTimeFormat('en-US', { timeZone: name }));
  } catch {
    return false;
  }
}

const MINUTE = 60_000;
const DAY = 86_400_000;

function dayAfter(day: string, { count, unit }: Period): number {
  const start = new Date(day);
  if (unit === 'day' || unit === 'week') return start.getTime() + count * (unit === 'week' ? 7 : 1) * DAY;
  const [year, month] = [start.getUTCFullYear(), start.getUTCMonth() + count * (unit === 'year' ? 12 : 1)];
  // A month after 31 January is the last day of February.
  return Math.min(Date.UTC(year, month, start.getUTCDate()), Date.UTC(year, month + 1, 0));
}

/** XML Schema, whose dates credentials use, allows no larger offset. */
const MAX_OFFSET_MINUTES = 14 * 60;

/** Undefined unless an offset close to `minutes` shows the instant on the moment's day. */
function atOffset({ instant, day }: Moment, minutes: number): string | undefined {
  // Local mean time has offsets with seconds, which RFC 3339 cannot write.
  for (const offset of [Math.ceil(minutes), Math.floor(minutes)]) {
    const size = Math.abs(offset);
    const localTime = toSecond(Date.parse(instant) + offset * MINUTE);
    if (size > MAX_OFFSET_MINUTES || !localTime.startsWith(day)) continue;
    if (offset === 0) return instant;
    return `${localTime}${offset < 0 ? '-' : '+'}${twoDigits(Math.floor(size / 60))}:${twoDigits(size % 60)}`;
  }
  return undefined;
}

/** Turns what `parseDate` returns into moments. Each is worked out once, since awards share their dates. */
export class Calendar {
  readonly #zone: Zone;
  readonly #moments = new Map<string, Moment>();
  readonly #dateTimes = new Map<string, string>();

  constructor(zone: string) {
    this.#zone = zoneNamed(zone);
  }

  /** A bare date means its first second. */
  start(date: string): Moment {
    return this.#remember(date, () => {
      if (date.endsWith('Z')) return Date.parse(date);
      return this.#zone.instantAt(Date.parse(date.includes('T') ? `${date}Z` : date));
    });
  }

  /** A bare date means its last second. */
  end(date: string): Moment {
    return date.includes('T') ? this.start(date) : this.endAfter(date, { count: 0, unit: 'day' });
  }

  /** The last second of the day that lies a period after `day`. */
  endAfter(day: string, period: Period): Moment {
    const key = `${day}+${period.count}${period.unit}`;
    return this.#remember(key, () => this.#zone.instantAt(dayAfter(day, period) + DAY) - 1000);
  }

  /**
   * The same instant as the zone's clocks show it: `2026-05-21T00:00:00+02:00`. The ledger pins an instant when the
   * zone changes. Given `unpinned`, which is what its date would mean now, it keeps the offset that it had too.
   */
  withOffset(moment: Moment, unpinned = moment): string {
    const key = `${moment.instant} ${moment.day} ${unpinned.instant}`;
    const onClocksAt = ({ instant }: Moment) =>
      atOffset(moment, (this.#zone.readingAt(Date.parse(instant)) - Date.parse(moment.instant)) / MINUTE);
    const dateTime = this.#dateTimes.get(key) ?? onClocksAt(unpinned) ?? onClocksAt(moment) ?? moment.instant;
    this.#dateTimes.set(key, dateTime);
    return dateTime;
  }

  #remember(key: string, find: () => number): Moment {
    let moment = this.#moments.get(key);
    if (!moment) {
      const instant = find();
      moment = { instant: toInstant(instant), day: toInstant(this.#zone.readingAt(instant)).slice(0, 10) };
      this.#moments.set(key, moment);
    }
    return moment;
  }
}
