/** `badgewright/verify`: input in, report out. It runs in Node and in a browser. */
import { wordReport } from './messages/index.ts';
import { verifyIn } from './read.ts';
import { readers } from './readers.ts';
import type { Report } from './report.ts';
import { Session, type VerifyOptions } from './session.ts';

export { FetchRefused, type Limits } from './fetcher.ts';
export type { Message, MessageCode } from './finding.ts';
export type {
  Alignment,
  BadgeDetails,
  Check,
  CheckId,
  CheckStatus,
  Choice,
  EndorsementDetails,
  Evidence,
  Format,
  IssuerDetails,
  Report,
  Result,
  Verdict,
} from './report.ts';
export type { VerifyOptions } from './session.ts';

/**
 * Checks a badge given as an address, as text, as a file's bytes or as parsed JSON.
 * A bad badge is a report, never an exception.
 */
export async function verify(
  input: string | Uint8Array | object,
  options: VerifyOptions = {},
): Promise<Report> {
  return wordReport(await verifyIn(new Session(options, readers), input));
}
