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

export function svgElement(
  tag: string,
  attributes: Record<string, string>,
  ...children: SVGElement[]
): SVGElement {
  const node = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

/** An element that the page's template must have. */
export function find<Type extends Element>(id: string, type: new () => Type): Type {
  const node = document.getElementById(id);
  if (!(node instanceof type)) throw new Error(`The page has no ${type.name} with the id "${id}".`);
  return node;
}

/** In another site's layout, our part of the page has its own language and styles. */
export const ownPart = (): HTMLElement | null => document.getElementById('badgewright');

export const pageLanguage = (): string => (ownPart() ?? document.documentElement).lang;
