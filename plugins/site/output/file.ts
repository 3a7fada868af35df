export interface OutputFile {
  /** Relative to the output folder, with forward slashes. */
  path: string;
  /** Called when the file is written, so that a large site is never in memory at once. */
  contents: () => string | Uint8Array;
  /** A surrounding Eleventy site's own file of this name wins, since no badge depends on ours. */
  optional?: boolean;
}

export const jsonText = (document: unknown): string => `${JSON.stringify(document, null, 2)}\n`;

export function jsonFile(path: string, document: () => unknown): OutputFile {
  return { path, contents: () => jsonText(document()) };
}

/** For what several files are made from: it is made when the first of them is written. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
