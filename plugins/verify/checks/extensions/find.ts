/** Finds the extensions in a badge. */
import { asArray, hasType, isObject, type JsonObject } from '../../../formats/json.ts';

export interface Extension {
  node: JsonObject;
  /** Its own `@context`, or else that of the nearest node around it that has one. */
  contexts: unknown[];
}

/** The 1.1 text spells it in lower case, and its context with a capital. */
export const extensionTypes = [
  'Extension',
  'extension',
  'obi:Extension',
  'https://w3id.org/openbadges#Extension',
];

/** A queue, because a stranger's JSON can be nested deeper than the call stack. */
export function findExtensions(documents: unknown[]): Extension[] {
  const found: Extension[] = [];
  const queue = documents.map((value) => ({ value, contexts: [] as unknown[] }));
  for (const { value, contexts: inherited } of queue) {
    if (Array.isArray(value))
      for (const item of asArray(value)) queue.push({ value: item, contexts: inherited });
    if (!isObject(value)) continue;
    const contexts = '@context' in value ? asArray(value['@context']) : inherited;
    if (hasType(value, ...extensionTypes)) found.push({ node: value, contexts });
    for (const [key, child] of Object.entries(value)) {
      // An endorsement is a third party's document, and must not spoil the badge.
      if (key !== '@context' && key !== 'endorsement') queue.push({ value: child, contexts });
    }
  }
  return found;
}
