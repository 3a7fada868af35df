/** Fetching an assertion, its badge class and its issuer, each from its own id. */
import { idOf, isObject, type JsonObject } from '../../formats/json.ts';
import type { Fetched } from '../fetcher.ts';
import { toInput } from '../input.ts';
import { message, type Message } from '../messages/index.ts';
import type { Session } from '../session.ts';
import { recordGone, recordRevoked } from '../steps/revocation.ts';
import { webAddress, withoutFragment } from '../web-address.ts';
import { isSigned } from './terms.ts';

export interface HostedDocument {
  json: JsonObject;
  /** The address that it calls its own, and that did lead to it. */
  id: string;
  /** Where it came from, after redirects. */
  url: string;
}

/** It has no address if it exists only inside its assertion. */
export type BadgeClass = HostedDocument | { json: JsonObject };

interface Missing {
  problem: Message;
  answer?: Fetched & { ok: false };
}

export async function fetchObject(
  address: string,
  session: Session,
): Promise<{ json: JsonObject; url: string } | Missing> {
  const answer = await session.fetcher.get(address);
  if (!answer.ok) return { problem: answer.problem, answer };
  const { json } = toInput(answer.bytes);
  return isObject(json)
    ? { json, url: answer.url }
    : { problem: message('fetch.not-json', { url: address }) };
}

/** Any file can claim any id. One that claims another address is dropped for what that address really serves. */
async function fetchById(
  address: string,
  session: Session,
  mayFollow = true,
): Promise<HostedDocument | Missing> {
  const found = await fetchObject(address, session);
  if ('problem' in found) return found;
  const id = webAddress(idOf(found.json));
  // A missing id is for the check of the structure to report.
  if (idOf(found.json) === undefined) return { ...found, id: found.url };
  if (id && [withoutFragment(address), found.url].includes(withoutFragment(id))) return { ...found, id };
  if (id && mayFollow) {
    const real = await fetchById(id, session, false);
    if ('json' in real) session.warn('ob2.moved', { url: address, id });
    return real;
  }
  return { problem: message('ob2.other-id', { url: address }) };
}

/** Revocation comes before all else, since a revoked assertion need have no other field. */
export async function fetchAssertion(address: string, session: Session): Promise<HostedDocument | undefined> {
  const found = await fetchById(address, session);
  if ('problem' in found) {
    if (found.answer?.failure === 'gone') recordGone(found.answer.bytes, session);
    else session.record('hosted', 'undetermined', found.problem);
  } else if (found.json.revoked === true) {
    session.pass('hosted', 'ob2.hosted', { url: found.url });
    recordRevoked(found.json, session);
  } else if (isSigned(found.json)) {
    session.fail('hosted', 'ob2.signature-missing');
  } else {
    session.pass('hosted', 'ob2.hosted', { url: found.url });
    return found;
  }
  return undefined;
}

export async function fetchBadgeClass(
  { badge }: JsonObject,
  session: Session,
): Promise<BadgeClass | undefined> {
  // A badge class with an id such as urn:uuid: exists only inside its assertion, and is trusted as far as that is.
  if (isObject(badge) && !webAddress(idOf(badge))) return { json: badge };
  return fetchLinked('badge', badge, session);
}

/** Never the embedded copy: the issuer's profile says who may speak for it. */
export function fetchIssuer(badge: BadgeClass, session: Session): Promise<HostedDocument | undefined> {
  return fetchLinked('issuer', badge.json.issuer, session);
}

async function fetchLinked(
  check: 'badge' | 'issuer',
  link: unknown,
  session: Session,
): Promise<HostedDocument | undefined> {
  const address = webAddress(idOf(link));
  const found = address ? await fetchById(address, session) : { problem: message(`ob2.${check}-unlinked`) };
  if ('problem' in found) {
    session.record(check, 'undetermined', found.problem);
    return undefined;
  }
  session.pass(check, `ob2.${check}-found`, { url: found.url });
  return found;
}
