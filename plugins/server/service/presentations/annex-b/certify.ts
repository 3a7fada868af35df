/** Makes a reader's certificate (ISO/IEC 18013-5, B.1.7), and that of the self-signed authority above it. */
// The X.509 library needs this loaded first.
import 'reflect-metadata';
import { createPublicKey, type KeyObject, type X509Certificate } from 'node:crypto';
import * as x509 from '@peculiar/x509';

export interface Certified {
  key: KeyObject;
  /** The key's own certificate first, then those above it. */
  chain: [X509Certificate, ...X509Certificate[]];
}

const ES256 = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const READER_AUTHENTICATION = '1.0.18013.5.1.6';
const DAY_MS = 86_400_000;
const READER_DAYS = 365;
const AUTHORITY_DAYS = 20 * 365;
/** RFC 5280's bound. The alternative name has the whole host name. */
const COMMON_NAME_LENGTH = 64;

const spkiOf = (key: KeyObject) => createPublicKey(key).export({ type: 'spki', format: 'der' });

/** As PEM. Without an `authority` it is an authority's own. */
export async function certify(
  key: KeyObject,
  host: string,
  now: Date,
  authority?: Certified,
): Promise<string> {
  const signer = authority?.key ?? key;
  const secret = signer.export({ type: 'pkcs8', format: 'der' });
  const name = authority ? host : `Reader authority of ${host}`;
  const subject = [{ CN: [name.slice(0, COMMON_NAME_LENGTH)] }];
  const { digitalSignature, keyCertSign } = x509.KeyUsageFlags;
  const certificate = await x509.X509CertificateGenerator.create({
    subject,
    issuer: authority ? new x509.X509Certificate(authority.chain[0].toString()).subjectName : subject,
    // A phone's clock may be behind.
    notBefore: new Date(now.getTime() - DAY_MS),
    notAfter: new Date(now.getTime() + (authority ? READER_DAYS : AUTHORITY_DAYS) * DAY_MS),
    publicKey: spkiOf(key),
    signingKey: await crypto.subtle.importKey('pkcs8', secret, ES256, false, ['sign']),
    signingAlgorithm: ES256,
    extensions: [
      await x509.SubjectKeyIdentifierExtension.create(spkiOf(key)),
      await x509.AuthorityKeyIdentifierExtension.create(spkiOf(signer)),
      new x509.KeyUsagesExtension(authority ? digitalSignature : keyCertSign, true),
      ...(authority
        ? [
            new x509.SubjectAlternativeNameExtension([{ type: 'dns', value: host }]),
            new x509.ExtendedKeyUsageExtension([READER_AUTHENTICATION], true),
          ]
        : [new x509.BasicConstraintsExtension(true, 0, true)]),
    ],
  });
  return `${certificate.toString('pem')}\n`;
}
