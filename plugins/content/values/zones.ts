/** A time zone's rules. */
import { createRequire } from 'node:module';
import type * as Luxon from 'luxon';

/** Instants are in milliseconds, and so are readings of the zone's clocks, as if they were in UTC. */
export interface Zone {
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

export const zoneNamed = (name: string): Zone => (name === 'UTC' ? utc : ianaZone(name));
