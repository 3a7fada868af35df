/** The option `trust`: is the issuer that was proved one of those that the reader accepts? */
import { didDocumentUrl } from '../../formats/did-web.ts';
import type { Format } from '../report.ts';
import type { Session } from '../session.ts';
import { isWithin, siteOf, webAddress, withoutFragment } from '../web-address.ts';

/** Once for each badge, after its reader. Endorsers and status lists never come here. */
export function checkTrust(session: Session): void {
  const { format, vouchedBy, options } = session;
  if (!options.trust || !format) return;
  if (vouchedBy === undefined) {
    session.undetermined('trust', 'trust.unproved');
    return;
  }
  const entry = options.trust
    .map((typed) => typed.trim())
    .find((typed) => covers(typed, vouchedBy, format, session.issuer.id));
  if (entry) session.pass('trust', 'trust.listed', { entry });
  else session.fail('trust', 'trust.not-listed', { issuer: vouchedBy });
}

/** Whether the text could name an issuer at all, so that a slip is not blamed on the badge. */
export function namesAnIssuer(entry: string): boolean {
  if (entry.startsWith('did:web:')) return didDocumentUrl(withoutFragment(entry)) !== undefined;
  return /^did:[a-z\d]+:\S+$/.test(entry) || placeOf(entry) !== undefined;
}

/** By what was shown of the issuer. Its stated name and `url` are no part of that. */
function covers(entry: string, vouchedBy: string, format: Format, id: string | undefined): boolean {
  const name = withoutFragment(entry);
  // A credential's key was tied to its issuer's id.
  if (name === vouchedBy || (name === id && ['ob3', 'vc', 'cwt'].includes(format))) return true;

  const address = webAddress(didDocumentUrl(vouchedBy) ?? vouchedBy);
  const place = placeOf(didDocumentUrl(name) ?? name);
  if (!address || !place) return false;
  const found = new URL(address);
  if (place.protocol === 'https:' && found.protocol !== 'https:') return false;
  if (name.toLowerCase() === found.hostname) return true;
  if (place.host !== found.host) return false;
  if (place.search) return place.pathname === found.pathname && place.search === found.search;

  const site = siteOf(place.href);
  if (site === undefined) return isWithin(address, place.href);
  // These are vouched for by the award's own page or record, which lies anywhere in the issuer's site.
  if (format === 'h-badge' || /^ob[01]/.test(format)) return isWithin(address, site);
  // A DID or a profile names one issuer, and not the others that its host keeps in folders below.
  return siteOf(address) === `${found.origin}${new URL(site).pathname}`;
}

/** An address, or a host name with or without a path. Without a scheme, either will do. */
function placeOf(entry: string): URL | undefined {
  if (/^did:|^[./]|[\s*]/.test(entry)) return undefined;
  const address = webAddress(entry.includes('://') ? entry : `http://${entry}`);
  return address ? new URL(address) : undefined;
}

/** What the reader requires beyond a sound badge: a trusted issuer, or proof of possession. */
export function checkRequirements(session: Session): void {
  const { format, options } = session;
  if (!format || format === 'mdoc') return;
  // Only an mDoc answers an mDoc's session, and nothing else must seem to.
  if (options.mdoc?.session) session.fail('challenge', 'challenge.no-presentation');
  // A presentation has applied the rest to its proof and to each of its credentials.
  if (format === 'vp') return;
  checkTrust(session);
  for (const id of ['challenge', 'domain'] as const) {
    if (options[id] !== undefined) session.fail(id, `${id}.no-presentation`);
  }
}
