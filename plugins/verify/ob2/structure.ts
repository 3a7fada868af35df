/** The fields that Open Badges 2.0 requires, and the form of those that it allows. */
import { parseIdentityHash } from '../../formats/identity.ts';
import { asArray, idOf, isObject, type JsonObject } from '../../formats/json.ts';
import type { Session } from '../session.ts';
import { parseDateTime } from '../steps/dates.ts';
import { hasType, isHosted, typeOf, verificationOf } from './terms.ts';

type Test = (value: unknown, document: JsonObject) => boolean;
type DocumentName = 'Assertion' | 'BadgeClass' | 'Issuer';

const text = (value: unknown) => typeof value === 'string';
const boolean = (value: unknown) => typeof value === 'boolean';
const dateTime = (value: unknown) => parseDateTime(value) !== undefined;
const iri = (value: unknown) => text(value) && /^[a-z][a-z\d+.-]*:\S/i.test(value);
const link = (value: unknown) => iri(idOf(value));
const linkOrObject = (value: unknown) => iri(value) || isObject(value);
const alignment = (value: unknown) => isObject(value) && text(value.targetName) && iri(value.targetUrl);

function each(test: (value: unknown) => boolean): Test {
  return (values) => asArray(values).every(test);
}

function type(...types: string[]): Test {
  return (_, document) => hasType(document, ...types);
}

/** `hashed` has to agree with the form of the identity. */
const identity: Test = (value, { recipient }) => {
  if (!text(value) || !isObject(recipient)) return false;
  const algorithm = parseIdentityHash(value)?.algorithm;
  if (recipient.hashed === false) return algorithm === undefined;
  return recipient.hashed !== true || algorithm === 'sha256' || algorithm === 'md5';
};

const rules: Record<DocumentName, Record<'required' | 'optional', Record<string, Test>>> = {
  Assertion: {
    required: {
      '@context': (value) => asArray(value).includes('https://w3id.org/openbadges/v2'),
      id: iri,
      type: type('Assertion'),
      'recipient.identity': identity,
      'recipient.type': text,
      'recipient.hashed': boolean,
      badge: link,
      verification: (_, assertion) => isHosted(assertion),
      issuedOn: dateTime,
    },
    optional: {
      'recipient.salt': text,
      expires: dateTime,
      image: link,
      evidence: each(linkOrObject),
      narrative: text,
      revoked: boolean,
    },
  },
  BadgeClass: {
    required: {
      id: iri,
      type: type('BadgeClass'),
      name: text,
      description: text,
      image: link,
      criteria: linkOrObject,
      issuer: link,
    },
    optional: { tags: each(text), alignment: each(alignment) },
  },
  Issuer: {
    required: { id: iri, type: type('Issuer', 'Profile'), name: text, url: iri },
    // The standard requires `email`, but its own validator does not, so real issuers leave it out.
    optional: { email: text, description: text, image: link, verification: isObject },
  },
};

function valueAt(document: JsonObject, path: string): unknown {
  return path.split('.').reduce<unknown>((node, key) => {
    if (!isObject(node)) return undefined;
    if (key === 'id') return node.id ?? node['@id'];
    if (key === 'type') return typeOf(node);
    if (key === 'verification') return verificationOf(node) ?? node.verification ?? node.verify;
    return node[key];
  }, document);
}

/** A document that could not be fetched is undefined, and has had its check. */
export function checkStructure(
  documents: Record<DocumentName, JsonObject | undefined>,
  session: Session,
): void {
  const missing: string[] = [];
  const malformed: string[] = [];
  for (const [name, { required, optional }] of Object.entries(rules)) {
    const document = documents[name as DocumentName];
    if (!document) continue;
    for (const [path, test] of Object.entries({ ...required, ...optional })) {
      const value = valueAt(document, path) ?? undefined;
      if (value === undefined && path in required) missing.push(`${name}.${path}`);
      if (value !== undefined && !test(value, document)) malformed.push(`${name}.${path}`);
    }
  }
  if (missing.length > 0) session.fail('structure', 'structure.missing', { fields: missing.join(', ') });
  if (malformed.length > 0)
    session.fail('structure', 'structure.malformed', { fields: malformed.join(', ') });
  if (missing.length + malformed.length === 0 && documents.Issuer) {
    session.pass('structure', 'structure.complete', { standard: 'Open Badges 2.0' });
  }
  if (documents.Issuer && !documents.Issuer.email) session.warn('ob2.no-issuer-email');
}
