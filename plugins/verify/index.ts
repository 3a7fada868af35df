/** `badgewright/verify`: input in, report out. It runs in Node and in a browser. */
import { checkDemands } from './checks/demands.ts';
import { toInput } from './inputs/input.ts';
import { read } from './read.ts';
import type { Report } from './report.ts';
import { Session, type VerifyOptions } from './session.ts';
import { readers } from './readers.ts';

export { FetchRefused } from './fetcher.ts';
export type { Limits } from './limits.ts';
export type { Message, MessageCode } from './messages/index.ts';
export type * from './report.ts';
export type { VerifyOptions } from './session.ts';

/**
 * Checks a badge given as an address, as text, as a file's bytes or as parsed JSON.
 * A bad badge is a report, never an exception.
 */
export async function verify(
  input: string | Uint8Array | object,
  options: VerifyOptions = {},
): Promise<Report> {
  const session = new Session(options, readers);
  try {
    await read(toInput(input), session);
    checkDemands(session);
  } catch (error) {
    // A fault of ours, or code that failed to load, says nothing about the badge.
    session.undetermined('input', 'input.interrupted');
    options.onError?.(error);
  }
  return session.report();
}
