import { parseDateTime } from '../steps/dates.ts';

const calendar = /^(\d{4})(?:-(\d\d)(?:-(\d\d))?|(\d\d)(\d\d)?)$/;
const clock = /^(\d\d):?(\d\d)(?::?(\d\d))?([.,]\d+)?(Z|[+-]\d\d(?::?\d\d)?)?$/;

/** Before 2.0 a date is Unix seconds, or ISO 8601 with any precision from a month down. No zone means UTC. */
export function parseLegacyDate(value: unknown): Date | undefined {
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  const text = String(value);
  if (/^\d{9,10}(\.\d+)?$/.test(text)) return new Date(Number(text) * 1000);

  const [date = '', time = '00:00', ...rest] = text.split(/[T ]/);
  const [, year, month, day, basicMonth, basicDay] = calendar.exec(date) ?? [];
  const [, hour, minute, second, fraction = '', zone = 'Z'] = clock.exec(time) ?? [];
  if (!year || !hour || rest.length > 0) return undefined;
  const seconds = second ? second + fraction.replace(',', '.') : '00';
  return parseDateTime(
    `${year}-${month ?? basicMonth}-${day ?? basicDay ?? '01'}T${hour}:${minute}:${seconds}${zone}`,
  );
}
