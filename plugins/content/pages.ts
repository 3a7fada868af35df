/** Reads the issuer's Markdown pages and their translations. */
import { posix } from 'node:path';
import { markdownPagePath, reservedFolders } from '../formats/addresses.ts';
import { firstHeading } from '../formats/html/markdown.ts';
import { compareText } from '../formats/text.ts';
import { quote, type Finding } from '../storage/index.ts';
import { checkTranslation } from './badges/translations.ts';
import { readMarkdownFile } from './files/markdown-file.ts';
import { splitLanguage } from './files/named-files.ts';
import type { Reading } from './files/reading.ts';
import type { Catalog, MarkdownPage, PageText } from './model/catalog.ts';
import { languagesOf } from './model/languages.ts';
import { isPathName, pathNameRule } from './schemas/formats.ts';
import { pageSchema, type PageKeys } from './schemas/all.ts';
import { validator } from './schemas/validate.ts';

const validate = validator<PageKeys>(pageSchema);

function pageFiles({ folder, findings }: Reading): { file: string; slug: string; language?: string }[] {
  return folder.filesUnder('pages').flatMap((file) => {
    const { name, ext, dir } = posix.parse(file);
    if (/^\.(md|markdown)$/i.test(ext) && posix.dirname(dir) === folder.name)
      return { file, ...splitLanguage(name.toLowerCase()) };
    const remedy = `A page is a .md file directly in ${folder.name}/pages/. Its pictures go in public/.`;
    findings.ignoreFile(file, remedy);
    return [];
  });
}

function readText(
  file: string,
  language: string,
  path: string,
  reading: Reading,
): { text: PageText; nav: boolean } {
  const source = readMarkdownFile(file, validate, reading);
  const { keys = {}, body = '' } = source ?? {};
  const heading = firstHeading(body);
  const { title = heading?.text ?? '', description, nav = true } = keys;
  if (source && title === '') {
    const message = 'The page has no title.';
    const remedy = 'Start it with a heading, such as "# About us", or give it a "title" in front matter.';
    reading.findings.problems.add({ file, line: 1 }, { code: 'missing-title', message, remedy });
  }
  const text = { language, path, title, description, body: heading?.text === title ? heading.rest : body };
  return { text, nav };
}

function slugFault(slug: string, languages: string[], earlier: string[]): Finding | undefined {
  if (!isPathName(slug)) {
    const message = `The file's name becomes the page's address, and ${quote(slug)} cannot.`;
    return { code: 'bad-slug', message, remedy: `Rename the file. ${pathNameRule}` };
  }
  if (earlier.includes(slug)) {
    const message = `Another file also defines the page ${quote(slug)}.`;
    return { code: 'duplicate-name', message, remedy: 'Rename or remove one of them.' };
  }
  // Hosts take `index` and `404` for the catalog and the page that is not found.
  if (![...reservedFolders, ...languages, 'index', '404'].includes(slug)) return undefined;
  const message = `The site already uses the address ${quote(slug)}.`;
  return { code: 'reserved-slug', message, remedy: `Rename the file, for example to about-${slug}.md.` };
}

export function readPages(
  content: Pick<Catalog, 'site' | 'badges' | 'awards'>,
  reading: Reading,
): MarkdownPage[] {
  const files = pageFiles(reading);
  const translations = files.flatMap(({ language, ...source }) => (language ? { ...source, language } : []));
  // Each language but the site's has a folder.
  const languages = [
    ...languagesOf({ ...content, pages: [] }).slice(1),
    ...translations.map(({ language }) => language),
  ].map((tag) => tag.toLowerCase());

  const pages = new Map<string, MarkdownPage>();
  for (const { file, slug } of files.filter(({ language }) => !language)) {
    const fault = slugFault(slug, languages, [...pages.keys()]);
    if (fault) reading.findings.problems.add(file, fault);
    const { text, nav } = readText(file, content.site.language, markdownPagePath(slug), reading);
    pages.set(slug, { slug, nav, texts: [text] });
  }
  for (const source of translations.sort((a, b) => compareText(a.language, b.language))) {
    const { file, slug, language } = source;
    const texts = pages.get(slug)?.texts;
    if (checkTranslation(source, texts, pages.keys(), reading.findings))
      texts?.push(readText(file, language, markdownPagePath(slug, language), reading).text);
  }
  return [...pages.values()].sort((a, b) => compareText(a.slug, b.slug));
}
