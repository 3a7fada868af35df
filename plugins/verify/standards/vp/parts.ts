/** The credentials of a presentation, each with a report of its own. */
import { asString, hasType, isObject, type JsonObject } from '../../../formats/json.ts';
import { toInput } from '../../inputs/input.ts';
import { decodeJws } from '../../../formats/jws.ts';
import { sumUpRecipients } from '../../parts.ts';
import type { UnwordedReport } from '../../report.ts';
import type { Session } from '../../session.ts';
import { isCredential, isSignedToken } from '../../inputs/sniff.ts';
import { checkTrust } from '../../checks/trust.ts';
import { uncheckedFormatOf } from '../../inputs/unchecked.ts';
import { verifyCredential } from '../vc/index.ts';
import { credentialInJws, tokenInEnvelope, type SecuredCredential } from '../vc/secured.ts';

const maxCredentials = 20;

export interface Part {
  report: UnwordedReport;
  /** Absent where the entry could not be read as one. */
  credential?: JsonObject;
}

export async function checkParts(entries: unknown[], session: Session): Promise<Part[]> {
  if (entries.length > maxCredentials) {
    session.undetermined('credential', 'presentation.too-many', {
      count: entries.length,
      limit: maxCredentials,
    });
    return [];
  }
  if (entries.length === 0) {
    session.warn('presentation.empty');
    if (session.options.trust) session.fail('trust', 'trust.no-credential');
  }
  const parts: Part[] = [];
  for (const entry of entries) parts.push(await verifyPart(entry, session));

  session.parts = parts.map(({ report }) => report);
  for (const [index, { verdict }] of session.parts.entries()) {
    const record = verdict === 'valid' ? 'pass' : verdict === 'undetermined' ? 'undetermined' : 'fail';
    session[record]('credential', `presentation.part-${verdict}`, { number: index + 1 });
  }
  sumUpRecipients(session.parts, session);
  return parts;
}

async function verifyPart(entry: unknown, whole: Session): Promise<Part> {
  const session = whole.forPart();
  const secured = unwrap(entry, session);
  if (secured) {
    await verifyCredential(secured, session);
    checkTrust(session);
  }
  return { report: session.report(), credential: secured?.document };
}

/** Version 1.1 holds a JWT as a bare string, and 2.0 in an envelope. */
function unwrap(entry: unknown, session: Session): SecuredCredential | undefined {
  const input = toInput(isObject(entry) ? (tokenInEnvelope(entry) ?? entry) : (asString(entry) ?? ''));
  const format = uncheckedFormatOf(input);
  const jws = decodeJws(input.text);
  const secured = jws ? credentialInJws(jws) : { document: isObject(entry) ? entry : {} };

  if (format) session.undetermined('input', 'input.unchecked-format', { format });
  else if (!jws && isSignedToken(input)) session.fail('input', 'signature.garbled');
  else if (hasType(secured.document, 'EnvelopedVerifiableCredential')) {
    session.undetermined('input', 'presentation.unsupported-envelope');
  } else if (isCredential(secured.document)) return secured;
  else session.undetermined('input', 'presentation.not-a-credential');
  return undefined;
}
