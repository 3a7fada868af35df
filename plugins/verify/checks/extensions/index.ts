/** Most badges have no extension, so this only looks for them. The checks load on demand. */
import { asArray, hasType, isObject, type JsonObject } from '../../../formats/json.ts';
import type { Session } from '../../session.ts';

/** The copies that the verification trusts. One that could not be fetched is absent. */
export interface BadgeNodes {
  award?: JsonObject;
  badge?: JsonObject;
  issuer?: JsonObject;
}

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

/** Call it after the badge's own fetches, as it gets only what they have left of the cap. */
export async function checkExtensions({ award, badge, issuer }: BadgeNodes, session: Session): Promise<void> {
  // An embedded badge or issuer gives way to the trusted copy.
  const extensions = findExtensions([{ ...award, badge: null }, { ...badge, issuer: null }, issuer]);
  if (extensions.length === 0) return;
  const { checkEach } = await import('./check.ts');
  await checkEach(extensions, session);
}

/** A queue, because a stranger's JSON can be nested deeper than the call stack. */
function findExtensions(documents: unknown[]): Extension[] {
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
