/** How every command lays out its words, and answers in words or JSON. */
import { buildCommand, type Workspace } from '../storage/index.ts';
import { exit, printJson } from './command.ts';
import { printable } from './terminal.ts';

/** A part that does not apply is false, undefined or empty. */
type Part = string | false | undefined;

export const lines = (...parts: Part[]): string => parts.filter(Boolean).join('\n');

export const paragraphs = (...parts: Part[]): string => parts.filter(Boolean).join('\n\n');

export const indented = (items: string[], margin = '  '): string =>
  items.map((item) => margin + item).join('\n');

/** A title above its items, or nothing where there are none. */
export const titled = (title: string, items: string[]): string =>
  items.length > 0 ? `${title}\n${indented(items)}` : '';

export function firstFew(items: string[], limit: number): string[] {
  const more = items.length - limit;
  return more > 0 ? [...items.slice(0, limit), `and ${more} more, which --json lists`] : items;
}

export const personLabel = ({ name, email }: { name?: string; email: string }): string =>
  printable(name ? `${name} <${email}>` : email);

/** An award or a submission. */
export const entryLabel = ({ id, badge, name }: { id: string; badge: string; name?: string }): string =>
  `${id} (${printable([badge, name].filter(Boolean).join(', '))})`;

export const nextBuild = (workspace: Workspace, then: string): string =>
  `Next: run "${buildCommand(workspace)}", ${then}`;

export const AFTER_DRY_RUN = 'Nothing was changed. Next: run this without --dry-run.';

/** Ends a command that lists or shows something, which is then all of its JSON. */
export function show(json: boolean, value: unknown, words: () => string): number {
  if (json) printJson(value);
  else console.log(words());
  return exit.done;
}

export function printWarning(warning: string): void {
  console.warn(`Warning: ${warning}`);
}

/** Ends a command that did its work. */
export function answer(json: boolean, result: object, words: string): number {
  if (json) printJson({ ok: true, ...result });
  else console.log(words);
  return exit.done;
}
