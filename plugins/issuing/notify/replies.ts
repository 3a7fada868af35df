/** What a mail server's "no" means. The first digit is not enough: a daily limit comes as 550, 554 or 454. */
import type { Stop } from './notices.ts';

/** An error of nodemailer's. */
export type Failure = Error & { code?: string; command?: string; response?: string; responseCode?: number };

/** `deferred` and `refused` are about this one message; `doubtful` is no answer at all. */
export type Meaning = Stop | 'deferred' | 'refused' | 'doubtful';

const limits = [
  // Gmail: "550 5.4.5 Daily user sending limit exceeded". Exchange Online: 5.1.90 for a mailbox, 5.7.23x for a tenant.
  /^\d{3}[ -](5\.4\.5|5\.1\.90|5\.7\.23[236])\b/,
  // Exchange Online: "554 5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceededException".
  /submission ?quota/i,
  // Google's relay, under 5.7.1; Amazon SES: "454 Throttling failure: Daily message quota exceeded".
  /\b(daily|24.hour)\b.*\b(limit|quota)|\b(messages|e?mails|recipients) per day|\bsending (limit|quota)/is,
];

// Exchange Online answers the message itself where the sender's mailbox is full, blocked or may not use the From address.
const senderFaults = /^\d{3}[ -](5\.2\.25\d|5\.1\.8|5\.7\.60)\b|STOREDRV\.Submission.*(Quota|Spam|SendAs)/s;

// Codes for the recipient's own mailbox, whose text may speak of limits too.
const mailboxFaults = /^\d{3}[ -][45]\.(1\.1|1\.10|2\.12[12])\b|trying to (contact|reach)/;

export function meaningOf({ code, command = '', response = '', responseCode = 0 }: Failure): Meaning {
  const isAboutMessage = ['RCPT TO', 'DATA'].includes(command);
  // Only the server's own "no" proves that it did not take the message.
  if (responseCode < 400) return code === 'EENVELOPE' ? 'refused' : 'doubtful';
  const words = response.replace(/\S+@\S+/g, '');
  if (!mailboxFaults.test(words) && limits.some((limit) => limit.test(words))) return 'limit';
  // To try again is what the server complains of.
  if (/too many login/i.test(words)) return 'unusable';
  if (responseCode < 500) return command === 'RCPT TO' && responseCode !== 421 ? 'deferred' : 'busy';
  return isAboutMessage && responseCode !== 530 && !senderFaults.test(words) ? 'refused' : 'unusable';
}
