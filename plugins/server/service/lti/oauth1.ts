/** The signature of OAuth 1.0a, by section 3.4 of RFC 5849. */
import { createHmac } from 'node:crypto';
import { compareText } from '../../../formats/text.ts';

export const HASHES = new Map([
  ['HMAC-SHA1', 'sha1'],
  ['HMAC-SHA256', 'sha256'],
]);

const encode = (text: string): string =>
  encodeURIComponent(text).replace(/[!'()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`);

/** Of a POST. `url` has no query: its parameters are among `parameters`. */
export function signatureOf(
  url: string,
  parameters: [string, string][],
  secret: string,
  hash: string,
): string {
  const normalized = parameters
    .filter(([name]) => name !== 'oauth_signature')
    .map(([name, value]) => [encode(name), encode(value)] as const)
    .sort((a, b) => compareText(a[0], b[0]) || compareText(a[1], b[1]))
    .map((pair) => pair.join('='))
    .join('&');
  return createHmac(hash, `${encode(secret)}&`)
    .update(['POST', url, normalized].map(encode).join('&'))
    .digest('base64');
}
