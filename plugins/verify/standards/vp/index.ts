/** A Verifiable Presentation: credentials, and the proof of whoever shows them. */
import { asArray, hasType, idOf, isObject, type JsonObject } from '../../../formats/json.ts';
import type { Jws } from '../../../formats/jws.ts';
import { checkDates } from '../../checks/dates.ts';
import type { Secured, Signer } from '../../checks/proofs/index.ts';
import { checkFields, iri, link, numericDate, text, type Rules } from '../../checks/structure.ts';
import { toInput, type Input } from '../../inputs/input.ts';
import { adoptLeadingPart } from '../../parts.ts';
import type { Session } from '../../session.ts';
import { claimedValidity, tokenInEnvelope } from '../vc/secured.ts';
import { isVersion1, startsWithCredentialContext } from '../vc/terms.ts';
import { checkHolder, checkOwnership } from './holder.ts';
import { checkParts } from './parts.ts';

/** The challenge and the domain: was the presentation made for this reader, on this occasion? */
function checkAudience(term: 'challenge' | 'domain', signers: Signer[], session: Session): void {
  const given = session.options[term];
  const signedFor = signers.map(({ proof }) => asArray(proof[term]).filter(text));
  if (signers.length === 0) {
    if (given !== undefined) session.undetermined(term, `${term}.unproved`);
  } else if (given === undefined) {
    const value = [...new Set(signedFor.flat())].join(', ');
    if (value) session.skip(term, `${term}.own`, { value });
    else session.skip(term, `${term}.none`);
  } else if (signedFor.every((values) => values.includes(given))) {
    // Every proof, or a thief could freshen an old presentation by adding one of their own.
    session.pass(term, `${term}.match`);
  } else {
    session.fail(term, `${term}.mismatch`);
  }
}

async function verifyPresentation(secured: Secured, session: Session): Promise<void> {
  session.format = 'vp';
  checkStructure(secured, session);
  const entries = asArray(secured.document.verifiableCredential);
  if (isPlainExport(secured, session) && entries.length > 0) {
    await verifyExport(entries, session);
    return;
  }
  const signers = await checkHolder(secured, session);
  checkAudience('challenge', signers, session);
  checkAudience('domain', signers, session);
  if (session.options.challenge === undefined) session.warn('challenge.not-fresh');
  const parts = await checkParts(entries, session);
  checkOwnership(parts, signers, secured, session);
}

/** Wallets share credentials in a presentation that nobody signs. That will do unless the reader wants proof. */
function isPlainExport({ document, jws }: Secured, { options }: Session): boolean {
  const isUnsigned = !jws && asArray(document.proof).length === 0;
  return isUnsigned && options.challenge === undefined && options.domain === undefined;
}

/** Nobody stands behind the presentation, so what vouches is an issuer of what it holds. */
async function verifyExport(entries: unknown[], session: Session): Promise<void> {
  session.skip('holder', 'presentation.unsigned');
  session.warn('presentation.unsigned');
  const reports = (await checkParts(entries, session)).map(({ report }) => report);
  adoptLeadingPart(reports, session);
}

export async function read({ json }: Input, session: Session): Promise<Input | undefined> {
  const document = isObject(json) ? json : {};
  if (!hasType(document, 'EnvelopedVerifiablePresentation')) {
    await verifyPresentation({ document }, session);
    return undefined;
  }
  const token = tokenInEnvelope(document, 'EnvelopedVerifiablePresentation');
  if (!token) session.undetermined('input', 'presentation.unsupported-envelope');
  return token ? toInput(token) : undefined;
}

/** The presentation is the `vp` claim or the payload itself, and `iss` stands in for a holder that it leaves out. */
export function verifySigned(jws: Jws, session: Session): Promise<void> {
  const { payload } = jws;
  const document: JsonObject = isObject(payload.vp) ? payload.vp : payload;
  return verifyPresentation(
    { document: { ...document, holder: document.holder ?? payload.iss }, jws },
    session,
  );
}

const dataModel: Rules = {
  required: {
    '@context': startsWithCredentialContext,
    type: (types) => asArray(types).includes('VerifiablePresentation'),
  },
  optional: { id: iri, holder: link },
  // The proof and the credentials decide.
  severity: { '*': 'warning' },
};

/** What the data model asks of a presentation, and the dates of a token around it. */
function checkStructure({ document, jws }: Secured, session: Session): void {
  const claims = jws?.payload ?? {};
  const token: Rules = {
    required: {},
    optional: { iss: (value) => value === idOf(document.holder), nbf: numericDate, exp: numericDate },
    severity: { '*': 'undetermined' },
  };
  const version = isVersion1(document) ? '1.1' : '2.0';
  checkFields(
    `Verifiable Credentials ${version}`,
    [
      { name: 'Presentation', document, rules: dataModel },
      { name: 'JWT', document: claims, rules: token },
    ],
    session,
  );
  const { from, until } = claimedValidity(jws);
  if (from ?? until) checkDates({ from, until }, session);
}
