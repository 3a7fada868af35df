/**
 * Our pages in a surrounding site's layout. Eleventy renders the layout around a placeholder, and our markup takes
 * its place after the site's HTML plugins have run, so that none renames an id, bundles a script or converts a
 * baked image.
 */
import { parseFragment, type DefaultTreeAdapterTypes } from 'parse5';
import { paths } from '../formats/addresses.ts';
import type { Destination, Publication } from '../site/index.ts';
import type { OutputFile } from '../site/output/index.ts';
import { everyPage, PageContext } from '../site/pages/index.ts';
import type { AfterEvent, EleventyConfig } from './config.ts';
import { scopedPath, scopedStyles } from './scoped-styles.ts';

const TEMPLATE = 'pages.badgewright';
const PLACEHOLDER = /<div id=["']?badgewright["']?><\/div>/;

export const isLayoutPage = ({ inputPath }: { inputPath: string }): boolean => inputPath.endsWith(TEMPLATE);

/** The first group of a match, as text. */
function textOf(html: string, pattern: RegExp): string | undefined {
  const [node] = parseFragment(pattern.exec(html)?.[1] ?? '').childNodes;
  return (node as DefaultTreeAdapterTypes.TextNode | undefined)?.value;
}

/** Read from the whole page, so that an issuer's own templates need no change. All text in it is escaped. */
function describePage(html: string) {
  return {
    title: textOf(html, /"og:title" content="([^"]*)"/) ?? textOf(html, /<title>([^<]*)/),
    description: textOf(html, /<meta name="description" content="([^"]*)"/),
    lang: textOf(html, /<html[^>]* lang="([^"]*)"/),
  };
}

function putInLayout(html: string, layout: string): string {
  const part = (pattern: RegExp, from = html): string => pattern.exec(from)?.[1] ?? '';
  // The layout has its own title, description and icon, and our security policy would block its inline styles.
  const head = part(/<head>(.*)<\/head>/s)
    .replace(/<title>.*?<\/title>|<link rel="icon"[^>]*>/gs, '')
    .replace(/<meta (charset|http-equiv|name="(viewport|color-scheme|description)")[^>]*>/g, '')
    .replace(/(?<=<link rel="stylesheet" href="[./]*)styles\/[\w-]+\.css/g, scopedPath)
    .replace(/\n+/g, '\n');
  const header = part(/<header class="site-header">(.*?)<\/header>/s).replace(
    /<a class="brand".*?<\/a>/s,
    '',
  );
  const body = `<div id="badgewright"${part(/<html([^>]*)>/)}>
<div class="site-header">${header}</div>
<div class="badgewright-main">${part(/<main[^>]*>(.*)<\/main>/s)}</div>
</div>`;
  // A document may leave out the tags of its head.
  const headEnd = /<\/head>|<body[\s>]|<div id="badgewright"/i;
  return layout.replace(PLACEHOLDER, () => body).replace(headEnd, (end) => head + end);
}

/** Returns the files to write in place of our own: Eleventy writes them too, but only our build removes old ones. */
export function addLayoutPages(
  eleventyConfig: EleventyConfig,
  current: () => Publication,
  root: string,
  layout: string,
): (results: AfterEvent['results']) => Destination['overrides'] {
  /** By url. `framed` outlasts an incremental build that passes over these pages. */
  const pages = new Map<string, { html: string; framed?: string }>();
  const urlOf = ({ path }: OutputFile): string => root + path.replace(/index\.html$/, '');

  function listPages(others: { url: string }[]) {
    const taken = new Set(others.map(({ url }) => url));
    const catalogPath = root === '/' || taken.has(root) ? 'badges/' : '';
    pages.clear();
    // The page that is not found is the site's own matter, and a clash is reported when we write.
    const files = everyPage(new PageContext(current(), catalogPath)).filter(
      (file) => file.path !== paths.notFound && !taken.has(urlOf(file)),
    );
    return files.map((file) => {
      const html = String(file.contents());
      pages.set(urlOf(file), { html });
      return { url: urlOf(file), ...describePage(html) };
    });
  }

  interface PageData {
    badgewrightPage: ReturnType<typeof listPages>[number];
  }
  // A format of our own works whichever ones the site has chosen.
  eleventyConfig.addTemplateFormats('badgewright');
  eleventyConfig.addExtension('badgewright', {
    compile: () => () => '<div id="badgewright"></div>',
    isIncrementalMatch: () => true,
  });
  eleventyConfig.addTemplate(TEMPLATE, '', {
    layout,
    // Collections feed sitemaps and menus, which must not name an unlisted award.
    eleventyExcludeFromCollections: true,
    pagination: { data: 'collections.all', size: 1, alias: 'badgewrightPage', before: listPages },
    permalink: ({ badgewrightPage }: PageData) => badgewrightPage.url,
    eleventyComputed: {
      title: ({ badgewrightPage }: PageData) => badgewrightPage.title,
      description: ({ badgewrightPage }: PageData) => badgewrightPage.description,
      lang: ({ badgewrightPage }: PageData) => badgewrightPage.lang,
      // Nor must a layout's links to the next and the previous page.
      pagination: () => false,
    },
  });

  eleventyConfig.addTransform('badgewright-layout', function (content) {
    const page = isLayoutPage(this.page) && pages.get(this.page.url);
    if (!page) return content;
    if (!PLACEHOLDER.test(content))
      throw new Error(`The layout ${layout} must print its content as HTML, as in {{ content | safe }}.`);
    return putInLayout(page.html, content);
  });

  return (results) => (context, assets) => {
    // Other plugins' transforms may have run after ours.
    for (const { url, content } of results.filter(isLayoutPage))
      Object.assign(pages.get(url) ?? {}, { framed: content });
    const framedPages = everyPage(context).flatMap((file) => {
      const { html, framed } = pages.get(urlOf(file)) ?? {};
      // If the content has changed meanwhile, the page keeps our frame rather than show what is outdated.
      const contents = (): string | Uint8Array => {
        const fresh = file.contents();
        return fresh === html && framed ? framed : fresh;
      };
      return framed ? { path: file.path, contents } : [];
    });
    return [...scopedStyles(assets), ...framedPages];
  };
}
