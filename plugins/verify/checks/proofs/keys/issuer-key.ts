/** Whether a controller stands behind a key. Only the controller's own document can say so. */
import { asString, hasType, type JsonObject } from '../../../../formats/json.ts';
import { message, type Message, type MessageArguments } from '../../../messages/index.ts';
import type { Session } from '../../../session.ts';
import { methodsOf, resolveController, type Method, type Purpose } from './controller.ts';
import type { Key } from './find.ts';
import { isSameKey } from './material.ts';

export type IssuerKeyResult =
  | { status: 'passed'; finding: Message; vouchedBy: string; warning?: MessageArguments }
  | { status: 'failed' | 'undetermined'; finding: Message };

export async function checkIssuerKey(
  key: Key,
  controller: string | undefined,
  purpose: Purpose,
  session: Session,
): Promise<IssuerKeyResult> {
  if (controller === undefined) return doubt(message('key.no-controller'));
  const document = await resolveController(controller, session);
  if ('problem' in document) return doubt(document.problem);

  const { url } = document;
  const mentions = mentionsOf(key, methodsOf(document));
  if (mentions.length === 0) return doubt(message('key.untied', { controller }));

  const sources = mentions.map(({ description }) => ({ description, url })).concat(key.source ?? []);
  // Whatever the date: the thief of a key can sign with any date they like.
  const withdrawn = sources.find(({ description }) => description.revoked);
  if (withdrawn) return { status: 'failed', finding: message('key.withdrawn', { url: withdrawn.url }) };
  const expired = sources.find(({ description }) => hasExpired(description, session.now));
  if (expired) return doubt(message('key.expired', { url: expired.url }));
  if (isProfileWithoutPurposes(controller, document.json)) {
    const warning: MessageArguments = ['key.no-purpose', { url }];
    return { status: 'passed', finding: message('key.listed', { url }), vouchedBy: url, warning };
  }
  if (!mentions.some((method) => method.purpose === purpose)) {
    return doubt(message('key.other-purpose', { url }));
  }

  const finding = url.startsWith('did:')
    ? message('key.is-identifier', { controller })
    : message('key.listed', { url });
  return { status: 'passed', finding, vouchedBy: url };
}

const relationships = [
  'assertionMethod',
  'authentication',
  'keyAgreement',
  'capabilityInvocation',
  'capabilityDelegation',
];

/** Badge platforms put a key in an issuer's profile and say no more. A DID's document must say what each is for. */
function isProfileWithoutPurposes(controller: string, document: JsonObject): boolean {
  return (
    hasType(document, 'Issuer', 'Profile') &&
    !controller.startsWith('did:') &&
    !relationships.some((name) => name in document)
  );
}

/** By the key itself, so that a withdrawn key is recognised under any name. */
function mentionsOf(key: Key, methods: Method[]): Method[] {
  const ids = new Set(methods.filter(({ jwk }) => isSameKey(jwk, key.jwk)).map(({ id }) => id));
  if (!methods.some(({ id, jwk }) => jwk && id === key.id)) ids.add(key.id);
  ids.delete(undefined);
  return methods.filter(({ id, jwk }) => (jwk ? isSameKey(jwk, key.jwk) : ids.has(id)));
}

function hasExpired({ expires }: JsonObject, now: Date): boolean {
  return Date.parse(asString(expires) ?? '') < now.getTime();
}

function doubt(finding: Message): IssuerKeyResult {
  return { status: 'undetermined', finding };
}
