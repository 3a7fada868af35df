/** From the document's signer up to a certificate that the reader trusts (RFC 5280, 6.1; ISO/IEC 18013-5, 9.3.3). */
import type { X509Certificate } from '@peculiar/x509';
import { formatDateTime } from '../../checks/dates.ts';
import { findingOf, type Finding } from '../../finding.ts';
import type { Session } from '../../session.ts';
import {
  BasicConstraintsExtension,
  certificatesIn,
  describe,
  ExtendedKeyUsageExtension,
  KeyUsageFlags,
  KeyUsagesExtension,
  nameField,
} from './certificates.ts';
import type { Document } from './document.ts';

/** The signer first, the trusted certificate last. */
type Path = X509Certificate[];

/** Key usage, alternative names, basic constraints, policies and extended key usage. */
const understood = ['2.5.29.15', '2.5.29.17', '2.5.29.18', '2.5.29.19', '2.5.29.32', '2.5.29.37'];
const crlDistributionPoints = '2.5.29.31';
const mdl = { docType: 'org.iso.18013.5.1.mDL', namespace: 'org.iso.18013.5.1', signer: '1.0.18013.5.1.2' };
/** An IACA also certifies web servers and readers, under these arcs. Their keys must not sign documents. */
const otherPurposes = /^(1\.3\.6\.1\.5\.5\.7\.3|1\.0\.18013\.5\.1)\.\d+$/;

/** Returns the trusted certificate that vouches for the signer, if one does. */
export async function checkChain(document: Document, session: Session): Promise<X509Certificate | undefined> {
  const trusted = trustedCertificates(session);
  const paths = await pathsTo(trusted, document.chain);
  // An IACA may be listed twice, as first issued and as renewed.
  const sound = paths.filter((path) => !faultIn(path, document) && !unknownExtensionIn(path));
  const isCurrent = (path: Path) =>
    path.every(({ notBefore, notAfter }) => notBefore <= session.now && session.now <= notAfter);
  const path = sound.find(isCurrent) ?? sound[0] ?? paths[0];

  const fault = faultIn(path ?? [document.chain[0]], document);
  // An extension that we do not know may allow this use or forbid it.
  const unknown = path && unknownExtensionIn(path);
  if (fault) session.record('certificate', 'failed', fault);
  else if (unknown) session.undetermined('certificate', 'mdoc.unknown-extension', unknown);
  const anchor = path?.at(-1);
  if (!path || !anchor) {
    const name = (document.chain.at(-1) ?? document.chain[0]).issuer;
    session.undetermined('trust', trusted.length > 0 ? 'mdoc.untrusted' : 'mdoc.no-iaca', { name });
    return undefined;
  }
  if (fault ?? unknown) return undefined;

  session.pass('certificate', 'mdoc.chain');
  session.pass('trust', 'trust.listed', { entry: describe(anchor) });
  for (const { subject: name, notBefore, notAfter } of path) {
    if (notAfter < session.now) {
      session.fail('expiry', 'mdoc.certificate-expired', { name, date: formatDateTime(notAfter) });
    } else if (notBefore > session.now) {
      session.fail('not-before', 'dates.not-yet', { date: formatDateTime(notBefore) });
    }
  }
  if (path.some((certificate) => certificate.getExtension(crlDistributionPoints))) session.warn('mdoc.crl');
  return anchor;
}

function trustedCertificates(session: Session): X509Certificate[] {
  const listed = (session.options.trust ?? []).flatMap(certificatesIn);
  if (listed.includes(undefined)) session.warn('mdoc.unreadable-iaca');
  return listed.filter((certificate) => certificate !== undefined);
}

/** The chain is in order (RFC 9360). A root that it carries is only one more link. */
async function pathsTo(trusted: X509Certificate[], chain: Document['chain']): Promise<Path[]> {
  const paths: Path[] = trusted.some((certificate) => certificate.equal(chain[0])) ? [[chain[0]]] : [];
  for (const [index, certificate] of chain.entries()) {
    for (const anchor of trusted) {
      if (await issued(anchor, certificate)) paths.push([...chain.slice(0, index + 1), anchor]);
    }
    const next = chain[index + 1];
    if (!next || !(await issued(next, certificate))) break;
  }
  return paths;
}

async function issued(issuer: X509Certificate, certificate: X509Certificate): Promise<boolean> {
  if (!sameName(issuer.subject, certificate.issuer)) return false;
  // EdDSA names no hash.
  if ((certificate.signatureAlgorithm.hash as Algorithm | undefined)?.name === 'SHA-1') return false;
  return certificate.verify({ publicKey: issuer.publicKey, signatureOnly: true }, crypto).catch(() => false);
}

function unknownExtensionIn(path: Path): { name: string; extension: string } | undefined {
  return path.flatMap(({ subject, extensions }) =>
    extensions
      .filter(({ critical, type }) => critical && !understood.includes(type))
      .map(({ type }) => ({ name: subject, extension: type })),
  )[0];
}

function faultIn(path: Path, document: Document): Finding | undefined {
  const { signed } = document.security;
  const country = nameField(document.chain[0], 'C');
  for (const [index, certificate] of path.entries()) {
    const name = certificate.subject;
    const rule =
      (index === 0
        ? signerFault(certificate, document)
        : authorityFault(certificate, path.slice(1, index))) ??
      (differ(country, nameField(certificate, 'C')) ? 'countryName' : undefined);
    if (rule) return findingOf('mdoc.certificate-unfit', { name, rule });
    // A renewed IACA may begin after the signing. The signer's own certificate may not.
    if (signed > certificate.notAfter || (index === 0 && signed < certificate.notBefore)) {
      return findingOf('mdoc.signed-outside', { name, date: formatDateTime(signed) });
    }
  }
  return undefined;
}

/** This and `authorityFault` give the standard's name for the rule that is broken. */
function signerFault(signer: X509Certificate, { security, claims }: Document): string | undefined {
  if (!allows(signer, KeyUsageFlags.digitalSignature)) return 'keyUsage';
  const maySign = (purpose: string) =>
    purpose === mdl.signer || (security.docType !== mdl.docType && !otherPurposes.test(purpose));
  const purposes = signer.getExtension(ExtendedKeyUsageExtension)?.usages.map(String);
  if (purposes && !purposes.some(maySign)) return 'extendedKeyUsage';
  const country = claims.find(
    ({ namespace, name }) => namespace === mdl.namespace && name === 'issuing_country',
  );
  return differ(country?.value, nameField(signer, 'C')) ? 'issuing_country' : undefined;
}

function authorityFault(authority: X509Certificate, authoritiesBelow: Path): string | undefined {
  const constraints = authority.getExtension(BasicConstraintsExtension);
  if (!constraints?.ca) return 'basicConstraints';
  if (!allows(authority, KeyUsageFlags.keyCertSign)) return 'keyUsage';
  // A link from an authority's old key to its new one does not count.
  const depth = authoritiesBelow.filter(({ subject, issuer }) => !sameName(subject, issuer)).length;
  return depth > (constraints.pathLength ?? Infinity) ? 'pathLenConstraint' : undefined;
}

function allows(certificate: X509Certificate, usage: KeyUsageFlags): boolean {
  const extension = certificate.getExtension(KeyUsagesExtension);
  return !extension || (extension.usages & usage) !== 0;
}

function sameName(one: string, other: string): boolean {
  return one.toLowerCase() === other.toLowerCase();
}

function differ(one: unknown, other: string | undefined): boolean {
  return typeof one === 'string' && other !== undefined && !sameName(one, other);
}
