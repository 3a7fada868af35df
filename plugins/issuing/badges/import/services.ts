/** What an import needs from the verifier and the site builder, which this folder may not import. */
import type { ImageFile } from '../../../content/model/index.ts';

export interface Unreachable {
  message: string;
  remedy: string;
}

interface ListedBadge {
  location: string;
  /** The URLs of the list that names it, and of its issuer's profile. */
  list: string;
  issuer?: string;
  priority?: number;
}

export interface ImportServices {
  /** The only way to anything that a stranger's file names. Never rejects. Its `url` is after redirects. */
  download(url: string): Promise<{ url: string; bytes: Uint8Array } | Unreachable>;
  /** The badges that the site at this URL lists, and what of its lists could not be read. */
  discover(url: string): Promise<{ badges: ListedBadge[]; notes: string[] }>;
  /** The URL of the assertion behind a platform's page for an award. */
  recordBehind(url: string): string | undefined;
  /** The image as a build would publish it. Throws a ContentError where a build would. */
  drawArt(image: ImageFile): Promise<{ png: Uint8Array; svg?: Uint8Array }>;
}
