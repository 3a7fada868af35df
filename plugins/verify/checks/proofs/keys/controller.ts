/** The document in which a DID or a web address lists its keys. */
import type { JWK } from 'jose';
import { didDocumentUrl } from '../../../../formats/did-web.ts';
import { asArray, idOf, isObject, parseJson, type JsonObject } from '../../../../formats/json.ts';
import { fromBase64url, jsonIn } from '../../../../formats/jws.ts';
import { unavailable, type Unavailable } from '../../../finding.ts';
import type { Session } from '../../../session.ts';
import { hasHiddenTraversal, webAddress, withoutFragment } from '../../../web-address.ts';
import { jwkOfMethod, jwkOfMultikey, publicJwk } from './material.ts';

const purposes = ['assertionMethod', 'authentication'] as const;
export type Purpose = (typeof purposes)[number];

export interface Published {
  json: JsonObject;
  /** Where it came from, after redirects, or the DID itself where that spells out its key. */
  url: string;
}

/** One mention of a key in a document. A key that is described elsewhere has an id alone. */
export interface Method {
  id: string | undefined;
  jwk?: JWK;
  /** What this mention allows. None for one that only describes the key. */
  purpose?: Purpose;
  description: JsonObject;
}

/** Whatever is published for an identifier, which may be about something else. */
export async function dereference(id: string, session: Session): Promise<Published | Unavailable> {
  const base = withoutFragment(id);
  const derived = deriveDocument(base);
  if (derived) return { json: derived, url: base };
  const url = didDocumentUrl(base) ?? webAddress(base);
  if (!url) return unavailable('key.unknown-method', { id: base });
  if (isMisleading(base, url)) return unavailable('key.misleading-url', { url: base });

  const answer = await session.fetcher.get(url);
  if (!answer.ok) return { problem: answer.problem };
  if (hasHiddenTraversal(answer.url)) return unavailable('key.misleading-url', { url: answer.url });
  const json = parseJson(new TextDecoder().decode(answer.bytes));
  return isObject(json) ? { json, url: answer.url } : unavailable('fetch.not-json', { url });
}

/** A report repeats an id as it is written, so a neighbour's must not begin as `…/club/../` does. URLs ignore tabs. */
function isMisleading(id: string, url: string): boolean {
  return /[/\\](\.|%2e|\s){2}/i.test(id) || hasHiddenTraversal(url);
}

export async function resolveController(id: string, session: Session): Promise<Published | Unavailable> {
  const found = await dereference(id, session);
  if ('problem' in found || found.json.id === id) return found;
  return unavailable('key.wrong-document', { url: found.url, id });
}

export function methodsOf({ json }: Published): Method[] {
  const read = (entry: unknown, purpose?: Purpose): Method => {
    const id = idOf(entry);
    const description = isObject(entry) ? entry : {};
    const absolute = id?.startsWith('#') ? withoutFragment(idOf(json) ?? '') + id : id;
    return { id: absolute, jwk: jwkOfMethod(description), purpose, description };
  };
  return [
    // `publicKey` is the name from before DID Core.
    ...[...asArray(json.verificationMethod), ...asArray(json.publicKey)].map((entry) => read(entry)),
    ...purposes.flatMap((purpose) => asArray(json[purpose]).map((entry) => read(entry, purpose))),
  ];
}

function deriveDocument(did: string): JsonObject | undefined {
  const [, method, value = ''] = /^did:(key|jwk):([\w-]+)$/.exec(did) ?? [];
  if (!method) return undefined;
  const publicKeyJwk = method === 'key' ? jwkOfMultikey(value) : signingJwkIn(value);
  if (!publicKeyJwk) return undefined;
  const id = `${did}#${method === 'key' ? value : '0'}`;
  return { id: did, verificationMethod: [{ id, publicKeyJwk }], assertionMethod: [id], authentication: [id] };
}

function signingJwkIn(encoded: string): JWK | undefined {
  const jwk = jsonIn(fromBase64url(encoded));
  return isObject(jwk) && jwk.use !== 'enc' ? publicJwk(jwk) : undefined;
}
