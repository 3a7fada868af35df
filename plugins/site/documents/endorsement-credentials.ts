/** The site's endorsements of others as Open Badges 3.0 credentials, before they are signed. */
import type { Endorsement, Site } from '../../content/model/index.ts';
import { signedEndorsementPaths, urlOf } from '../../formats/addresses.ts';
import type { JsonObject } from '../../formats/json.ts';
import { CONTEXT } from '../../formats/json-ld/ob3-context.ts';
import { ALWAYS, dateTimeOf } from './dates.ts';
import { asWritten, profile } from './ob3.ts';
import { revocationEntry, statusList } from './status-lists.ts';

/** Each has a list to itself, so there is no index to pin. An endorsement is public, and needs no crowd to hide in. */
const BIT = 0;

export function endorsementStatus(
  site: Site,
  { slug, revoked }: Endorsement,
): { path: string; document: JsonObject } {
  const path = signedEndorsementPaths(slug).status;
  return { path, document: statusList(site, path, 'revocation', revoked ? [BIT] : []) };
}

/** A withdrawn one stays well-formed, so that verifiers get as far as its status, but endorses nothing. */
export function endorsementCredential(site: Site, endorsement: Endorsement): JsonObject {
  const { slug, subject, comment, issued, revoked } = endorsement;
  const at = signedEndorsementPaths(slug);
  const id = urlOf(site, at.credential);
  const type = ['EndorsementSubject'];
  return asWritten({
    '@context': CONTEXT,
    id,
    type: ['VerifiableCredential', 'EndorsementCredential'],
    issuer: profile(site),
    name: revoked ? 'Withdrawn endorsement' : `Endorsement by ${site.issuer.name}`,
    validFrom: revoked ? ALWAYS : dateTimeOf(site, issued),
    credentialSubject: revoked
      ? { id: `${id}#withdrawn`, type }
      : { id: subject, type, endorsementComment: comment },
    credentialStatus: revocationEntry(urlOf(site, at.status), BIT),
  });
}
