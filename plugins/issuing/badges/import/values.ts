/** A stranger's JSON values as the text and URLs that content/ can hold. */
import { cleanText, parseWebAddress, withLineFeeds } from '../../../content/values/index.ts';
import { resolve } from '../../../formats/html/read.ts';
import { asArray, idOf, isObject } from '../../../formats/json.ts';

/** JSON-LD may write text as `{"@value": …}`, or as a list of those. */
export function textOf(value: unknown): string | undefined {
  const [first] = asArray(value);
  const text = isObject(first) ? first['@value'] : first;
  if (typeof text !== 'string' && typeof text !== 'number') return undefined;
  // The reader of front matter would take the two separators for line ends, and the YAML writer would not.
  const lines = withLineFeeds(String(text)).replace(/[\u2028\u2029]/g, '\n');
  return cleanText(lines.replaceAll('\uFEFF', '')) || undefined;
}

export const lineOf = (value: unknown): string | undefined =>
  textOf(value)?.replace(/\s+/g, (run) => (/[\n\t]/.test(run) ? ' ' : run));

/** Only ever http or https. `base` is the URL that the document came from. */
export function urlIn(value: unknown, base?: string): string | undefined {
  const link = idOf(value)?.trim() ?? '';
  return parseWebAddress((base && resolve(link, base)) ?? link);
}

/** The same for every spelling of one badge's id. */
export function keyOf(id: string): string {
  // Credly serves one template under several hosts and paths.
  const uuid = /[/:]([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})\/?$/i.exec(id)?.[1];
  if (uuid) return uuid.toLowerCase();
  if (!parseWebAddress(id)) return id;
  const { host, pathname, search, hash } = new URL(id);
  // Badgr adds the version of the standard to the URL.
  return host + pathname.replace(/\/$/, '') + search.replace(/^\?v=\d_\d$/, '') + hash;
}
