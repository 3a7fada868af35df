/** `{% badge "first-robot" %}` and `{% award "<id>" %}`, for a surrounding Eleventy site's own pages. */
import type { Publication } from '../site/index.ts';
import { renderEmbed } from '../site/pages/index.ts';
import type { EleventyConfig } from './config.ts';

function embed(publication: Publication, kind: 'badge' | 'award', name: string, language?: string): string {
  const html = renderEmbed(publication, kind === 'badge' ? { badge: name } : { award: name }, language);
  // On one line, so that Markdown takes all of it for HTML.
  if (html !== undefined) return html.replace(/\s+/g, ' ').trim();
  // Revoking an award must not break the site around it.
  const { awards, erased } = publication;
  if (kind === 'award' && (erased.includes(name) || awards.some(({ id }) => id === name))) return '';
  const hint = kind === 'badge' ? "Give its file's name without .md." : '"badgewright list" shows the ids.';
  throw Object.assign(new Error(`There is no ${kind} "${name}". ${hint}`), { skipOriginalStack: true });
}

export function addShortcodes(eleventyConfig: EleventyConfig, current: () => Publication | undefined): void {
  for (const [kind, longName] of [
    ['badge', 'badgewrightBadge'],
    ['award', 'badgewrightAward'],
  ] as const) {
    const shortcode = (name: unknown, language?: string): string => {
      const publication = current();
      return publication ? embed(publication, kind, String(name), language) : '';
    };
    eleventyConfig.addShortcode(longName, shortcode);
    // The site's own shortcode of that name stays.
    if (!eleventyConfig.getShortcode(kind) && !eleventyConfig.getPairedShortcode(kind))
      eleventyConfig.addShortcode(kind, shortcode);
  }
}
