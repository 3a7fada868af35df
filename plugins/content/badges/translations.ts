/** Reads `first-robot.fr.md`, which translates `first-robot.md`. */
import { compareText } from '../../formats/text.ts';
import { quote } from '../../storage/index.ts';
import type { Findings } from '../files/findings.ts';
import { readMarkdownFile } from '../files/markdown-file.ts';
import type { Reading } from '../files/reading.ts';
import type { Badge, Translation } from '../model/catalog.ts';
import { translationSchema, type TranslationKeys } from '../schemas/badge.ts';
import { validator } from '../schemas/validate.ts';
import { didYouMean, suggest } from '../values/suggest.ts';
import { badgeOpening, readCriteria } from './criteria.ts';
import { translateRubric } from './rubric.ts';
import { translateSignatories } from './signatories.ts';

const validate = validator<TranslationKeys>(translationSchema);

export interface TranslationFile {
  file: string;
  slug: string;
  language: string;
}

/** False for an orphan or a duplicate. `texts` are the original and its other translations, if there is one. */
export function checkTranslation(
  { file, slug, language }: TranslationFile,
  texts: { language: string }[] | undefined,
  slugs: Iterable<string>,
  { problems }: Findings,
): boolean {
  const taken = texts?.map((text) => text.language);
  if (!taken) {
    problems.add(file, {
      code: 'orphan-translation',
      message: `By its name this file is a translation into ${quote(language)}, but there is no ${slug}.md beside it.`,
      remedy: didYouMean(
        suggest(slug, slugs),
        `Name it after the file that it translates, or rename it to ${slug}.md if it is the original.`,
      ),
    });
  } else if (taken.includes(language)) {
    problems.add(file, {
      code: 'duplicate-translation',
      message:
        taken[0] === language
          ? `${slug}.md is itself in ${quote(language)}.`
          : `Another file also translates ${slug}.md into ${quote(language)}.`,
      remedy: 'Remove one of the two, or correct its language.',
    });
  }
  return taken !== undefined && !taken.includes(language);
}

function readTranslation(
  { file, language }: TranslationFile,
  badge: Badge,
  reading: Reading,
): Translation | undefined {
  const source = readMarkdownFile(file, validate, reading, badgeOpening);
  if (!source) return undefined;
  const { problems } = reading.findings;
  const { keys, place, bodyPlace } = source;
  const { criteria, numberedCriteria } = readCriteria(source, reading.findings);
  if (keys.language !== undefined && keys.language !== language) {
    problems.add(place.at('language'), {
      code: 'language-mismatch',
      message: `The file's name says ${quote(language)}, and this line says ${quote(keys.language)}.`,
      remedy: 'Remove this line, or rename the file.',
    });
  }
  if (criteria && badge.criteria && numberedCriteria.length !== badge.numberedCriteria.length) {
    problems.add(bodyPlace, {
      code: 'criteria-mismatch',
      message: `The numbered criteria differ in count: ${numberedCriteria.length} here, and ${badge.numberedCriteria.length} in ${badge.place.file}.`,
      remedy: 'Translate them one for one, since evidence refers to them by number in every language.',
    });
  }
  const { name = '', description = '', tags = badge.tags, howToEarn = badge.howToEarn } = keys;
  return {
    language,
    name,
    description,
    criteria,
    numberedCriteria,
    tags: [...new Set(tags)],
    howToEarn,
    rubric: translateRubric(keys.rubric, badge, place.at('rubric'), reading.findings),
    signatories: translateSignatories(keys.signatories, badge, place.at('signatories'), reading.findings),
    place,
  };
}

export function addTranslations(
  files: TranslationFile[],
  badges: Map<string, Badge | undefined>,
  reading: Reading,
): void {
  for (const source of files.toSorted((a, b) => compareText(a.language, b.language))) {
    const badge = badges.get(source.slug);
    // The badge's own problem has been told.
    if (!badge && badges.has(source.slug)) continue;
    const texts = badge && [badge, ...badge.translations];
    if (!checkTranslation(source, texts, badges.keys(), reading.findings) || !badge) continue;
    const translation = readTranslation(source, badge, reading);
    if (translation) badge.translations.push(translation);
  }
}
