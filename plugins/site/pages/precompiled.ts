/**
 * The built-in templates and strings, as compiled and parsed when the package was built.
 * They are found by a digest of their text, so a replaced or edited file never gets a stale result.
 */
import { hash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { once } from '../../formats/memoize.ts';
import { packageFolder } from '../../storage/index.ts';

export const TEMPLATE_OPTIONS = { autoescape: true, trimBlocks: true, lstripBlocks: true };

export function digestOf(text: string): string {
  return hash('sha256', text);
}

function lookUpIn(file: string): (text: string) => unknown {
  const path = packageFolder(`dist/precompiled/${file}`);
  const table = once((): unknown => (existsSync(path) ? createRequire(import.meta.url)(path) : {}));
  return (text) => (table() as Record<string, unknown>)[digestOf(text)];
}

export const precompiledTemplate = lookUpIn('templates.cjs');
export const preparsedStrings = lookUpIn('strings.json');
