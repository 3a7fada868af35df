export interface OutputFile {
  /** Relative to the output folder, with forward slashes. */
  path: string;
  /** Called when the file is written, so that a large site is never in memory at once. */
  contents: () => string | Uint8Array;
  /** A surrounding Eleventy site's own file of this name wins, since no badge depends on ours. */
  optional?: boolean;
  /** Of all that it is made from. While that stays the same, a rebuild does not call `contents`. */
  fingerprint?: string;
}

export function jsonFile(path: string, document: () => unknown): OutputFile {
  return { path, contents: () => `${JSON.stringify(document(), null, 2)}\n` };
}
