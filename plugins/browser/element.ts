import { webAddress } from '../verify/web-address.ts';

export type Child = Node | string | false | undefined;

/** Strings become text nodes, so nothing from a badge can become markup. Absent children are left out. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children.filter((child): child is Node | string => Boolean(child)));
  return node;
}

/** A link to a stranger's address, or just the label where that is not http(s). */
export function link(url: string | undefined, label: string): HTMLElement {
  const href = webAddress(url);
  return element(
    href ? 'a' : 'span',
    href ? { href, rel: 'nofollow noreferrer' } : {},
    element('bdi', {}, label),
  );
}

/** An element that the page's template must have. */
export function find<Type extends Element>(id: string, type: new () => Type): Type {
  const node = document.getElementById(id);
  if (!(node instanceof type)) throw new Error(`The page has no ${type.name} with the id "${id}".`);
  return node;
}
