/** The credentials of a presentation, each with a report of its own. */
import { asString, hasType, isObject, type JsonObject } from '../../../formats/json.ts';
import { decodeJws } from '../../../formats/jws.ts';
import type { Secured } from '../../checks/proofs/index.ts';
import { checkTrust } from '../../checks/trust.ts';
import { toInput } from '../../inputs/input.ts';
import { isCredential, isSignedToken } from '../../inputs/sniff.ts';
import { uncheckedFormatOf } from '../../inputs/unchecked.ts';
import { checkPartCount, recordPartVerdict, sumUpRecipients } from '../../parts.ts';
import type { UnwordedReport } from '../../report.ts';
import type { Session } from '../../session.ts';
import { verifyCredential } from '../vc/index.ts';
import { credentialInJws, tokenInEnvelope } from '../vc/secured.ts';

export interface Part {
  report: UnwordedReport;
  /** Absent where the entry could not be read as one. */
  credential?: JsonObject;
}

export async function checkParts(entries: unknown[], session: Session): Promise<Part[]> {
  if (!checkPartCount(entries.length, session)) return [];
  if (entries.length === 0) {
    session.warn('presentation.empty');
    if (session.options.trust) session.fail('trust', 'trust.no-credential');
  }
  const parts: Part[] = [];
  for (const entry of entries) parts.push(await verifyPart(entry, session));

  session.parts = parts.map(({ report }) => report);
  session.parts.forEach(({ verdict }, index) => recordPartVerdict(verdict, index + 1, session));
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
function unwrap(entry: unknown, session: Session): Secured | undefined {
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
