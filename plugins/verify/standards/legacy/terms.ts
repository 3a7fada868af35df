/** Reading 0.5 and 1.x, whose issuers mixed the versions' fields and were free with letter case. */
import { idOf, type JsonObject } from '../../../formats/json.ts';
import { isSigned, verificationOf } from '../ob2/terms.ts';
import { webAddress } from '../../web-address.ts';

export function lowerCase(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'boolean' ? String(value).toLowerCase() : undefined;
}

/** Where a hosted assertion says that it lives, or a signed one that its key does. */
export function verifyUrl(assertion: JsonObject): string | undefined {
  return (
    webAddress(verificationOf(assertion)?.url) ??
    (isSigned(assertion) ? undefined : webAddress(idOf(assertion)))
  );
}

/** In 0.5 an address may be a path on the issuer's origin. */
export function resolve(value: unknown, origin: unknown): unknown {
  const base = webAddress(origin);
  return base && typeof value === 'string' && value.startsWith('/') && URL.canParse(value, base)
    ? new URL(value, base).href
    : value;
}
