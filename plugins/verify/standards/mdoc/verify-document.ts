/** The inspection of one document (ISO/IEC 18013-5, 9.3). */
import { signedBytes } from '../../../formats/cbor/cose.ts';
import type { Session } from '../../session.ts';
import { checkDates, formatDateTime } from '../../checks/dates.ts';
import { describe, nameField } from './certificates.ts';
import { checkChain } from './chain.ts';
import { byNamespace, checkDeviceClaims, checkDigests, checkRequested } from './claims.ts';
import type { Document } from './document.ts';
import { isSignatureAlgorithm, keyOfCertificate, signatureFits } from './keys.ts';
import { checkPossession } from './possession.ts';

export async function verifyDocument(document: Document, session: Session): Promise<void> {
  const { docType, security, device } = document;
  const [signer] = document.chain;
  session.issuer = { name: nameField(signer, 'O') ?? nameField(signer, 'CN') ?? signer.subject };
  session.badge = {
    name: security.docType,
    issuedOn: formatDateTime(security.signed),
    expires: formatDateTime(security.validUntil),
    claims: byNamespace(document.claims),
  };

  if (docType === security.docType)
    session.pass('structure', 'structure.complete', { standard: 'ISO/IEC 18013-5' });
  else session.fail('structure', 'mdoc.other-type', { found: security.docType, wanted: docType });

  const intact = checkSignature(document, session);
  const anchor = await checkChain(document, session);
  if (intact && anchor) session.vouchedBy = describe(anchor);

  checkDigests(document, session);
  checkDeviceClaims(document, session);
  checkDates({ from: security.validFrom, until: security.validUntil }, session);
  if (security.hasStatus) session.undetermined('revocation', 'mdoc.status');

  // Without the device's proof anyone could have written its claims, whatever the verdict.
  if (checkPossession(document, session) && device?.claims.length) {
    session.badge.claims = { ...session.badge.claims, deviceSigned: byNamespace(device.claims) };
  }
  checkRequested(document, session);
  if (session.options.email?.trim()) session.undetermined('recipient', 'recipient.not-email');
}

function checkSignature({ issuerAuth, chain: [signer] }: Document, session: Session): boolean {
  const key = keyOfCertificate(signer);
  if (!key || !isSignatureAlgorithm(issuerAuth.algorithm)) {
    const algorithm = `COSE ${String(issuerAuth.algorithm)}`;
    session.undetermined('signature', 'signature.unknown-algorithm', { algorithm });
    return false;
  }
  const intact = signatureFits(issuerAuth, signedBytes(issuerAuth), key);
  if (intact) session.pass('signature', 'mdoc.signed', { name: signer.subject });
  else session.fail('signature', 'signature.mismatch');
  return intact;
}
