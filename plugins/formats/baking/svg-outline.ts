/** Where things are in an SVG: its root, and its badge elements, matched by namespace whatever the prefix. */
import type { BakingVersion } from './badge-text.ts';
import { malformed, resolveReferences, scan, truncated, type OpenTag, type Span, type Token } from './xml.ts';

export const FORMS = {
  2: { namespace: 'http://openbadges.org', element: 'assertion' },
  3: { namespace: 'https://purl.imsglobal.org/ob/v3p0', element: 'credential' },
};

export interface BadgeElement extends Span {
  version: BakingVersion;
  tag: OpenTag;
  content: Token[];
}

export interface Outline {
  prolog: Token[];
  root: OpenTag;
  badges: BadgeElement[];
  /** The prefixes of elements and attributes outside the badge elements. */
  prefixes: Set<string>;
}

export function versionOfNamespace(namespace: string | undefined): BakingVersion | undefined {
  return ([2, 3] as const).find((version) => FORMS[version].namespace === namespace);
}

export function outline(source: string): Outline {
  const found = { prolog: [] as Token[], badges: [] as BadgeElement[], prefixes: new Set<string>() };
  const open: OpenTag[] = [];
  const namespaces = new Namespaces();
  let root: OpenTag | undefined;
  let badge: BadgeElement | undefined;

  for (const token of scan(source)) {
    if (token.kind === 'open') {
      root ??= token;
      open.push(token);
      namespaces.enter(token);
      const version =
        /(^|:)(assertion|credential)$/.test(token.name) && versionOfNamespace(namespaces.of(token));
      if (version) badge ??= { version, tag: token, content: [], start: token.start, end: token.end };
      if (!badge) for (const { name } of [token, ...token.attributes]) found.prefixes.add(prefixOf(name));
      if (!token.selfClosing) continue;
    } else if (token.kind !== 'close') {
      if (root) badge?.content.push(token);
      else found.prolog.push(token);
      continue;
    }

    const closed = open.pop();
    if (closed?.name !== token.name)
      throw malformed(source, token.start, 'a closing tag that matches nothing');
    namespaces.leave(closed);
    if (badge?.tag === closed) {
      found.badges.push({ ...badge, end: token.end });
      badge = undefined;
    }
    if (closed === root) return { ...found, root };
  }
  throw truncated();
}

function prefixOf(name: string): string {
  return name.slice(0, Math.max(0, name.indexOf(':')));
}

/** A stack for each declaring attribute, so that a look-up costs the same at any depth. */
class Namespaces {
  #declared = new Map<string, string[]>();

  enter({ attributes }: OpenTag): void {
    for (const { name, value } of attributes) {
      if (!name.startsWith('xmlns')) continue;
      const stack = this.#declared.get(name) ?? [];
      stack.push(resolveReferences(value));
      this.#declared.set(name, stack);
    }
  }

  leave({ attributes }: OpenTag): void {
    for (const { name } of attributes) this.#declared.get(name)?.pop();
  }

  of({ name }: OpenTag): string | undefined {
    const prefix = prefixOf(name);
    return this.#declared.get(prefix ? `xmlns:${prefix}` : 'xmlns')?.at(-1);
  }
}
