/** Hosted Open Badges 2.0. Anyone can edit the copy that they hand in, so it only tells us where the real one is. */
import { hasType, idOf, isObject, type JsonObject } from '../../../formats/json.ts';
import { warnIfUnprotected } from '../../checks/connection.ts';
import { findingOf } from '../../finding.ts';
import { toInput, type Input } from '../../inputs/input.ts';
import { legacyVersion } from '../../inputs/sniff.ts';
import type { Session } from '../../session.ts';
import { webAddress } from '../../web-address.ts';
import { verifyAward, type Verification } from './award.ts';
import {
  fetchAssertion,
  fetchIssuer,
  recordUnsigned,
  warnIfCopyDiffers,
  type HostedDocument,
} from './documents.ts';
import { checkScope, isInScope, setsScope } from './scope.ts';
import { checkDescriptions } from './structure.ts';
import { isHosted, isSigned, verificationOf } from './terms.ts';

/** A badge class or a profile on its own. It is never valid, but its author can learn of every fault in it. */
async function checkDescription(document: JsonObject, session: Session): Promise<void> {
  session.fail('input', 'ob2.not-an-award');
  if (hasType(document, 'BadgeClass')) {
    const issuer = await fetchIssuer({ json: document }, session);
    checkDescriptions({ BadgeClass: document, Issuer: issuer?.json }, 'failed', session);
  } else checkDescriptions({ Issuer: document }, 'failed', session);
}

export async function readHosted(
  input: Input,
  session: Session,
  checkAdditions?: Verification['checkAdditions'],
): Promise<Input | undefined> {
  session.format = 'ob2';
  const given = isObject(input.json) ? input.json : {};
  const address = addressOf(given, input);
  if (hasType(given, 'BadgeClass', 'Issuer', 'Profile')) await checkDescription(given, session);
  else if (address) {
    const assertion = await fetchAssertion(address, session);
    if (!assertion) return undefined;
    if (!awardsAnything(assertion.json)) {
      // If an award was handed in, this may only be its host's error message.
      const status = awardsAnything(given) ? 'undetermined' : 'failed';
      session.record('input', status, findingOf('input.nothing-at', { url: assertion.url }));
      return undefined;
    }
    warnIfCopyDiffers(given, assertion.json, session);
    // Some hosts serve every version from one address. The one served is the one judged.
    if (legacyVersion(assertion.json) === 'ob1.1') return { ...toInput(assertion.json), url: assertion.url };
    await verifyAward(
      assertion.json,
      { type: 'hosted', checkIssuer: byScope(assertion, session), checkAdditions },
      session,
    );
  } else if (isSigned(given)) recordUnsigned(input, session);
  else if (input.url) session.undetermined('hosted', 'ob2.no-address');
  else session.fail('hosted', 'ob2.no-address');
  return undefined;
}

function awardsAnything(document: JsonObject): boolean {
  return 'recipient' in document || 'badge' in document || hasType(document, 'Assertion');
}

/** Its `id` should say where it is. Some issuers say so as in 1.x, or not at all. */
function addressOf(given: JsonObject, { url }: Input): string | undefined {
  const otherwise = isHosted(given) ? (webAddress(verificationOf(given)?.url) ?? url) : undefined;
  return webAddress(idOf(given)) ?? otherwise;
}

function byScope(assertion: HostedDocument, session: Session): Verification['checkIssuer'] {
  return ({ badge, issuer }) => {
    if (!badge || !issuer || !checkScope(assertion, issuer, session)) return false;
    const badgeHome = 'url' in badge ? badge : assertion;
    // Without a scope the standard wants the badge class on the issuer's host too. Only a warning: the record named it.
    if (!setsScope(issuer) && !isInScope(badgeHome, issuer))
      session.warn('scope.badge-elsewhere', { url: badgeHome.url });
    warnIfUnprotected([assertion.url, badgeHome.url, issuer.url], session);
    return true;
  };
}
