/** Runs the verifier on the award's hosted assertion, without a request that leaves the site. */
import { FetchRefused } from '../../verify/helpers.ts';
import { verifyHosted, type UnwordedReport } from '../../verify/hosted.ts';
import { isWithin } from '../../verify/web-address.ts';
import type { AwardPage } from './page.ts';

/** Undefined on a copy of the page: anyone can edit one, so it must not seem to have been confirmed. */
export async function checkAward(page: AwardPage, email?: string): Promise<UnwordedReport | undefined> {
  if (!isWithin(location.href, page.siteUrl)) return undefined;
  return verifyHosted(page.addressOf('.u-assertion'), {
    email,
    fetch: fetchFromSite,
    onError: console.error,
  });
}

async function fetchFromSite(url: string, init: RequestInit): Promise<Response> {
  if (new URL(url).origin !== location.origin) throw new FetchRefused();
  return fetch(url, init);
}
