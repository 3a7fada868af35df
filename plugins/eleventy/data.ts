/** `collections.badges` and the global data `badgewright`. Where the site uses either name, its own stays. */
import { existsSync, readdirSync } from 'node:fs';
import { badgeDates, type Publication } from '../site/index.ts';
import { sharedViews } from '../site/pages/index.ts';
import type { EleventyConfig } from './config.ts';

/** Eleventy copies plain objects into every page's data, which would work out each view. It leaves a class alone. */
class BadgewrightData {
  declare root: string;
}

export function addGlobalData(
  eleventyConfig: EleventyConfig,
  current: () => Publication,
  root: string,
): void {
  const folder = eleventyConfig.directories.data;
  const hasFile = existsSync(folder) && readdirSync(folder).some((name) => /^badgewright(\.|$)/.test(name));
  if (hasFile || eleventyConfig.globalData?.badgewright !== undefined) {
    console.warn(
      'Your site has data called "badgewright". Rename it to get the awards and the issuer there.',
    );
    return;
  }
  const data = Object.assign(new BadgewrightData(), { root });
  // Liquid reads only an object's own properties.
  for (const name of ['issuer', 'badges', 'awards'] as const)
    Object.defineProperty(data, name, { enumerable: true, get: () => sharedViews(current())[name]() });
  eleventyConfig.addGlobalData('badgewright', data);
}

export function addCollection(
  eleventyConfig: EleventyConfig,
  current: () => Publication,
  root: string,
): void {
  const warn = (): void =>
    console.warn(
      'collections.badges is your own. Badgewright\'s badges are in the data "badgewright.badges".',
    );
  try {
    eleventyConfig.addCollection('badges', (collections) => {
      const tagged = collections.getFilteredByTag('badges');
      if (tagged.length > 0) {
        warn();
        return tagged;
      }
      // Tag pages list every collection, and expect a url, a date and a title.
      const dateOf = badgeDates(current());
      return sharedViews(current())
        .badges()
        .map((badge) => ({
          ...badge,
          url: root + badge.paths.page,
          date: new Date(dateOf(badge.slug)),
          data: { title: badge.name, description: badge.description },
        }));
    });
  } catch {
    // Eleventy refuses a second collection of one name.
    warn();
  }
}
