import { newKey } from '../../issuing/keys/index.ts';
import { defineCommand, jsonFlag } from '../command.ts';
import { readKeyType, reportKeyChange, typeFlag } from '../describe/keys.ts';

export default defineCommand({
  details: `The public half goes into content/keys.yaml, and the private half into .badgewright/private.key.
With an RSA key as well, each award also gets a VC-JWT and a signed 2.0 assertion.
With a P-256 key, its certificate also carries a signed credential in a QR code.

  badgewright keys new
  badgewright keys new --type rsa
  badgewright keys new --type p256`,
  flags: { ...typeFlag, ...jsonFlag },
  async run({ type, json }) {
    return reportKeyChange(await newKey(process.cwd(), readKeyType(type), new Date()), json);
  },
});
