/** The fields that Open Badges 2.0 requires, and the form of those that it allows. */
import { parseIdentityHash } from '../../formats/identity.ts';
import { hasType, idOf, isObject, type JsonObject } from '../../formats/json.ts';
import type { Session } from '../session.ts';
import { isOpenBadges2Context } from '../sniff.ts';
import { parseDateTime } from '../steps/dates.ts';
import { checkFields, each, text, type Rules, type Test } from '../steps/structure.ts';
import { isHosted, isSigned } from './terms.ts';

type DocumentName = 'Assertion' | 'BadgeClass' | 'Issuer';

const methods = { hosted: isHosted, signed: isSigned };

const boolean = (value: unknown) => typeof value === 'boolean';
const dateTime = (value: unknown) => parseDateTime(value) !== undefined;
const iri = (value: unknown) => text(value) && /^[a-z][a-z\d+.-]*:\S/i.test(value);
const link = (value: unknown) => iri(idOf(value));
const linkOrObject = (value: unknown) => iri(value) || isObject(value);
const alignment = (value: unknown) => isObject(value) && text(value.targetName) && iri(value.targetUrl);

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

const rules: Record<DocumentName, Rules> = {
  Assertion: {
    required: {
      '@context': isOpenBadges2Context,
      id: iri,
      type: type('Assertion'),
      'recipient.identity': identity,
      'recipient.type': text,
      'recipient.hashed': boolean,
      badge: link,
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

/** Checks the documents given. One that could not be fetched is given as undefined. */
export function checkStructure(
  documents: Partial<Record<DocumentName, JsonObject | undefined>>,
  session: Session,
  method: keyof typeof methods = 'hosted',
): void {
  const verification: Test = (_, assertion) => methods[method](assertion);
  const subjects = Object.entries(documents).map(([name, document]) => {
    const { required, optional } = rules[name as DocumentName];
    return {
      name,
      document,
      rules: { required: name === 'Assertion' ? { ...required, verification } : required, optional },
    };
  });
  checkFields('Open Badges 2.0', subjects, session);
  if (documents.Issuer && !documents.Issuer.email) session.warn('ob2.no-issuer-email');
}
