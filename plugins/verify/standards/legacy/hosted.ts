/** Hosted Open Badges 0.5, 1.0 and 1.1. Only a copy that we fetched is judged. */
import { isObject } from '../../../formats/json.ts';
import { recordRevoked } from '../../checks/revocation.ts';
import { fetchObject } from '../../fetch-object.ts';
import { toInput, type Input } from '../../inputs/input.ts';
import { legacyVersion } from '../../inputs/sniff.ts';
import type { Session } from '../../session.ts';
import { warnIfCopyDiffers } from '../ob2/copy.ts';
import { recordMissing, recordUnsigned } from '../ob2/documents.ts';
import { isRevoked, isSigned } from '../ob2/terms.ts';
import { verifyAward } from './award.ts';
import { verifyUrl } from './terms.ts';

export async function read({ json, url }: Input, session: Session): Promise<Input | undefined> {
  const given = isObject(json) ? json : {};
  session.format = legacyVersion(given) ?? session.format;
  if (isSigned(given)) {
    recordUnsigned({ url }, session);
    return undefined;
  }

  const address = verifyUrl(given);
  if (address && address !== url) {
    const found = await fetchObject(address, session);
    if ('problem' in found) {
      recordMissing(found, session);
      return undefined;
    }
    // What is served there is read afresh: its host may have upgraded it to a later version.
    if (found.url !== url) {
      if (!isRevoked(found.json) && legacyVersion(found.json)) warnIfCopyDiffers(given, found.json, session);
      return { ...toInput(found.json), url: found.url };
    }
  }

  if (url) {
    session.pass('hosted', 'ob2.hosted', { url });
    if (isRevoked(given)) recordRevoked(given, session);
    else await verifyAward(given, { kind: 'record', id: address ?? url, url }, session);
  } else if (session.format === 'ob0.5') session.undetermined('hosted', 'legacy.needs-address');
  else session.fail('hosted', 'ob2.no-address');
  return undefined;
}
