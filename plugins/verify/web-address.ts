/**
 * The normal form of an http(s) address, or undefined for anything else. One with a user name is refused too:
 * `https://bank.example@stranger.example/` exists to be misread.
 */
export function webAddress(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  try {
    const { protocol, username, password, href } = new URL(value);
    return /^https?:$/.test(protocol) && !username && !password ? href : undefined;
  } catch {
    return undefined;
  }
}

export function withoutFragment(url: string): string {
  return url.split('#', 1).join('');
}

/** `https://example.org/club/issuer.json` is in `https://example.org/club/`. */
export function folderOf(url: string): string {
  return new URL('.', url).href;
}

/** Whether two ids are the same, however each spells its URL. */
export function isSameId(one: string | undefined, other: string | undefined): boolean {
  return one !== undefined && (webAddress(one) ?? one) === (webAddress(other) ?? other);
}

/**
 * Whether a server may read the path as leaving the folder that it seems to be in. `new URL` resolves `../` and
 * `%2e%2e/`, but not `..%2f`, `..;/`, `%252e` or overlong UTF-8, each of which some server does.
 */
export function hasHiddenTraversal(url: string): boolean {
  const decode = (path: string) =>
    path.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return /[/\\]\.\.|[\xc0\xc1]|%[uU]00/.test(decode(decode(decode(new URL(url).pathname))));
}

/** Whether the URL is that folder or lies below it, on the same host and port, however a server reads it. */
export function isWithin(url: string, folder: string): boolean {
  const [found, place] = [new URL(url), new URL(folder)];
  if (found.host !== place.host) return false;
  if (place.pathname === '/') return true;
  return `${found.pathname}/`.startsWith(place.pathname.replace(/\/?$/, '/')) && !hasHiddenTraversal(url);
}

/** The site that this is the profile or DID document of. Files of other names may share a folder with strangers'. */
export function siteOf(url: string): string | undefined {
  const { origin, pathname, search } = new URL(url);
  if (search) return undefined;
  if (pathname === '/.well-known/did.json') return `${origin}/`;
  return /\/(issuer|did)\.json$/.test(pathname) ? folderOf(url) : undefined;
}

/** For a reader to judge. Anything but a site's own document is given whole, since a part could name another site. */
export function shownUrl(url: string): { host: string; path: string } {
  const { host, pathname, search } = new URL(siteOf(url) ?? url);
  return { host, path: pathname === '/' && !search ? '' : pathname + search };
}
