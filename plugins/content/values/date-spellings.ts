/** The ways that people write a day. What follows the day, such as a time, is left for the caller. */

export const dateOrders = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof dateOrders)[number];

interface Day {
  /** `2026-05-04`. */
  day: string;
  rest: string;
}

const monthNames = [
  'january february march april may june july august september october november december',
  'janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre',
  'enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre',
  'januar februar marz april mai juni juli august september oktober november dezember',
  'janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro',
  'gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre',
  'januari februari maart april mei juni juli augustus september oktober november december',
  'janner feber mrz',
  'jan feb mrt',
].map((names) => names.split(' '));

const weekday =
  /^((mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?|(lun|mar|mercre|jeu|vendre|same)di|dimanche|lunes|martes|miercoles|jueves|viernes|sabado|domingo|(mon|diens|donners|frei|sams|sonn)tag|mittwoch|(segunda|terca|quarta|quinta|sexta)(-feira)?|(lune|marte|mercole|giove|vener)di|sabato|domenica|(maan|dins|woens|donder|vrij|zater|zon)dag)\.?,? /;

const unmistakable = [
  /^(?<year>\d{4})[-/.](?<month>\d\d?|[a-z]{3,})[-/.](?<day>\d\d?)(?!\d)/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?!\d)/,
  /^(?<year>\d{4})[年년] ?(?<month>\d\d?)[月월] ?(?<day>\d\d?)[日일](?: ?\([月火水木金土日]\))?/,
  /^(?<day>\d\d?)(?:st|nd|rd|th|er|\.)?(?: of | de |[ /-])?(?<month>[a-z]{3,})\.?,?(?: del? |[ /-])?(?<year>\d{4}|\d\d)(?![\d:])/,
  /^(?<month>[a-z]{3,})\.?[ /-](?<day>\d\d?)(?:st|nd|rd|th)?(?:,? |[,/-])(?<year>\d{4}|\d\d)(?![\d:])/,
];
const numbersOnly = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?!\d)/;

function fold(typed: string): string {
  const plain = typed
    .normalize('NFKD')
    .replace(/[\p{M}\p{Cf}]/gu, '')
    .normalize();
  return plain
    .replace(/\p{Pd}/gu, '-')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase()
    .replace(weekday, '');
}

/** Zero for the start of no month, or of two: "jui" is June or July. */
function monthNumber(text: string): number {
  if (/\d/.test(text)) return Number(text);
  const numbers = new Set(
    monthNames.flatMap((names) => names.flatMap((name, index) => (name.startsWith(text) ? [index + 1] : []))),
  );
  return numbers.size === 1 ? Math.min(...numbers) : 0;
}

function toDay(year = '', month = '', day = ''): string | undefined {
  // Two digits mean 1969 to 2068, as in POSIX. A window that moved with the clock would change ids.
  const fullYear = Number(year) + (year.length > 2 ? 0 : Number(year) < 69 ? 2000 : 1900);
  const date = new Date(Date.UTC(fullYear, monthNumber(month) - 1, Number(day)));
  // `Date` rolls 30 February over into March.
  const exists =
    fullYear >= 1900 && date.getUTCMonth() + 1 === monthNumber(month) && date.getUTCDate() === Number(day);
  return exists ? date.toISOString().slice(0, 10) : undefined;
}

/** The day that a date such as `04/05/2026` is in each order that it fits. Empty for any other spelling. */
export function dateReadings(typed: string): Map<DateOrder, string> {
  const [, first = '', separator, second, third = ''] = numbersOnly.exec(fold(typed)) ?? [];
  if (!separator) return new Map();
  // Nobody dates a badge `13/05/26` and means 2013, but `26/05/04` may well be 2026.
  const mayLeadWithYear = third.length === 2 && separator !== '.' && Number(first) >= 20;
  const days = {
    dmy: toDay(third, second, first),
    mdy: toDay(third, first, second),
    ymd: mayLeadWithYear ? toDay(first, second, third) : undefined,
  };
  return new Map(dateOrders.flatMap((order) => (days[order] ? [[order, days[order]] as const] : [])));
}

/** Without `order`, a date that could be two days is not read. */
export function readDay(typed: string, order?: DateOrder): Day | undefined {
  const text = fold(typed);
  const match = [...unmistakable, numbersOnly].map((pattern) => pattern.exec(text)).find(Boolean);
  if (!match) return undefined;
  const { groups } = match;
  const days = groups
    ? [toDay(groups.year, groups.month, groups.day)]
    : order
      ? [dateReadings(text).get(order)]
      : dateReadings(text).values();
  const [day, other] = new Set(days);
  return day && !other ? { day, rest: text.slice(match[0].length) } : undefined;
}
