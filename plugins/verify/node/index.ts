/** `badgewright/verify` under Node: the same core, behind a guard that browsers do not need. */
import { verify as verifyWith, type Report, type VerifyOptions as CoreOptions } from '../index.ts';
import { toInput } from '../inputs/input.ts';
import { addressIn } from '../inputs/sniff.ts';
import { webAddress } from '../web-address.ts';
import { guardedFetch, type NetworkOptions } from './guarded-fetch.ts';
import { nodeMedia } from './media.ts';

export * from '../index.ts';
export { guardedFetch, nodeMedia, type NetworkOptions };

export interface VerifyOptions extends CoreOptions, NetworkOptions {}

/** The host that the caller typed. An address inside a file comes from whoever made the file. */
export function hostsNamedBy(input: unknown): string[] {
  const typed = typeof input === 'string' || input instanceof URL;
  const url = typed ? webAddress(addressIn(toInput(input))) : undefined;
  return url ? [new URL(url).hostname] : [];
}

/**
 * Checks a badge given as an address, as text, as a file's bytes or as parsed JSON. A bad badge is a report, never
 * an exception. `allowHosts` defaults to the host of an address given as the input: pass `[]` for a stranger's input.
 */
export function verify(input: string | Uint8Array | object, options: VerifyOptions = {}): Promise<Report> {
  const { allowHosts = hostsNamedBy(input), media = nodeMedia } = options;
  return verifyWith(input, { ...options, media, fetch: guardedFetch({ ...options, allowHosts }) });
}
