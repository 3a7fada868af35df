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
