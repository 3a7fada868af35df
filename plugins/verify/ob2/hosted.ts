/** Hosted Open Badges 2.0. Anyone can edit the copy that they hand in, so it only tells us where the real one is. */
import { idOf, isObject } from '../../formats/json.ts';
import { toInput, type Input } from '../input.ts';
import type { Session } from '../session.ts';
import { legacyVersion } from '../sniff.ts';
import { warnIfCopyDiffers } from '../steps/copy.ts';
import { webAddress } from '../web-address.ts';
import { verifyAward, type Method } from './award.ts';
import { checkDescription, isDescription } from './description.ts';
import { fetchAssertion } from './documents.ts';
import { checkScope } from './scope.ts';
import { isSigned } from './terms.ts';

export async function read(input: Input, session: Session): Promise<Input | undefined> {
  session.format = 'ob2';
  const given = isObject(input.json) ? input.json : {};
  const address = webAddress(idOf(given));
  if (isDescription(given)) await checkDescription(given, session);
  else if (!address) session.fail('hosted', isSigned(given) ? 'ob2.signature-missing' : 'ob2.no-address');
  else {
    const assertion = await fetchAssertion(address, session);
    if (!assertion) return undefined;
    warnIfCopyDiffers(given, assertion.json, session);
    // Some hosts serve every version from one address. The one served is the one judged.
    if (legacyVersion(assertion.json) === 'ob1.1') return { ...toInput(assertion.json), url: assertion.url };

    const ties: Method['ties'] = ({ badge, issuer }) =>
      !!badge && !!issuer && checkScope({ assertion, badge: { ...assertion, ...badge }, issuer }, session);
    await verifyAward(assertion.json, { name: 'hosted', ties }, session);
  }
  return undefined;
}
