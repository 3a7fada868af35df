/** The part of Eleventy's configuration API that the plugin uses. Eleventy ships no types of its own. */

export interface BuildEvent {
  directories: { output: string };
  runMode: 'build' | 'watch' | 'serve';
  outputMode: 'fs' | 'json' | 'ndjson';
  incremental: boolean;
}

export interface AfterEvent extends BuildEvent {
  /** The pages that this build wrote. */
  results: { inputPath: string; outputPath: string | false; url: string; content?: string | Uint8Array }[];
}

type Middleware = (
  request: { socket: { localPort?: number; encrypted?: boolean } },
  response: unknown,
  next: () => void,
) => void;

export interface EleventyConfig {
  directories: { data: string };
  globalData?: Record<string, unknown>;
  ignores: Set<string>;
  pathPrefix?: string;
  addCollection(name: string, items: (api: { getFilteredByTag(tag: string): unknown[] }) => unknown[]): void;
  addExtension(name: string, options: object): void;
  addGlobalData(name: string, value: unknown): void;
  addPassthroughCopy(paths: Record<string, string>, options: { filter: () => boolean }): void;
  addShortcode(name: string, shortcode: (name: unknown, language?: string) => string): void;
  addTemplate(path: string, content: string, data: object): void;
  addTemplateFormats(format: string): void;
  addTransform(
    name: string,
    transform: (this: { page: { inputPath: string; url: string } }, content: string) => string,
  ): void;
  addWatchTarget(path: string): void;
  getPairedShortcode(name: string): unknown;
  getShortcode(name: string): unknown;
  on(event: 'eleventy.before', listener: (event: BuildEvent) => Promise<void> | void): void;
  on(event: 'eleventy.passthrough', listener: (event: { map: Record<string, string> }) => void): void;
  on(event: 'eleventy.after', listener: (event: AfterEvent) => Promise<void>): void;
  setServerOptions(options: { middleware: Middleware[] }): void;
}
