/** Reading X.509 certificates. */
// The X.509 library needs this loaded first.
import 'reflect-metadata';
import { sha256 } from '@noble/hashes/sha2.js';
import { X509Certificate } from '@peculiar/x509';
import { hex } from '@scure/base';

export {
  BasicConstraintsExtension,
  ExtendedKeyUsageExtension,
  KeyUsageFlags,
  KeyUsagesExtension,
} from '@peculiar/x509';

export function parseCertificate(source: Uint8Array | string): X509Certificate | undefined {
  try {
    const certificate = new X509Certificate(typeof source === 'string' ? source : new Uint8Array(source));
    // The library parses these on first use, which must not be where a fault comes to light.
    const { extensions, publicKey, subject, issuer, notBefore, notAfter, signatureAlgorithm } = certificate;
    const parts = [extensions, publicKey, subject, issuer, notBefore, notAfter, signatureAlgorithm];
    return parts.every(Boolean) ? certificate : undefined;
  } catch {
    return undefined;
  }
}

/** Each certificate in a PEM text, or undefined in the place of a damaged one. */
export function certificatesIn(text: string): (X509Certificate | undefined)[] {
  const blocks = text.split('-----BEGIN CERTIFICATE-----').slice(1);
  return blocks.map((block) => parseCertificate(block.replace(/-----[^]*|\s/g, '')));
}

/** Anyone can make a certificate with a given subject, so the start of its SHA-256 fingerprint goes with it. */
export function describe({ subject, rawData }: X509Certificate): string {
  return `${subject} (SHA-256 ${hex.encode(sha256(new Uint8Array(rawData)).subarray(0, 8))})`;
}

export function nameField(certificate: X509Certificate, field: 'C' | 'CN' | 'O'): string | undefined {
  return certificate.subjectName.getField(field)[0];
}
