import jsonld from 'jsonld';
import { describe, expect, test } from 'vitest';
import { bundledContext } from '../../plugins/formats/json-ld/contexts.ts';
import { badgeCredential, newSigner, OB3, sign, VC2 } from '../support/credentials.js';
import { check } from './proofs-check.js';

const CRED = 'https://www.w3.org/2018/credentials#';
const STATUS = 'https://www.w3.org/ns/credentials/status#';
const issuer = await newSigner();
const id = 'https://issuer.example/credentials/1';
const credentialStatus = {
  id: 'https://issuer.example/status/1#7',
  type: 'BitstringStatusListEntry',
  statusPurpose: 'revocation',
  statusListIndex: '7',
  statusListCredential: 'https://issuer.example/status/1',
};
const validUntil = '2021-01-01T00:00:00Z';
const typedDate = { '@value': validUntil, '@type': 'http://www.w3.org/2001/XMLSchema#dateTime' };
const evidence = { id, type: ['Evidence'] };
const signed = await sign(badgeCredential(issuer, { id, validUntil, credentialStatus, evidence }), issuer);

const edited = (members, context) =>
  JSON.parse(JSON.stringify({ ...signed, '@context': [VC2, OB3].concat(context ?? []), ...members }));
const noStatus = (members, context) => edited({ credentialStatus: undefined, ...members }, context);
const noExpiry = (members, context) => edited({ validUntil: undefined, ...members }, context);
const quads = (document) =>
  jsonld.canonize(
    { ...document, proof: [] },
    { documentLoader: async (url) => ({ documentUrl: url, document: bundledContext(url) }) },
  );

describe('JSON that hides or changes what was signed, and leaves the RDF as it was', () => {
  const statusIri = `${CRED}credentialStatus`;
  const { achievement, ...subject } = signed.credentialSubject;

  test.each(
    Object.entries({
      'status under its IRI': noStatus({ [statusIri]: credentialStatus }),
      'status under an alias': noStatus({ note: credentialStatus }, { note: statusIri }),
      'status under a prefix': noStatus({ 'c:credentialStatus': credentialStatus }, { c: CRED }),
      'status under a vocabulary': noStatus({ Status: credentialStatus }, { '@vocab': `${CRED}credential` }),
      'status in @nest': noStatus({ '@nest': { [statusIri]: credentialStatus } }),
      'status in an alias of @nest': noStatus({ more: { [statusIri]: credentialStatus } }, { more: '@nest' }),
      'status in @included': noStatus({ '@included': [{ id, [statusIri]: credentialStatus }] }),
      'status by @reverse': noStatus({
        '@included': [{ ...credentialStatus, '@reverse': { [statusIri]: { id } } }],
      }),
      'status on a namesake': noStatus({ evidence: { ...evidence, [statusIri]: credentialStatus } }),
      'status on a namesake, under its usual name': noStatus({
        evidence: { ...evidence, type: ['Evidence', 'VerifiableCredential'], credentialStatus },
      }),
      'status in a nested list': edited({ credentialStatus: [[credentialStatus]] }),
      'status in @set': edited({ credentialStatus: { '@set': [credentialStatus] } }),
      'status split in two': edited({
        credentialStatus: [
          { ...credentialStatus, statusPurpose: undefined },
          { ...credentialStatus, statusListIndex: undefined },
        ],
      }),
      'status purpose under its IRI': edited({
        credentialStatus: {
          ...credentialStatus,
          statusPurpose: undefined,
          [`${STATUS}statusPurpose`]: 'revocation',
        },
      }),
      'expiry under its IRI': noExpiry({ [`${CRED}validUntil`]: typedDate }),
      'expiry as a value object': edited({ validUntil: typedDate }),
      'expiry in a list': edited({ validUntil: [validUntil] }),
      'issuer repeated under its IRI': edited({ [`${CRED}issuer`]: { id: issuer.id } }),
      'id under a prefix': edited({ id: 'c:1' }, { c: 'https://issuer.example/credentials/' }),
      'id as @id': edited({ id: undefined, '@id': id }),
      'type under an alias': edited(
        { type: ['VerifiableCredential', 'Diploma'] },
        { Diploma: 'https://purl.imsglobal.org/spec/vc/ob/vocab.html#OpenBadgeCredential' },
      ),
      'a subject split in two': edited({ credentialSubject: [subject, { ...subject, achievement }] }),
      'a claim added as an index': edited({ grade: 'A' }, { grade: '@index' }),
      'a claim added as an empty nest': edited({ honours: {} }, { honours: '@nest' }),
    }),
  )('%s', async (_, document) => {
    expect(await quads(document)).toBe(await quads(signed));
    const result = await check(document, issuer);
    expect(result).toMatchObject({
      intact: false,
      bound: false,
      found: { context: 'failed context.disguised' },
    });
  });

  test('a credential in @graph, under a front of its own', async () => {
    const { '@context': context, proof, ...credential } = signed;
    const result = await check(
      { '@context': context, type: 'VerifiableCredential', '@graph': [credential], proof },
      issuer,
    );
    expect(result.found.context).toBe('failed context.disguised');
  });
});

describe('contexts', () => {
  const url = 'https://issuer.example/context.json';
  const own = {
    '@context': { grade: 'https://issuer.example/terms#grade', room: 'https://issuer.example/terms#room' },
  };
  const withOwn = (context, claims) =>
    sign(badgeCredential(issuer, { '@context': [VC2, OB3, context] }, claims), issuer, {
      contexts: { [url]: own },
    });

  test('the credential that the disguises start from passes', async () => {
    expect(await check(signed, issuer)).toMatchObject({ bound: true, warnings: [], asked: [] });
  });

  test('a claim that no context defines is named, and leaves the signature in doubt', async () => {
    const { found, said, intact } = await check(edited({ honours: 'summa cum laude' }), issuer);
    expect([found.context, intact]).toEqual(['undetermined context.undefined', false]);
    expect(said).toContain('honours');
  });

  test('an undefined claim does not hide an edit of the rest', async () => {
    const { found } = await check(noExpiry({ honours: 'summa cum laude' }), issuer);
    expect(found).toEqual({ signature: 'failed signature.mismatch' });
  });

  test.each([
    edited({ id: '__proto__' }),
    edited({ kind: '__proto__' }, { kind: { '@id': 'urn:example:kind', '@type': '@vocab' } }),
  ])('an id cannot reach the prototype of every object (%#)', async (document) => {
    const { intact } = await check(document, issuer);
    expect([intact, Object.keys(Object.prototype)]).toEqual([false, []]);
  });

  test('a fetched context that has since been broken convicts nobody', async () => {
    const web = { [url]: { '@context': { grade: 7 } } };
    const { found } = await check(await withOwn(url, { grade: 'A' }), issuer, { web });
    expect(found).toEqual({
      signature: 'undetermined proof.unread',
      context: 'undetermined context.invalid',
    });
  });

  test('redefining a protected term fails', async () => {
    const { found } = await check(edited({}, { name: 'https://schema.org/description' }), issuer);
    expect(found.context).toBe('failed context.invalid');
  });

  test('an issuer’s own context is fetched every time, and named when it is unreachable', async () => {
    const credential = await withOwn(url, { grade: 'A' });
    expect(await check(credential, issuer, { web: { [url]: own } })).toMatchObject({
      bound: true,
      warnings: [],
    });
    const { found, said } = await check(credential, issuer);
    expect(found.context).toBe('undetermined context.unreachable');
    expect(said).toContain(url);
  });

  test('an issuer’s own terms cannot be swapped, and a new name for one draws a warning', async () => {
    const { grade, room } = own['@context'];
    const credential = await withOwn({ grade, room }, { grade: 'C', room: 'A' });
    const relabel = (context, claims) => ({
      ...badgeCredential(issuer, { '@context': [VC2, OB3, context] }, claims),
      proof: credential.proof,
    });
    const swapped = await check(relabel({ grade: room, room: grade }, { grade: 'A', room: 'C' }), issuer);
    expect(swapped.found.context).toBe('failed context.disguised');
    const renamed = await check(relabel({ grade, rank: room }, { grade: 'C', rank: 'A' }), issuer);
    expect(renamed).toMatchObject({ bound: true, warnings: ['context.renamed'] });
  });

  test('honest variety passes: a profile twice, two names of one type, languages, lists and look-alike nodes', async () => {
    const base = badgeCredential(issuer, {
      '@context': [VC2, OB3, { '@vocab': 'https://issuer.example/terms#', steps: { '@container': '@list' } }],
      type: ['VerifiableCredential', 'OpenBadgeCredential', 'AchievementCredential'],
      description: [{ '@value': 'Roboter', '@language': 'de' }],
      steps: ['b', 'a', 'b'],
      marks: Array(6).fill({ part: { passed: true, score: 1.5 } }),
    });
    base.credentialSubject.achievement.creator = { ...base.issuer, url: 'https://issuer.example/' };
    expect(await check(await sign(base, issuer), issuer)).toMatchObject({ bound: true, warnings: [] });
  });

  test('work is capped, for a huge document and for a deep one', async () => {
    const deep = Array(60)
      .fill()
      .reduce((inner) => ({ evidence: inner }), {});
    for (const members of [{ evidence: Array(5000).fill({}) }, deep]) {
      expect((await check(edited(members), issuer)).found).toEqual({
        signature: 'undetermined proof.too-complex',
      });
    }
  });

  test('work is capped for look-alike nodes that canonicalisation must tell apart', async () => {
    const tree = (depth) => (depth === 0 ? {} : { 'urn:example:part': Array(6).fill(tree(depth - 1)) });
    const { found } = await check(edited(tree(3)), issuer);
    expect(found).toEqual({ signature: 'undetermined proof.too-complex' });
  });

  test('a tangle of blank nodes is refused', async () => {
    const ids = Array.from({ length: 12 }, (_, at) => `_:n${at}`);
    const knot = ids.map((one) => ({ id: one, 'urn:example:link': ids.map((other) => ({ id: other })) }));
    expect((await check(edited({ evidence: knot }), issuer)).found.context).toBe('failed context.disguised');
  });
});
