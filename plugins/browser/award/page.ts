/** What the script knows of the award. It reads the h-badge, so that the page need say nothing twice. */
import { find } from '../element.ts';

const permalink = find('permalink', HTMLAnchorElement);
const badge = permalink.closest<HTMLElement>('.h-badge');
if (!badge?.dataset.site) throw new Error('The page has no h-badge with a data-site attribute.');
const strings = JSON.parse(badge.dataset.strings ?? '{}') as Record<string, string>;

export const article = badge;
export const siteUrl = badge.dataset.site;
/** The permanent address, wherever this copy is served from. */
export const awardUrl = permalink.href;

/** One of the `awardScript` strings. */
export const translate = (key: string): string => strings[key] ?? key;
export const textOf = (selector: string): string => article.querySelector(selector)?.textContent.trim() ?? '';
export const attributeOf = (selector: string, name: string): string =>
  article.querySelector(selector)?.getAttribute(name) ?? '';
/** Where a link or picture of the page is on the issuer's site. */
export const addressOf = (selector: string, name: 'href' | 'src' = 'href'): string =>
  new URL(attributeOf(selector, name), awardUrl).href;
