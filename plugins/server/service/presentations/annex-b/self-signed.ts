/** A reader certificate that vouches for itself, after the profile of ISO/IEC 18013-5, B.1.7. */
// The X.509 library needs this loaded first.
import 'reflect-metadata';
import { createPublicKey, type KeyObject } from 'node:crypto';
import * as x509 from '@peculiar/x509';

const ES256 = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
const READER_AUTHENTICATION = '1.0.18013.5.1.6';
const DAY_MS = 86_400_000;
/** The profile allows 1,187. */
const DAYS = 1095;
/** RFC 5280's bound. The alternative name has the whole host name. */
const COMMON_NAME_LENGTH = 64;

/** As PEM. */
export async function selfSigned(key: KeyObject, host: string, now: Date): Promise<string> {
  const secret = key.export({ type: 'pkcs8', format: 'der' });
  const open = createPublicKey(key).export({ type: 'spki', format: 'der' });
  const privateKey = await crypto.subtle.importKey('pkcs8', secret, ES256, false, ['sign']);
  const publicKey = await crypto.subtle.importKey('spki', open, ES256, true, ['verify']);
  const certificate = await x509.X509CertificateGenerator.createSelfSigned({
    name: [{ CN: [host.slice(0, COMMON_NAME_LENGTH)] }],
    // A phone's clock may be behind.
    notBefore: new Date(now.getTime() - DAY_MS),
    notAfter: new Date(now.getTime() + DAYS * DAY_MS),
    keys: { privateKey, publicKey },
    signingAlgorithm: ES256,
    extensions: [
      new x509.SubjectAlternativeNameExtension([{ type: 'dns', value: host }]),
      new x509.KeyUsagesExtension(x509.KeyUsageFlags.digitalSignature, true),
      new x509.ExtendedKeyUsageExtension([READER_AUTHENTICATION], true),
      await x509.SubjectKeyIdentifierExtension.create(publicKey),
      await x509.AuthorityKeyIdentifierExtension.create(publicKey),
    ],
  });
  return `${certificate.toString('pem')}\n`;
}
