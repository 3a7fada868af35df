/** A roster's dates: what `parseDate` reads, day numbers from spreadsheets, and an order that the file itself may settle. */
import {
  dateOrders,
  dateReadings,
  parseDate,
  readDay,
  type DateOrder,
} from '../../../content/values/index.ts';
import { quote, type Finding } from '../../../storage/index.ts';

export type DateReader = (text: string) => string | Finding;

/** The day that a text could be, in some order. */
export const dayIn = (text: string): string | undefined =>
  readDay(text)?.day ?? [...dateReadings(text).values()][0];

/** Five digits: from 1954, so that a year or a score is never taken for one. */
function fromSerial(text: string, from1904: boolean): string | undefined {
  if (!/^[2-7]\d{4}([.,]\d+)?$/.test(text)) return undefined;
  const dayZero = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return new Date(dayZero + Math.round(Number(text.replace(',', '.')) * 86_400) * 1000)
    .toISOString()
    .slice(0, 19);
}

/** The orders that fit every date in the file. */
function ordersFitting(texts: string[]): DateOrder[] {
  const readings = texts.map(dateReadings).filter(({ size }) => size > 0);
  return dateOrders.filter((order) => readings.every((reading) => reading.has(order)));
}

function explain(text: string, given: DateOrder | undefined): Finding {
  const readings = [...dateReadings(text)].map(([order, day]) => `--date-order ${order} for ${day}`);
  if (readings.length === 0) {
    const remedy = 'Write a day that exists, such as 2026-05-04 or 4 May 2026.';
    return { code: 'bad-date', message: `${quote(text)} is not a date.`, remedy };
  }
  const remedy = `Use ${readings.join(', or ')}.`;
  const options = [...dateReadings(text).keys()].map((dateOrder) => ({ dateOrder }));
  return given
    ? { code: 'bad-date', message: `${quote(text)} is not a date in the order ${given}.`, remedy, options }
    : { code: 'ambiguous-date', message: `${quote(text)} could be more than one day.`, remedy, options };
}

/** `texts` are all the dates of one file. */
export function dateReader(texts: string[], given?: DateOrder, from1904 = false): DateReader {
  const fitting = given ? [given] : ordersFitting([...new Set(texts)]);
  const order = fitting.length === 1 ? fitting[0] : undefined;
  const known = new Map<string, string | Finding>();
  return (text) => {
    // A spreadsheet writes a bare day as midnight, which would take its last day from an expiry.
    const date =
      known.get(text) ??
      (fromSerial(text, from1904) ?? parseDate(text, order))?.replace(/T00:00:00$/, '') ??
      explain(text, given);
    known.set(text, date);
    return date;
  };
}
