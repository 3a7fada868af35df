/** Dates, email addresses, URLs and text, as people type them. */
export { dateOrders, dateReadings, readDay, type DateOrder } from './date-spellings.ts';
export { Calendar, isTimeZone, parseDate, parsePeriod } from './dates.ts';
export { addressesIn, parseMailbox, type Mailbox } from './email.ts';
export { didYouMean, suggest } from './suggest.ts';
export { cleanText, decodeText, withLineFeeds } from './text.ts';
export {
  isAppAddress,
  isLoopback,
  isOnPrivateNetwork,
  parseServiceUrl,
  parseSiteUrl,
  parseWebAddress,
} from './urls.ts';
export { EVENT_TYPES, type EventType } from './event-types.ts';
