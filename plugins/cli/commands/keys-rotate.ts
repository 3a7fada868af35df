import { rotateKey } from '../../issuing/keys/index.ts';
import { defineCommand, jsonFlag } from '../command.ts';
import { readKeyType, reportKeyChange, typeFlag } from '../describe/keys.ts';

export default defineCommand({
  details: `The next build signs every award with the new key. The old private half is not needed, so this is also
the remedy for a lost key.`,
  flags: {
    ...typeFlag,
    compromised: { help: 'Somebody else may have the old key: stop trusting all that it signed' },
    ...jsonFlag,
  },
  async run({ type, compromised, json }) {
    const state = compromised ? 'compromised' : 'retired';
    return reportKeyChange(await rotateKey(process.cwd(), readKeyType(type), state, new Date()), json);
  },
});
