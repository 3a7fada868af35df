/** From the name of a key to the key. Finding it says nothing yet about whose it is. */
import type { JWK } from 'jose';
import { asArray, asString, idOf, isObject, type JsonObject } from '../../../../formats/json.ts';
import { unavailable, type Unavailable } from '../../../finding.ts';
import type { Session } from '../../../session.ts';
import { withoutFragment } from '../../../web-address.ts';
import { dereference, methodsOf, resolveController, type Published } from './controller.ts';
import { jwkOfMethod, jwkOfMultikey, publicJwk } from './material.ts';

export interface Key {
  jwk: JWK;
  /** Set only where the key was read from this id, so that listing the id is listing the key. */
  id?: string;
  /** Who is said to control it. Only that controller's own document can confirm this. */
  controller?: string;
  /** What was published with the key, and where. */
  source?: { description: JsonObject; url: string };
}

/** A name that is no URI is taken as a fragment of `controller`, as tokens often write it. */
export async function findKey(
  name: string,
  controller: string | undefined,
  session: Session,
): Promise<Key | Unavailable> {
  const isRelative = controller !== undefined && !/^[a-z][a-z\d+.-]*:/i.test(name);
  const id = isRelative ? `${withoutFragment(controller)}#${name.replace(/^#/, '')}` : name;
  const published = await dereference(id, session);
  const found = 'problem' in published ? published : keyIn(published, id);
  if (!('problem' in found)) return found;

  // A fragment that spells out the key lets the signature be checked, though anyone can write one.
  const jwk = jwkOfMultikey(fragmentOf(id));
  return jwk ? { jwk } : found;
}

/** For a token that does not name its key. */
export async function keysOf(controller: string, session: Session): Promise<Key[] | Unavailable> {
  const document = await resolveController(controller, session);
  if ('problem' in document) return document;
  return methodsOf(document).flatMap(({ jwk }) => (jwk ? [{ jwk, controller }] : []));
}

/** The address of a key may hold that key alone, a JWK set, or its controller's document. */
function keyIn(published: Published, id: string): Key | Unavailable {
  const { json, url } = published;
  const base = withoutFragment(id);
  const key = (jwk: JWK, description: JsonObject, controller = idOf(description.controller)): Key => ({
    jwk,
    id,
    controller,
    source: { description, url },
  });

  const alone = publicJwk(json) ?? (json.id === id ? jwkOfMethod(json) : undefined);
  if (alone) return key(alone, json);

  const member = asArray(json.keys)
    .filter(isObject)
    .find(({ kid }) => kid === id || kid === fragmentOf(id));
  const inSet = publicJwk(member);
  if (member && inSet) return key(inSet, member);

  const owner = asString(json.id);
  if (owner === undefined || withoutFragment(owner) !== base) {
    return unavailable('key.wrong-document', { url, id: base });
  }
  const methods = methodsOf(published).filter(({ jwk }) => jwk);
  const method =
    id === base && methods.length === 1 ? methods[0] : methods.find((listed) => listed.id === id);
  return method?.jwk ? key(method.jwk, method.description, owner) : unavailable('key.not-found', { id, url });
}

function fragmentOf(id: string): string {
  return id.slice(withoutFragment(id).length + 1);
}
