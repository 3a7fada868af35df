import { base64 } from '@scure/base';
import type { CryptoKey } from 'jose';

/** The DER of SPKI's AlgorithmIdentifier for rsaEncryption (RFC 3279, section 2.3.1). */
const rsaEncryption = [
  0x30, 0x0d, 0x06, 0x09, 0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 0x01, 0x01, 0x01, 0x05, 0x00,
];

/** Reads a public key in SPKI or PKCS #1 form, or from a certificate. Rejects unless it suits the algorithm. */
export async function importPem(pem: string, algorithm: string): Promise<CryptoKey> {
  const { importSPKI, importX509 } = await import('jose');
  const [block = '', label, body = ''] =
    /-----BEGIN (PUBLIC KEY|RSA PUBLIC KEY|CERTIFICATE)-----([^-]+)-----END \1-----/.exec(pem) ?? [];
  if (label === 'CERTIFICATE') return importX509(block, algorithm);
  return importSPKI(label === 'RSA PUBLIC KEY' ? pkcs1ToSpki(body) : block, algorithm);
}

/** Web Crypto reads only SPKI, which is the PKCS #1 key in an envelope that names its algorithm. */
function pkcs1ToSpki(body: string): string {
  const key = base64.decode(body.replace(/\s+/g, ''));
  const spki = der(0x30, [...rsaEncryption, ...der(0x03, [0, ...key])]);
  return `-----BEGIN PUBLIC KEY-----\n${base64.encode(Uint8Array.from(spki))}\n-----END PUBLIC KEY-----`;
}

function der(tag: number, content: number[]): number[] {
  const { length } = content;
  const size =
    length < 0x80 ? [length] : length < 0x100 ? [0x81, length] : [0x82, length >> 8, length & 0xff];
  return [tag, ...size, ...content];
}
