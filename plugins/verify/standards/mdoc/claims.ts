/** A document's claims: whether the issuer signed each, whether any is wanting, and how a report shows them. */
import { equalBytes } from '@noble/curves/utils.js';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import { base64, hex } from '@scure/base';
import { Tagged } from 'cborg';
import { printable } from '../../../formats/cbor/printable.ts';
import { groupBy } from '../../../formats/group-by.ts';
import { rasterType } from '../../../formats/raster.ts';
import { parseNumericDate } from '../../checks/dates.ts';
import type { Session } from '../../session.ts';
import type { Claim, Document } from './document.ts';

const hashes = new Map<string, (data: Uint8Array) => Uint8Array>([
  ['SHA-256', sha256],
  ['SHA-384', sha384],
  ['SHA-512', sha512],
]);

const listOf = (claims: Omit<Claim, 'value'>[]) =>
  claims.map(({ namespace, name }) => `${namespace}/${name}`).join(', ');

export function checkDigests({ claims, security }: Document, session: Session): void {
  const hash = hashes.get(security.digestAlgorithm);
  if (!hash) {
    session.undetermined('digests', 'signature.unknown-algorithm', { algorithm: security.digestAlgorithm });
    return;
  }
  const altered = claims.filter(({ namespace, digestId, received }) => {
    const signed = security.digests.get(namespace)?.get(digestId);
    return !(signed instanceof Uint8Array && equalBytes(signed, hash(received)));
  });
  if (altered.length > 0) session.fail('digests', 'mdoc.altered', { claims: listOf(altered) });
  else session.pass('digests', 'mdoc.digests');
}

export function checkDeviceClaims({ device, security: { authorized } }: Document, session: Session): void {
  const unauthorized = (device?.claims ?? []).filter(
    ({ namespace, name }) =>
      !authorized.namespaces.includes(namespace) && !authorized.claims.get(namespace)?.includes(name),
  );
  if (unauthorized.length > 0) session.fail('digests', 'mdoc.altered', { claims: listOf(unauthorized) });
}

/** A holder may keep a claim back, which makes the others no less true. Only the issuer's word answers a request. */
export function checkRequested({ docType, claims }: Document, session: Session): void {
  const { docType: wanted = docType, requested } = session.options.mdoc ?? {};
  if (wanted !== docType) {
    session.fail('requested', 'mdoc.other-type', { found: docType, wanted });
    return;
  }
  if (!requested) return;
  const missing = Object.entries(requested)
    .flatMap(([namespace, names]) => names.map((name) => ({ namespace, name })))
    .filter(({ namespace, name }) => !claims.some((had) => had.namespace === namespace && had.name === name));
  if (missing.length > 0) {
    session.skip('requested', 'mdoc.missing', { claims: listOf(missing) });
    session.warn('mdoc.missing', { claims: listOf(missing) });
  } else session.pass('requested', 'mdoc.complete');
}

export function byNamespace(claims: Claim[]): Record<string, Record<string, unknown>> {
  const entryOf = ({ name, value }: Claim) =>
    [name, (name === 'portrait' ? pictureOf(value) : undefined) ?? printable(value, bytesOrDate)] as const;
  const groups = [...groupBy(claims, ({ namespace }) => namespace)];
  return Object.fromEntries(groups.map(([name, group]) => [name, Object.fromEntries(group.map(entryOf))]));
}

function pictureOf(value: unknown): string | undefined {
  if (!(value instanceof Uint8Array)) return undefined;
  // The standard allows JPEG and JPEG 2000.
  const type = rasterType(value, ['jpeg', 'png', 'jp2', 'j2c']);
  return `data:${type ? `image/${type}` : 'application/octet-stream'};base64,${base64.encode(value)}`;
}

/** Bytes as hex, and dates as ISO 8601. Tag 1 counts seconds since 1970, and tag 100 days. */
function bytesOrDate(item: unknown): string | undefined {
  if (item instanceof Uint8Array) return hex.encode(item);
  if (!(item instanceof Tagged)) return undefined;
  const value: unknown = item.value;
  if (item.tag === 1) return parseNumericDate(value)?.toISOString();
  if (item.tag !== 100 || typeof value !== 'number') return undefined;
  return parseNumericDate(value * 86_400)
    ?.toISOString()
    .split('T')[0];
}
