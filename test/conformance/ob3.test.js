import { expect, test } from 'vitest';
import { verify } from '../../plugins/verify/index.ts';
import { fetchFrom, outcome } from '../verify/issuer.js';
import { servingList, statusOf } from './credential-web.js';
import { files, now, rowsOf } from './open-badges.js';
import { family } from './scoreboard.js';

const folder = 'digital-credentials-public-validator/ob30/';

/** Where the source finds fault with the structure, so must we, if only in a warning. */
const structureProbes = /^(TypeProperty|ContextProperty|JsonSchema|CredentialSubject|Issuer)Probe$/;

const unstated = {
  'simple-context-version.json': 'undetermined',
  'simple.jwt': 'undetermined',
  'simple-noproof.json': 'invalid',
};

/** Rows with a sound signature, by a key that only the proof or the token's header ties to the issuer. */
const untied = [
  'simple.json',
  'simple.1ob',
  'simple_v1.json',
  'simple-did-key-method.json',
  'simple-did-web-method.json',
  'simple-multiple-proofs.json',
  'simple-json.png',
  'simple-json.svg',
  'simple-jwt.png',
  'simple-jwt_v1.png',
  'simple-jwt_v1.svg',
  'simple-err-expired.json',
  'complete.json',
  'credential-status-revoked.json',
  'endorsement-valid.json',
  'bit-string-list/credential-status-revoked.json',
  'bit-string-list/testlist',
];

async function run({ file, source_expects: theirs, source_failure: probe, eddsa_rdfc_signature: signature }) {
  const name = file.slice(folder.length);
  const report = await verify(files.bytes(file), { now, fetch: fetchFrom({}) });
  expect(outcome(report)).not.toContain('input.');
  if (signature === 'ok' || untied.includes(name)) expect(statusOf(report, 'signature')).toBe('passed');
  else expect(statusOf(report, 'signature')).not.toBe('passed');
  if (untied.includes(name)) {
    expect([statusOf(report, 'structure'), statusOf(report, 'issuer-key')]).toEqual([
      'passed',
      'undetermined',
    ]);
  }
  if (theirs === 'invalid' && structureProbes.test(probe)) {
    const codes = [...report.checks, ...report.warnings].map(({ code }) => code);
    expect(codes).toContainEqual(expect.stringMatching(/^structure\.(unreadable|slip-)/));
  }
  if (probe === 'ExpirationProbe') expect(statusOf(report, 'expiry')).toBe('failed');

  if (name in unstated) return { ours: report.verdict, theirs: unstated[name], unscored: true };
  return { ours: report.verdict, theirs };
}

const undetermined = (reason, ...names) =>
  names.map((name) => [`ob30/${name}`, { ours: 'undetermined', reason }]);

family('Open Badges 3.0 (1EdTech public validator)', {
  rows: rowsOf('ob3'),
  run,
  differences: Object.fromEntries([
    ...undetermined('The signature holds, but nothing ties its key to the issuer.', ...untied),
    ...undetermined(
      'Its key is named by a method that we cannot look up, which does not make it a forgery.',
      'velocity.jwt',
      'simple-err-proof-method-no-scheme.json',
      'simple-err-proof-method-unknown-scheme.json',
      'simple-err-proof-method-unknown-did-method.json',
    ),
    ...undetermined(
      'Its key is at an address that is not among the test files.',
      'simple-err-proof-method.json',
    ),
    ...undetermined(
      'The signature holds, but it names no issuer, so who made it is unknown.',
      'simple-err-issuer.json',
    ),
    ...undetermined(
      'Its key is not among the test files, and a term that its signer left undefined is no sign of forgery.',
      'complete_v1.json',
    ),
    ...undetermined('We do not have its proof suite.', 'simple-eddsa-2022.json', 'sd/derivedcredential.json'),
  ]),
});

test('the revoked badge is revoked once its issuer lists the key', async () => {
  const badge = files.json(`${folder}bit-string-list/credential-status-revoked.json`);
  const key = badge.proof.verificationMethod;
  const [id, publicKeyMultibase] = key.split('#');
  const issuer = { id, assertionMethod: [{ id: key, type: 'Multikey', controller: id, publicKeyMultibase }] };
  const fetch = servingList(badge, files.bytes(`${folder}bit-string-list/testlist`), { [id]: issuer });
  expect(outcome(await verify(badge, { now, fetch }))).toBe('revoked revocation.revoked');
});
