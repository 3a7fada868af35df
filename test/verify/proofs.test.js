import { SignJWT, UnsecuredJWT } from 'jose';
import { describe, expect, test } from 'vitest';
import { badgeCredential, newJwtSigner, newSigner, OB3, presentation } from '../support/credentials.js';
import { sign, signJwt, VC1, VC2 } from '../support/credentials.js';
import { check } from './proofs-check.js';

const issuer = await newSigner('did:web:issuer.example');
const stranger = await newSigner();
const unsigned = badgeCredential(issuer);
const signed = await sign(unsigned, issuer);
const listing = (members) => ({ web: { [issuer.url]: { ...issuer.document, ...members } } });

describe('embedded proofs', () => {
  const older = {
    '@context': [VC1],
    type: ['VerifiableCredential'],
    issuer: issuer.id,
    issuanceDate: '2020-01-01T00:00:00Z',
    credentialSubject: { id: 'did:example:earner' },
  };

  test.each([
    ['eddsa-rdfc-2022', unsigned],
    ['Ed25519Signature2020', unsigned],
    ['Ed25519Signature2018', older],
  ])('%s passes without fetching a context, and fails once edited', async (suite, document) => {
    const credential = await sign(document, issuer, { suite });
    expect(await check(credential, issuer)).toMatchObject({
      intact: true,
      bound: true,
      vouchedBy: 'https://issuer.example/.well-known/did.json',
      signers: [{ controller: issuer.id, proof: credential.proof }],
      found: { context: 'passed context.defined' },
      asked: [issuer.url],
    });
    const edited = await check({ ...credential, id: 'urn:example:other' }, issuer);
    expect(edited).toMatchObject({ intact: false, bound: false, signers: [] });
    expect(edited.found).toEqual({ signature: 'failed signature.mismatch' });
  });

  test.each([
    ['no proof', () => undefined, 'failed proof.none'],
    [
      'an unknown suite',
      (p) => ({ ...p, cryptosuite: 'bbs-2023' }),
      'undetermined signature.unknown-algorithm',
    ],
    ['a cut signature', (p) => ({ ...p, proofValue: p.proofValue.slice(0, 40) }), 'failed proof.malformed'],
    ['no key', (p) => ({ ...p, verificationMethod: undefined }), 'failed proof.malformed'],
    ['another date', (p) => ({ ...p, created: '2001-01-01T00:00:00Z' }), 'failed signature.mismatch'],
    ['a missing link', (p) => ({ ...p, previousProof: 'urn:example:gone' }), 'failed proof.broken-chain'],
    [
      'an unknown DID method',
      (p) => ({ ...p, verificationMethod: 'did:ion:a#b' }),
      'undetermined key.unknown-method',
    ],
    [
      'half a surrogate pair under JCS',
      (p) => ({ ...p, cryptosuite: 'eddsa-jcs-2022', nonce: '\ud800' }),
      'undetermined proof.unread',
    ],
    ['endless proofs', (p) => Array(17).fill(p), 'undetermined proof.too-complex'],
  ])('%s', async (_, change, signature) => {
    const result = await check({ ...signed, proof: change(signed.proof) }, issuer);
    expect(result).toMatchObject({ intact: false, bound: false, found: { signature } });
  });

  test('a proof holds until it expires, and only for its purpose', async () => {
    const until = async (expires) => check(await sign(unsigned, issuer, { proof: { expires } }), issuer);
    expect((await until('2027-01-01T00:00:00Z')).bound).toBe(true);
    expect((await until('2025-01-01T00:00:00Z')).found.expiry).toBe('failed proof.expired');
    expect(await until('soon')).toMatchObject({
      bound: false,
      found: { signature: 'undetermined structure.unreadable' },
    });
    const login = await sign(unsigned, issuer, { challenge: 'abc' });
    expect((await check(login, issuer)).found.signature).toBe('undetermined proof.wrong-purpose');
    const relabelled = { ...signed, proof: { ...signed.proof, proofPurpose: 'authentication' } };
    expect((await check(relabelled, issuer)).found.signature).toBe('failed signature.mismatch');
  });

  test('one good proof in a set is enough', async () => {
    const broken = { ...signed.proof, created: '2001-01-01T00:00:00Z' };
    const result = await check({ ...signed, proof: [broken, signed.proof] }, issuer);
    expect(result).toMatchObject({ bound: true, warnings: ['proof.others-failed'] });
  });

  test('a lapsed proof gives way to a current one', async () => {
    const lapsed = await sign(unsigned, issuer, { proof: { expires: '2025-01-01T00:00:00Z' } });
    const { found, signers } = await check({ ...signed, proof: [lapsed.proof, signed.proof] }, issuer);
    expect([found.expiry, signers]).toEqual([undefined, [{ controller: issuer.id, proof: signed.proof }]]);
  });

  test('a presentation names all who signed it, and records the holder under the check asked for', async () => {
    const once = await sign(presentation(issuer, [signed]), stranger, { challenge: 'abc' });
    const twice = await sign(once, issuer, { challenge: 'abc' });
    const { signers, found } = await check(twice, issuer, { purpose: 'authentication', keyCheck: 'holder' });
    expect(signers.map(({ controller }) => controller)).toEqual([stranger.id, issuer.id]);
    expect(found.holder).toBe('passed key.listed');
  });
});

describe('keys', () => {
  test.each([undefined, 'did:web:issuer.example:club', 'https://issuer.example/profile'])(
    'the key of %s is vouched for by its document',
    async (id) => {
      const signer = await newSigner(id);
      const { vouchedBy } = await check(await sign(badgeCredential(signer), signer), signer);
      expect(vouchedBy).toBe(signer.url ?? signer.id);
    },
  );

  test('a stranger’s intact signature is not the issuer’s', async () => {
    expect(await check(await sign(unsigned, stranger), issuer)).toMatchObject({
      intact: true,
      bound: false,
      vouchedBy: undefined,
      found: { signature: 'passed proof.intact', 'issuer-key': 'undetermined key.untied' },
    });
  });

  test('a key at an address of its own counts only once its controller lists it', async () => {
    const keyId = 'https://keys.example/1';
    const key = { ...stranger.method, id: keyId, controller: issuer.id };
    const credential = await sign(unsigned, { ...stranger, keyId });
    const claimed = await check(credential, issuer, { web: { ...issuer.documents, [keyId]: key } });
    expect(claimed).toMatchObject({ intact: true, bound: false, signers: [] });
    const { web } = listing({ assertionMethod: [keyId] });
    expect((await check(credential, issuer, { web: { ...web, [keyId]: key } })).bound).toBe(true);
  });

  test('a key spelled out in a fragment checks the signature and no more', async () => {
    const keyId = `${issuer.id}#${stranger.method.publicKeyMultibase}`;
    const credential = await sign(unsigned, { ...stranger, keyId });
    for (const options of [{}, { web: {} }, listing({ assertionMethod: [keyId] })]) {
      expect(await check(credential, issuer, options)).toMatchObject({ intact: true, bound: false });
    }
  });

  test('a withdrawn key fails under any name, whatever the date', async () => {
    const options = listing({ verificationMethod: [{ ...issuer.method, revoked: '2030-01-01T00:00:00Z' }] });
    const value = issuer.method.publicKeyMultibase;
    for (const credential of [
      signed,
      await sign(unsigned, { ...issuer, keyId: `did:key:${value}#${value}` }),
    ]) {
      const { found, said, bound } = await check(credential, issuer, options);
      expect([found['issuer-key'], bound]).toEqual(['failed key.withdrawn', false]);
      expect(said).toContain('was withdrawn');
    }
  });

  test.each([
    [{ assertionMethod: [] }, { 'issuer-key': 'undetermined key.other-purpose' }],
    [{ id: 'did:web:other.example' }, { signature: 'undetermined key.wrong-document' }],
    [{ verificationMethod: [] }, { signature: 'undetermined key.not-found' }],
    [
      { verificationMethod: [{ ...issuer.method, expires: '2025-01-01T00:00:00Z' }] },
      { 'issuer-key': 'undetermined key.expired' },
    ],
  ])('a document with %j does not vouch', async (members, found) => {
    expect(await check(signed, issuer, listing(members))).toMatchObject({ bound: false, found });
  });

  test('relative ids and embedded methods are read', async () => {
    const method = { ...issuer.method, id: '#key-1' };
    for (const members of [
      { verificationMethod: [method], assertionMethod: ['#key-1'] },
      { verificationMethod: undefined, assertionMethod: [method] },
    ]) {
      expect((await check(signed, issuer, listing(members))).bound).toBe(true);
    }
  });

  test('an unreachable did.json is named, and nothing is called forged', async () => {
    const { found, said } = await check(signed, issuer, { web: {} });
    expect(found.signature).toBe('undetermined fetch.not-found');
    expect(said).toContain(issuer.url);
  });
});

describe('tokens', () => {
  const payload = { '@context': [VC2, OB3], nonce: 'abc' };

  test.each(['RS256', 'ES256', 'EdDSA'])('%s by kid, fragment, header jwk or neither', async (alg) => {
    for (const signer of [await newJwtSigner(alg), await newJwtSigner(alg, issuer.id)]) {
      for (const header of [{ kid: signer.keyId }, { kid: '#0' }, { jwk: signer.jwk }, {}]) {
        const token = await signJwt(payload, signer, header);
        expect(await check(token, signer)).toMatchObject({
          bound: true,
          signers: [{ proof: { challenge: 'abc' } }],
        });
        const edited = token.replace(/\..*\./, `.${Buffer.from('{}').toString('base64url')}.`);
        expect((await check(edited, signer)).found).toEqual({ signature: 'failed signature.mismatch' });
      }
    }
  });

  test('a key that the token brings, or keeps at any address, is not the issuer’s', async () => {
    const signer = await newJwtSigner();
    const web = {
      ...issuer.documents,
      'https://keys.example/one': signer.jwk,
      'https://keys.example/set': { keys: [{ ...signer.jwk, kid: 'a' }] },
    };
    const kids = ['https://keys.example/one', 'https://keys.example/set#a'];
    for (const header of [{ jwk: signer.jwk }, ...kids.map((kid) => ({ kid }))]) {
      const result = await check(await signJwt(payload, signer, header), issuer, { web });
      expect(result).toMatchObject({ intact: true, bound: false });
    }
  });

  test('none and HMAC are refused', async () => {
    const mac = await new SignJWT(payload).setProtectedHeader({ alg: 'HS256' }).sign(new Uint8Array(32));
    for (const token of [mac, new UnsecuredJWT(payload).encode()]) {
      expect((await check(token, issuer)).found).toEqual({ signature: 'failed signature.refused' });
    }
  });
});
