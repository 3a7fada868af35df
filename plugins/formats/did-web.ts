/** A site's address as a `did:web`, and back. */

export function didWebOf(siteUrl: string): string {
  const { host, pathname } = new URL(siteUrl);
  // A DID allows fewer characters than a path, whose percent escapes stay as they are.
  const escape = (part: string) =>
    part.replace(/[^\w.%-]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
  return ['did:web', ...[host, ...pathname.split('/').filter(Boolean)].map(escape)].join(':');
}

/** Relative to the site's url. */
export function didDocumentPath(siteUrl: string): string {
  return new URL(siteUrl).pathname === '/' ? '.well-known/did.json' : 'did.json';
}

/** Where a `did:web` keeps its document. A preview on loopback has no certificate, so it is read over http. */
export function didDocumentUrl(did: string): string | undefined {
  const [, name = '', path = ''] = /^did:web:([\w.%-]+)((?::[\w.%-]+)*)$/.exec(did) ?? [];
  const host = name.replace(/%3A/gi, ':').replace(/%5B/i, '[').replace(/%5D/i, ']');
  const scheme = /^(localhost|127\.0\.0\.1|\[::1])(:\d+)?$/.test(host) ? 'http' : 'https';
  const folder = path.replaceAll(':', '/').replace(/%7E/gi, '~');
  if (host === '' || host.includes('%') || /\/(\.|%2e){1,2}(\/|$)/i.test(folder)) return undefined;
  const url = `${scheme}://${host}${folder || '/.well-known'}/did.json`;
  return URL.canParse(url) ? new URL(url).href : undefined;
}
