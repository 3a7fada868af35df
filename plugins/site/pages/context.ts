/** What all pages of a build share: a renderer for each language, and each badge's view in it. */
import { editionIn, type Badge, type Edition } from '../../content/model/index.ts';
import { urlOf } from '../../formats/addresses.ts';
import { memoize } from '../../formats/memoize.ts';
import type { OutputFile } from '../output/file.ts';
import type { Publication } from '../publication.ts';
import type { Locale } from './locale.ts';
import { createRenderer, type PageData } from './renderer.ts';
import { countAwards, type BadgeStatistics } from './statistics.ts';
import type { AlternateView, BadgeView } from './view-types.ts';
import { badgeView } from './views.ts';

export interface PageAddress {
  language: string;
  /** A folder. */
  path: string;
}

/** Worked out only when the file is written. */
type Details = (locale: Locale) => Pick<PageData, 'title'> & Partial<PageData> & { badge?: BadgeView };

const ownName = memoize((language: string): string => {
  // Without a second choice, Intl would fall back on the machine's locale.
  const name = new Intl.DisplayNames([language, 'en'], { type: 'language' }).of(language) ?? language;
  return name.replace(/^\p{Script=Latin}|^\p{Script=Cyrillic}/u, (letter) =>
    letter.toLocaleUpperCase(language),
  );
});

export class PageContext {
  readonly publication: Publication;
  /** Where the catalog page is: '' unless a surrounding Eleventy site has its own home page. */
  readonly catalogPath: string;
  readonly statistics: (badge: Badge) => BadgeStatistics;
  readonly #tried = new Set<string>();

  constructor(publication: Publication, catalogPath = '', statistics = countAwards(publication.awards)) {
    this.publication = publication;
    this.catalogPath = catalogPath;
    this.statistics = statistics;
  }

  readonly renderer = memoize((language: string) =>
    createRenderer(this.publication, language, this.catalogPath),
  );

  readonly #badgeViews = memoize((language: string) =>
    memoize((edition: Edition) =>
      badgeView(edition, this.statistics(edition.original), this.publication, this.renderer(language).locale),
    ),
  );

  /** For a page in `language`. The badge's own words are in `wording`, if it has that translation. */
  badge(badge: Badge, language: string, wording = language): BadgeView {
    return this.#badgeViews(language)(editionIn(badge, wording));
  }

  /** Each template is tried on its first page, so that a broken one stops the build before anything is written. */
  file(path: string, language: string, template: string, data: (locale: Locale) => PageData): OutputFile {
    const { render, locale } = this.renderer(language);
    const contents = (): string => render(template, data(locale));
    if (!this.#tried.has(template)) contents();
    this.#tried.add(template);
    return { path, contents };
  }

  page({ language, path }: PageAddress, template: string, details: Details): OutputFile {
    const { site } = this.publication;
    return this.file(`${path}index.html`, language, template, (locale) => {
      const own = details(locale);
      return {
        root: '../'.repeat(path.split('/').length - 1) || './',
        canonical: urlOf(site, path),
        alternates: [],
        socialImage: own.badge && urlOf(site, own.badge.paths.card),
        ...own,
      };
    });
  }

  /** One page in all its languages, each of which links to the others. */
  translatedPage<Version extends PageAddress>(
    versions: Version[],
    template: string,
    details: (locale: Locale, version: Version) => ReturnType<Details>,
  ): OutputFile[] {
    const alternatesOf = (current: Version): AlternateView[] =>
      versions.map(({ language, path }) => {
        const url = urlOf(this.publication.site, path);
        return { language, name: ownName(language), url, path, current: language === current.language };
      });
    return versions.map((version) =>
      this.page(version, template, (locale) => ({
        alternates: versions.length > 1 ? alternatesOf(version) : [],
        ...details(locale, version),
      })),
    );
  }
}
