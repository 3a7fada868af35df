/** Runs the verifier on the award's hosted assertion, without a request that leaves the site. */
import { isObject, parseJson } from '../../formats/json.ts';
import { FetchRefused, verify, type Report } from '../../verify/index.ts';
import type { AwardPage } from './page.ts';

/** Undefined on a copy of the page: anyone can edit one, so it must not seem to have been confirmed. */
export async function checkAward(page: AwardPage, email?: string): Promise<Report | undefined> {
  if (!location.href.startsWith(page.siteUrl)) return undefined;
  return verify(page.addressOf('.u-assertion'), { email, fetch: fetchFromSite, onError: console.error });
}

async function fetchFromSite(url: string, init?: RequestInit): Promise<Response> {
  if (new URL(url).origin !== location.origin) throw new FetchRefused();
  const response = await fetch(url, init);
  // Endorsements have no bearing on the verdict, and judging them would load the code for signatures.
  const json = parseJson(await response.clone().text());
  if (!response.ok || response.redirected || !isObject(json) || !('endorsement' in json)) return response;
  return Response.json({ ...json, endorsement: undefined });
}
