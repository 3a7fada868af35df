/** What the data model asks of every credential, and what Open Badges 3.0 adds. */
import { parseIdentityHash } from '../../../formats/identity.ts';
import { asArray, hasType, isObject, typeOf, type JsonObject } from '../../../formats/json.ts';
import { parseLooseDate } from '../../checks/dates.ts';
import {
  checkFields,
  each,
  iri,
  link,
  text,
  type Rules,
  type Severity,
  type Test,
} from '../../checks/structure.ts';
import { credentialContexts } from '../../inputs/sniff.ts';
import type { Session } from '../../session.ts';
import { badgeTypes, isDateTime, isVersion1, kindOf, startsWithCredentialContext } from './terms.ts';

const openBadgesContext = /^https:\/\/purl\.imsglobal\.org\/spec\/ob\/v3p0\/context(-3\.\d+\.\d+)?\.json$/;

const typed = (value: unknown) => isObject(value) && asArray(typeOf(value)).some(text);
const ofType = (type: string) => (value: unknown) => hasType(value, type);
const includes = (type: string) => (types: unknown) => asArray(types).includes(type);
const alignment = (value: unknown) =>
  isObject(value) && hasType(value, 'Alignment') && text(value.targetName) && iri(value.targetUrl);

/** Version 1.1 lets a subject be a bare id. */
const subjects: Test = (value) =>
  asArray(value).length > 0 &&
  asArray(value).every((one) => iri(one) || (isObject(one) && Object.keys(one).length > 0));

function profile(value: unknown): boolean {
  const seen = [value];
  // A loop, as a stranger decides how long the line of parents is.
  for (const node of seen) {
    if (iri(node)) continue;
    if (!isObject(node) || !link(node) || !hasType(node, 'Profile')) return false;
    if (!asArray(node.otherIdentifier).every(ofType('IdentifierEntry'))) return false;
    if (node.parentOrg) seen.push(node.parentOrg);
  }
  return true;
}

/** An email address has to be in the form that `hashed` announces. */
function identity(value: unknown): boolean {
  if (!isObject(value) || !hasType(value, 'IdentityObject')) return false;
  const { identityType, identityHash, hashed, salt } = value;
  if (!text(identityType) || !text(identityHash) || typeof hashed !== 'boolean') return false;
  if (!text(salt ?? '')) return false;
  return identityType !== 'emailAddress' || hashed === (parseIdentityHash(identityHash) !== undefined);
}

const dataModel: Rules = {
  required: {
    '@context': startsWithCredentialContext,
    type: includes('VerifiableCredential'),
    issuer: link,
    credentialSubject: subjects,
  },
  optional: {
    id: iri,
    validFrom: isDateTime,
    validUntil: isDateTime,
    issuanceDate: isDateTime,
    expirationDate: isDateTime,
    credentialStatus: each(typed),
    credentialSchema: each((value) => typed(value) && link(value)),
  },
};

const openBadges: Rules['required'] = {
  '@context': (value) => {
    const second = asArray(value)[1];
    return startsWithCredentialContext(value) && text(second) && openBadgesContext.test(second);
  },
  id: iri,
  issuer: profile,
};

const badge: Rules = {
  required: {
    ...openBadges,
    type: (_, document) => hasType(document, 'VerifiableCredential') && hasType(document, ...badgeTypes),
    credentialSubject: isObject,
    'credentialSubject.type': includes('AchievementSubject'),
    'credentialSubject.achievement': isObject,
    'credentialSubject.achievement.id': iri,
    'credentialSubject.achievement.type': includes('Achievement'),
    'credentialSubject.achievement.name': text,
    'credentialSubject.achievement.description': text,
    'credentialSubject.achievement.criteria': (value) =>
      link(value) || (isObject(value) && text(value.narrative)),
  },
  optional: {
    awardedDate: isDateTime,
    image: link,
    evidence: each(ofType('Evidence')),
    'credentialSubject.id': iri,
    'credentialSubject.identifier': each(identity),
    'credentialSubject.result': each(ofType('Result')),
    'credentialSubject.source': profile,
    'credentialSubject.achievement.alignment': each(alignment),
    'credentialSubject.achievement.creator': profile,
    'credentialSubject.achievement.image': link,
    'credentialSubject.achievement.resultDescription': each(ofType('ResultDescription')),
    'credentialSubject.achievement.tag': each(text),
  },
};

const endorsement: Rules = {
  required: {
    ...openBadges,
    'credentialSubject.id': iri,
    'credentialSubject.type': includes('EndorsementSubject'),
  },
  optional: { 'credentialSubject.endorsementComment': text },
};

/** A fault is the issuer's slip, unless it leaves open who said what, or whether that still holds. */
function severitiesFor(document: JsonObject): Record<string, Severity> {
  const slipIf = (isKnown: unknown): Severity => (isKnown ? 'warning' : 'undetermined');
  const date = (value: unknown) => slipIf(asArray(value).length === 0 || parseLooseDate(value));
  const contexts = asArray(document['@context']);
  return {
    '*': 'warning',
    '@context': slipIf(Object.values(credentialContexts).some((url) => contexts.includes(url))),
    issuer: slipIf(link(document.issuer)),
    validFrom: date(document.validFrom),
    validUntil: date(document.validUntil),
    issuanceDate: date(document.issuanceDate),
    expirationDate: date(document.expirationDate),
    credentialStatus: 'undetermined',
    credentialSubject: 'undetermined',
    'credentialSubject.achievement': 'undetermined',
    'credentialSubject.achievement.name': slipIf(text(document.name)),
  };
}

export function checkStructure(credential: JsonObject, session: Session): void {
  const [subject, ...others] = asArray(credential.credentialSubject);
  const document = others.length > 0 ? credential : { ...credential, credentialSubject: subject };
  const added = { badge, endorsement, other: undefined }[kindOf(document)];
  const start = isVersion1(document) ? 'issuanceDate' : added && 'validFrom';
  const rules: Rules = {
    required: { ...dataModel.required, ...added?.required, ...(start && { [start]: isDateTime }) },
    optional: { ...dataModel.optional, ...added?.optional },
    severity: severitiesFor(document),
  };
  const standard = added
    ? 'Open Badges 3.0'
    : `Verifiable Credentials ${isVersion1(document) ? '1.1' : '2.0'}`;
  checkFields(standard, [{ name: 'Credential', document, rules }], session);
}
