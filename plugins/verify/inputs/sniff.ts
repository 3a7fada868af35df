/** Telling inputs apart by their bytes, never by a name or a content type. Cheap, as every visitor loads it. */
import { latin1 } from '../../formats/bytes.ts';
import { asArray, hasType, isObject, type JsonObject } from '../../formats/json.ts';
import { rasterType } from '../../formats/raster.ts';
import type { Input } from './input.ts';

export function isMarkup({ text }: Input): boolean {
  return text.startsWith('<');
}

export function isPng(input: Input): boolean {
  return rasterType(input.bytes) === 'png';
}

/** A JPEG or a WebP. */
export function isPhoto(input: Input): boolean {
  return rasterType(input.bytes, ['jpeg', 'webp']) !== undefined;
}

/** Readers of PDF allow for stray bytes before its header. */
export function isPdf(input: Input): boolean {
  return (
    input.json === undefined &&
    !isMarkup(input) &&
    !isPng(input) &&
    !isPhoto(input) &&
    /%PDF-\d/.test(latin1(input.bytes, 0, 1024))
  );
}

export function isBakeableImage(input: Input): boolean {
  if (isPng(input)) return true;
  if (!isMarkup(input)) return false;
  const root = /<([\w:.-]+)/.exec(input.text.replace(/<!--[^]*?(-->|$)/g, ''))?.[1];
  return root?.split(':').at(-1) === 'svg';
}

/** The address that the input is, if it is one. People leave out `https://`, and mail programs add `<>`. */
export function addressIn({ text }: Input): string | undefined {
  const address = /^<?(https?:\/\/[^\s<>]+)>?$/i.exec(text)?.[1];
  if (address) return address;
  return /^[a-z\d-]+\.[a-z\d.-]+(:\d+)?\/\S*$/i.test(text) ? `https://${text}` : undefined;
}

export const credentialContexts = {
  v1: 'https://www.w3.org/2018/credentials/v1',
  v2: 'https://www.w3.org/ns/credentials/v2',
};

export function isPresentation(document: unknown): boolean {
  return hasType(document, 'VerifiablePresentation', 'EnvelopedVerifiablePresentation');
}

/** One with a wrong type or a wrong context still counts, so that its report can say what is wrong. */
export function isCredential(document: unknown): boolean {
  if (!isObject(document)) return false;
  const contexts: unknown[] = Object.values(credentialContexts);
  return (
    hasType(document, 'VerifiableCredential', 'EnvelopedVerifiableCredential', 'OpenBadgeCredential') ||
    ('credentialSubject' in document && asArray(document['@context']).some((url) => contexts.includes(url)))
  );
}

export function isOpenBadges2({ json }: Input): boolean {
  if (!isObject(json)) return false;
  // What remains of a revoked assertion need not have a context.
  if (json['@context'] === undefined) return json.revoked === true && 'id' in json;
  return isOpenBadges2Context(json['@context']);
}

/** Some issuers write the context out in full. Only that of 2.0 defines `HostedBadge`. */
export function isOpenBadges2Context(context: unknown): boolean {
  return asArray(context).some((entry) =>
    isObject(entry) ? entry.HostedBadge === 'obi:HostedBadge' : entry === 'https://w3id.org/openbadges/v2',
  );
}

export type LegacyVersion = 'ob0.5' | 'ob1.0' | 'ob1.1';

/** Undefined unless this is an assertion from before 2.0. */
export function legacyVersion(document: JsonObject): LegacyVersion | undefined {
  if (!('recipient' in document || 'badge' in document)) return undefined;
  const context = asArray(document['@context']);
  if (context.length > 0) return context.includes('https://w3id.org/openbadges/v1') ? 'ob1.1' : undefined;
  return typeof document.recipient === 'string' ? 'ob0.5' : 'ob1.0';
}

export function isLegacyOpenBadge({ json, url }: Input): boolean {
  if (!isObject(json)) return false;
  // A host may leave nothing of a revoked assertion but `{"revoked": true}`.
  return legacyVersion(json) !== undefined || (url !== undefined && json.revoked === true);
}

/** Starts as a JWS does, with `{` and a quote or white space in base64url. It may be cut short. */
export function isSignedToken({ text }: Input): boolean {
  return /^(eyJ|eyAi|ewo[gJ]|ew0K)\S{12}/.test(text);
}

export function isCompactCredential({ text }: Input): boolean {
  return /^(CSC|CSS|NZCP):?\//i.test(text);
}
