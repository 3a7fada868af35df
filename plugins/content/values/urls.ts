/** The one place that reads web addresses. */

/** An absolute http or https address, in ASCII. One with a password in it must not be published. */
export function parseWebAddress(text: string): string | undefined {
  const isOneAddress = /^https?:\/\/[^\n]+$/i.test(text) && !/\shttps?:/i.test(text);
  if (!isOneAddress || !URL.canParse(text)) return undefined;
  const { href, username, password } = new URL(text);
  return username || password ? undefined : href;
}

/** With a trailing slash, so that paths can be appended. */
export function parseSiteUrl(text: string): string | undefined {
  const url = parseWebAddress(text);
  return url === undefined || /[?#]/.test(url) ? undefined : url.replace(/(?<!\/)\/*$/, '/');
}

export function isLoopback(url: string): boolean {
  return /^((.+\.)?localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(url).hostname);
}

export const isSecure = (url: string): boolean => new URL(url).protocol === 'https:' || isLoopback(url);

/** An origin alone, since cookies and well-known documents belong to a whole host. */
export function parseServiceUrl(text: string): string | undefined {
  const url = parseSiteUrl(text);
  return url !== undefined && isSecure(url) && new URL(url).pathname === '/' ? url : undefined;
}

const privateHosts = [
  /^(0|10|192\.168|169\.254|172\.(1[6-9]|2\d|3[01])|100\.(6[4-9]|[7-9]\d|1[01]\d|12[0-7]))(\.\d+)+$/,
  /^\[(f[cd]|fe[89ab])/,
  /\.(local|internal|lan|home\.arpa)$/,
  /^[^.:]+$/,
];

export function isOnPrivateNetwork(url: string): boolean {
  const { hostname } = new URL(url);
  return privateHosts.some((pattern) => pattern.test(hostname));
}

/** Where a phone or a browser may be sent with a code: https, loopback or an app's own scheme, with no fragment. */
export function isAppAddress(text: string): boolean {
  if (!/^[!-~]+$/.test(text) || /[#*]/.test(text) || !URL.canParse(text)) return false;
  const { protocol } = new URL(text);
  if (/^https?:$/.test(protocol)) return parseWebAddress(text) !== undefined && isSecure(text);
  // "example.org:8080/back" parses as a scheme too.
  return /^[^:]+:\//.test(text) && !/^(javascript|vbscript|data|blob|file|about|ftp|wss?):$/.test(protocol);
}
