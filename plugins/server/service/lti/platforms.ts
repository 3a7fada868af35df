/** Which hosts are a platform's own. */
import type { Platform } from '../../../content/index.ts';

const originsOf = (urls: (string | undefined)[]): string[] => [
  ...new Set(urls.flatMap((url) => (url ? new URL(url).origin : []))),
];

/** Not its issuer or its login, which a hosted platform shares among all its customers. */
export const framingOrigins = ({ url, otherUrls = [] }: Platform): string[] => originsOf([url, ...otherUrls]);

/** Those that may be sent its access token. */
export const serviceOrigins = ({ url, otherUrls = [], tokenUrl }: Platform): string[] =>
  originsOf([url, ...otherUrls, tokenUrl]);
