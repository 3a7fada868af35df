import { asArray } from '../../plugins/formats/json.ts';
import { check } from '../verify/proofs-check.js';
import { family } from './scoreboard.js';
import { collection } from './vectors.js';

const files = collection('credentials');
const web = {
  'https://www.w3.org/ns/credentials/examples/v2': files.json(
    'spruce-ssi/context-credentials-examples-v2.jsonld',
  ),
};

/** These name an issuer that does not exist, so the source speaks of their proofs alone. */
async function run({ file, expected_by_source: theirs }) {
  const credential = files.json(file);
  const signersOf = async (document) => (await check(document, { id: credential.issuer }, { web })).signers;
  const allHold = (await signersOf(credential)).length === asArray(credential.proof).length;
  const noneSurvivesAnEdit = (await signersOf({ ...credential, name: 'Edited' })).length === 0;
  const valid = file.includes('set-chain') ? 'all proofs valid' : 'proof valid';
  return { ours: allHold && noneSurvivesAnEdit ? valid : 'not valid', theirs };
}

const rows = files.rows.filter(({ file }) => file.startsWith('w3c-vc-di-eddsa/'));
family('W3C Data Integrity EdDSA', { rows, run });
