import { unbake } from '../../formats/baking/index.ts';
import { asString } from '../../formats/json.ts';
import { defaultLimits, Fetcher } from '../../verify/helpers.ts';
import { webAddress } from '../../verify/web-address.ts';
import { resolveAssertion, type Assertion } from './assertion.ts';

/** A baked image on the page, and what it claims. Nothing here is verified yet. */
export interface BadgeImage {
  img: HTMLImageElement;
  bytes: Uint8Array;
  /** Of the image, unless it is inline. */
  url?: string;
  /** Of the hosted assertion, if there is one. */
  hostedAt?: string;
  assertion: Assertion;
  name?: string;
  description?: string;
}

/** Undefined for an image that is not baked, is damaged or may not be read. */
export async function readBadge(img: HTMLImageElement): Promise<BadgeImage | undefined> {
  // `src` comes first, since what `srcset` offers is often resized and so no longer baked.
  for (const source of new Set([img.src, img.currentSrc].filter(Boolean))) {
    const badge = await readSource(img, source).catch(() => undefined);
    if (badge) return badge;
  }
  return undefined;
}

async function readSource(img: HTMLImageElement, source: string): Promise<BadgeImage | undefined> {
  const bytes = await download(source);
  const baked = bytes && unbake(bytes);
  const resolved = baked && (await resolveAssertion(baked.text, new Fetcher(fetch, defaultLimits)));
  if (!bytes || !resolved) return undefined;
  const { name, description } = resolved.assertion.badge;
  const url = webAddress(source);
  return { ...resolved, img, bytes, url, name: asString(name), description: asString(description) };
}

async function download(source: string): Promise<Uint8Array | undefined> {
  if (/^(data|blob):/.test(source)) return new Uint8Array(await (await fetch(source)).arrayBuffer());
  // With the cache and the page's own cookies, as the image itself was loaded.
  const fetched = await new Fetcher((url, { signal }) => fetch(url, { signal }), defaultLimits).get(source);
  return fetched.ok ? fetched.bytes : undefined;
}
