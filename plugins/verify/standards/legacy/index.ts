/** Open Badges 0.5, 1.0 and 1.1. Of a hosted award, only a copy that we fetched is judged. */
import { isObject } from '../../../formats/json.ts';
import type { Jws } from '../../../formats/jws.ts';
import { checkAlgorithm, verifyJws } from '../../checks/jws.ts';
import { recordRevoked } from '../../checks/revocation.ts';
import { fetchObject } from '../../fetch-object.ts';
import { toInput, type Input } from '../../inputs/input.ts';
import { legacyVersion } from '../../inputs/sniff.ts';
import type { Session } from '../../session.ts';
import { recordMissing, recordUnsigned, warnIfCopyDiffers } from '../ob2/documents.ts';
import { isRevoked, isSigned } from '../ob2/terms.ts';
import { verifyAward, type Source } from './award.ts';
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

/** In a signed 1.x award, `verify.url` serves the public key as a PEM. */
export async function verifySigned(jws: Jws, session: Session): Promise<void> {
  await verifyAward(jws.payload, await checkSignature(jws, session), session);
}

/** Returns where the key came from, if the signature is intact. */
async function checkSignature(jws: Jws, session: Session): Promise<Source | undefined> {
  if (!checkAlgorithm(jws, session)) return undefined;
  const address = isSigned(jws.payload) ? verifyUrl(jws.payload) : undefined;
  if (!address) {
    session.undetermined('signature', 'key.none');
    return undefined;
  }
  const key = await session.fetcher.get(address);
  if (!key.ok) {
    session.record('signature', 'undetermined', key.problem);
    return undefined;
  }
  // A page that only quotes a key, as an earner's evidence might, does not make it the issuer's.
  const { text } = toInput(key.bytes);
  const material = text.startsWith('-----BEGIN') ? text : '';
  const { status, finding } = await verifyJws(jws, { material, url: key.url });
  session.record('signature', status, finding);
  return status === 'passed' ? { kind: 'key', id: address, url: key.url } : undefined;
}
