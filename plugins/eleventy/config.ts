/** The part of Eleventy's configuration API that the plugin uses. Eleventy ships no types of its own. */
import type { EleventyPage } from '../site/index.ts';

export interface BuildEvent {
  directories: { output: string };
  runMode: 'build' | 'watch' | 'serve';
  outputMode: 'fs' | 'json' | 'ndjson';
}

export interface EleventyConfig {
  ignores: Set<string>;
  serverOptions: { port?: number };
  addShortcode(name: string, shortcode: (name: unknown, language?: string) => string): void;
  getShortcode(name: string): unknown;
  getPairedShortcode(name: string): unknown;
  addWatchTarget(path: string): void;
  on(event: 'eleventy.before', listener: (event: BuildEvent) => Promise<void>): void;
  on(event: 'eleventy.passthrough', listener: (event: { map: Record<string, string> }) => void): void;
  on(
    event: 'eleventy.after',
    listener: (event: BuildEvent & { results: EleventyPage[] }) => Promise<void>,
  ): void;
}
