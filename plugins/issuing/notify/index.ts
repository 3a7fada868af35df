/** Tells earners and applicants by email. */
export type { Stationery } from './compose.ts';
export { OUTBOX } from './drafts.ts';
export type { Outcome, Status, Stop } from './notices.ts';
export { notify, type NotifyOptions, type Way } from './notify.ts';
export { recordFile } from './record.ts';
export { readSender, readSmtpSettings } from './smtp-settings.ts';
export { loadWording } from './wording.ts';
