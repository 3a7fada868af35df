/** Runs the verifier on the award's hosted assertion, without a request that leaves the site. */
import { hasType, isObject, parseJson } from '../../formats/json.ts';
import { extensionTypes } from '../../verify/checks/extensions/find.ts';
import { FetchRefused, verify, type Report } from '../../verify/index.ts';
import { isWithin } from '../../verify/web-address.ts';
import type { AwardPage } from './page.ts';

/** Undefined on a copy of the page: anyone can edit one, so it must not seem to have been confirmed. */
export async function checkAward(page: AwardPage, email?: string): Promise<Report | undefined> {
  if (!isWithin(location.href, page.siteUrl)) return undefined;
  return verify(page.addressOf('.u-assertion'), { email, fetch: fetchFromSite, onError: console.error });
}

async function fetchFromSite(url: string, init?: RequestInit): Promise<Response> {
  if (new URL(url).origin !== location.origin) throw new FetchRefused();
  const response = await fetch(url, init);
  const json = parseJson(await response.clone().text());
  if (response.status !== 200 || response.redirected || !isObject(json)) return response;
  return new Response(JSON.stringify(json, withoutAdditions));
}

/**
 * Neither endorsements nor extensions can change a verdict. Checking them would load more code than the page may
 * weigh, and ask other sites. The verifier page checks both.
 */
function withoutAdditions(key: string, value: unknown): unknown {
  const isExtension = isObject(value) && hasType(value, ...extensionTypes);
  return key === 'endorsement' || isExtension ? undefined : value;
}
