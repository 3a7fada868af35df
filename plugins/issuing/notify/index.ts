/** Tells earners and applicants by email. */
export { addressesFor, casesIn, selectTopics } from './audience.ts';
export { compose, composeTo, imageName, type Mail, type Stationery } from './compose.ts';
export { draftName, OUTBOX } from './drafts.ts';
export {
  badgeOf,
  messageKey,
  type Notice,
  type Outcome,
  type Status,
  type Stop,
  type Topic,
} from './notices.ts';
export { notify, type NotifyOptions, type Way } from './notify.ts';
export { prospectsIn, type Prospect, type Recipient } from './prospects.ts';
export { addToRecord, newMark, NotificationRecord, recordFile } from './record.ts';
export { sendTest } from './send.ts';
export { Smtp, type Setback } from './smtp.ts';
export { readSender, readSmtpSettings, type SmtpSettings } from './smtp-settings.ts';
export { addressesInUse, listUntold, untoldTopics, type Untold, type UntoldFilter } from './untold.ts';
export { loadWording, oneLine } from './wording.ts';
