// The baseline for signing: plain `vc.issue` over a built site's credentials. Prints the loop's seconds.
import { generateKeyPairSync } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { plainIssuer } from '../support/plain-issue.js';

const awards = join(process.argv[2], 'awards');
const credentials = readdirSync(awards)
  .filter((id) => id !== 'feed.atom')
  .map((id) => JSON.parse(readFileSync(join(awards, id, 'credential.json'), 'utf8')));
const issue = await plainIssuer(
  generateKeyPairSync('ed25519').privateKey,
  credentials[0].proof[0].verificationMethod,
);

const start = performance.now();
for (const credential of credentials) {
  delete credential.proof;
  await issue(credential);
}
console.log((performance.now() - start) / 1000);
