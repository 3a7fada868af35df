import { asArray } from '../../plugins/formats/json.ts';
import { fetchFrom } from '../verify/issuer.js';

/** A `fetch` that serves `list` at every status address in `credential`, and `others` at their own. */
export function servingList(credential, list, others = {}) {
  const addresses = asArray(credential?.credentialStatus).map(
    (entry) => entry.statusListCredential ?? entry.revocationListCredential,
  );
  return fetchFrom({ ...others, ...Object.fromEntries(addresses.map((url) => [url, list])) });
}

export function statusOf({ checks }, id) {
  return checks.find((check) => check.id === id)?.status;
}
