/** What the script knows of the award. It reads the h-badge, so that the page need say nothing twice. */
import { find } from '../element.ts';

export interface AwardPage {
  article: HTMLElement;
  siteUrl: string;
  /** The permanent address, wherever this copy is served from. */
  url: string;
  /** One of the `awardScript` strings. */
  text: (key: string) => string;
  textOf: (selector: string) => string;
  attributeOf: (selector: string, name: string) => string;
  /** Where a link or picture of the page is on the issuer's site. */
  addressOf: (selector: string, name?: 'href' | 'src') => string;
}

export function readPage(): AwardPage {
  const permalink = find('permalink', HTMLAnchorElement);
  const article = permalink.closest<HTMLElement>('.h-badge');
  if (!article?.dataset.site) throw new Error('The page has no h-badge with a data-site attribute.');
  const strings = JSON.parse(article.dataset.strings ?? '{}') as Record<string, string>;
  const attributeOf = (selector: string, name: string) =>
    article.querySelector(selector)?.getAttribute(name) ?? '';
  return {
    article,
    siteUrl: article.dataset.site,
    url: permalink.href,
    text: (key) => strings[key] ?? key,
    textOf: (selector) => article.querySelector(selector)?.textContent.trim() ?? '',
    attributeOf,
    addressOf: (selector, name = 'href') => new URL(attributeOf(selector, name), permalink.href).href,
  };
}
