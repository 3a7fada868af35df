/** What all pages of a build share: a renderer for each language, and each badge's view in it. */
import { editionIn, type Badge, type Edition } from '../../content/model/index.ts';
import { urlOf } from '../../formats/addresses.ts';
import type { OutputFile } from '../output/file.ts';
import type { Publication } from '../publication.ts';
import type { Locale } from './locale.ts';
import { createRenderer, type PageData, type Renderer } from './renderer.ts';
import { countAwards, type BadgeStatistics } from './statistics.ts';
import type { AlternateView, BadgeView } from './view-types.ts';
import { badgeView } from './views.ts';

export interface PageAddress {
  language: string;
  /** A folder. */
  path: string;
}

type Details = Pick<PageData, 'title'> & Partial<PageData> & { badge?: BadgeView };

function ownName(language: string): string {
  // Without a second choice, Intl would fall back on the machine's locale.
  const name = new Intl.DisplayNames([language, 'en'], { type: 'language' }).of(language) ?? language;
  return name.replace(/^\p{Script=Latin}|^\p{Script=Cyrillic}/u, (letter) =>
    letter.toLocaleUpperCase(language),
  );
}

export class PageContext {
  readonly publication: Publication;
  /** Where the catalog page is: '' unless a surrounding Eleventy site has its own home page. */
  readonly catalogPath: string;
  readonly statistics: (badge: Badge) => BadgeStatistics;
  readonly #languages = new Map<string, Renderer & { name: string; badges: Map<Edition, BadgeView> }>();
  readonly #tried = new Set<string>();

  constructor(publication: Publication, catalogPath = '', statistics = countAwards(publication.awards)) {
    this.publication = publication;
    this.catalogPath = catalogPath;
    this.statistics = statistics;
  }

  #in(language: string) {
    const known = this.#languages.get(language) ?? {
      ...createRenderer(this.publication, language, this.catalogPath),
      name: ownName(language),
      badges: new Map<Edition, BadgeView>(),
    };
    this.#languages.set(language, known);
    return known;
  }

  renderer(language: string): Renderer {
    return this.#in(language);
  }

  /** For a page in `language`. The badge's own words are in `wording`, if it has that translation. */
  badge(badge: Badge, language: string, wording = language): BadgeView {
    const { badges, locale } = this.#in(language);
    const edition = editionIn(badge, wording);
    const view = badges.get(edition) ?? badgeView(edition, this.statistics(badge), this.publication, locale);
    badges.set(edition, view);
    return view;
  }

  /** Each template is tried on its first page, so that a broken one stops the build before anything is written. */
  file(path: string, language: string, template: string, data: (locale: Locale) => PageData): OutputFile {
    const { render, locale } = this.#in(language);
    const contents = (): string => render(template, data(locale));
    if (!this.#tried.has(template)) contents();
    this.#tried.add(template);
    return { path, contents };
  }

  /** The details are worked out only when the file is written. `versions` are the page in all its languages. */
  page(
    { language, path }: PageAddress,
    template: string,
    details: (locale: Locale) => Details,
    versions: PageAddress[] = [],
  ): OutputFile {
    const { site } = this.publication;
    return this.file(`${path}index.html`, language, template, (locale) => {
      const own = details(locale);
      return {
        root: '../'.repeat(path.split('/').length - 1) || './',
        canonical: urlOf(site, path),
        alternates: versions.length > 1 ? versions.map((version) => this.#alternate(version, language)) : [],
        socialImage: own.badge && urlOf(site, own.badge.paths.card),
        ...own,
      };
    });
  }

  #alternate({ language, path }: PageAddress, current: string): AlternateView {
    const { name } = this.#in(language);
    return { language, name, url: urlOf(this.publication.site, path), path, current: language === current };
  }
}
