/** What the content may hold. Each limit is far above real use, and keeps a mistake from hanging a build. */

export const MEGABYTE = 1_000_000;

export const limits = {
  /** Bytes. 100,000 sealed awards in one list take about 25 MB. */
  textFile: 64 * MEGABYTE,
  /** Bytes. An award's line takes about 230. */
  ledgerFile: 400 * MEGABYTE,
  /** Bytes. */
  imageFile: 32 * MEGABYTE,
  /** Width times height of a PNG, JPEG or WebP. */
  imagePixels: 100_000_000,
  /** Characters of one YAML key or value. */
  textLength: 100_000,
  /** Characters of a Markdown file below its front matter. */
  markdownLength: 1_000_000,
  /** Levels of lists and keys, with aliases written out. */
  yamlDepth: 50,
  /** Values in a file, with aliases written out: `base`, and more for each character of the file. */
  yamlValues: { base: 10_000, perCharacter: 5, charactersPerValue: 100 },
  /** Keys that `<<` copies in one file. */
  yamlMergedKeys: 5_000_000,
} as const;

export const withCommas = (count: number): string => count.toLocaleString('en-US');
