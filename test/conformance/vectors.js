/** The folder of public test files beside the checkout. Addresses in them are served from a map, never fetched. */
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const folder = resolve(
  process.env.BADGEWRIGHT_VECTORS || fileURLToPath(new URL('../../../shared/vectors', import.meta.url)),
);

/** One collection in that folder, with the rows of its `expected.tsv` as objects keyed by column. */
export function collection(name) {
  const path = (file) => join(folder, name, file);
  const bytes = (file) => readFileSync(path(file));
  const text = (file) => bytes(file).toString('utf8');
  const [columns, ...lines] = text('expected.tsv')
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => line.split('\t'));
  const rows = lines.map((cells) =>
    Object.fromEntries(columns.map((column, at) => [column, cells[at] ?? ''])),
  );
  return { path, bytes, text, rows, json: (file) => JSON.parse(text(file)) };
}
