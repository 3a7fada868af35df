/** `{% badge "first-robot" %}` and `{% award "<id>" %}`, for a surrounding Eleventy site's own pages. */
import type { Publication } from '../site/index.ts';
import { renderEmbed } from '../site/pages/index.ts';
import type { EleventyConfig } from './config.ts';

const longNames = { badge: 'badgewrightBadge', award: 'badgewrightAward' };

function embed(publication: Publication, kind: 'badge' | 'award', name: string, language?: string): string {
  const html = renderEmbed(publication, kind, name, language);
  // On one line, so that Markdown takes all of it for HTML. Eleventy's image transform must leave the picture: it
  // would fetch it from a site that may not be deployed yet, and drop what is baked into it.
  if (html !== undefined)
    return html.replace(/\s+/g, ' ').replaceAll('<img ', '<img eleventy:ignore ').trim();
  // Revoking an award must not break the site around it.
  const { awards, erased } = publication;
  if (kind === 'award' && (erased.includes(name) || awards.some(({ id }) => id === name))) return '';
  const hint = kind === 'badge' ? "Give its file's name without .md." : '"badgewright list" shows the ids.';
  throw Object.assign(new Error(`There is no ${kind} "${name}". ${hint}`), { skipOriginalStack: true });
}

export function addShortcodes(eleventyConfig: EleventyConfig, current: () => Publication): void {
  for (const kind of ['badge', 'award'] as const) {
    const shortcode = (name: unknown, language?: string): string =>
      embed(current(), kind, String(name), language);
    eleventyConfig.addShortcode(longNames[kind], shortcode);
    // The site's own shortcode of that name stays.
    if (!eleventyConfig.getShortcode(kind) && !eleventyConfig.getPairedShortcode(kind))
      eleventyConfig.addShortcode(kind, shortcode);
  }
  // Without that transform, nothing else removes the attribute.
  eleventyConfig.addTransform('badgewright-embed', (content) =>
    typeof content === 'string'
      ? content.replace(/badgewright-embed.*?<\/figure>/g, (figure) =>
          figure.replace(/ eleventy:ignore(="")?/g, ''),
        )
      : content,
  );
}
