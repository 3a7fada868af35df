/** Extensions and received endorsements as titled lists of facts. */
import type { Extended, Extensions, OwnExtension, SignedEndorsement } from '../../content/model/index.ts';
import { parseWebAddress } from '../../content/values/index.ts';
import { isObject } from '../../formats/json.ts';
import type { Locale } from './locale.ts';
import type { ExtendedView, FactView, SectionView } from './view-types.ts';

/** `workshopHours` becomes `Workshop hours`. */
function inWords(key: string): string {
  const words = key
    .replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/[-_]+/g, ' ');
  return words.charAt(0).toUpperCase() + words.slice(1);
}

function fact(label: string, ...texts: (string | undefined)[]): FactView[] {
  const values = texts
    .filter((text) => text !== undefined)
    .map((text) => ({ text, url: parseWebAddress(text) }));
  return values.length > 0 ? [{ label, values }] : [];
}

function ownFacts(value: unknown, labels: string[], extension: OwnExtension, locale: Locale): FactView[] {
  const inner = (item: unknown, label: string) => ownFacts(item, [...labels, label], extension, locale);
  const labelled = ([key, item]: [string, unknown]) =>
    inner(item, extension.terms.get(key)?.title ?? inWords(key));
  if (isObject(value)) return Object.entries(value).flatMap(labelled);
  const items: unknown[] = Array.isArray(value) ? value : [value];
  if (items.some((item) => typeof item === 'object'))
    return items.flatMap((item, index) => inner(item, `${index + 1}`));
  const inText = (item: unknown) =>
    typeof item === 'boolean' ? locale.t(`extensions.${item ? 'yes' : 'no'}`) : String(item);
  return fact(labels.join(' › '), ...items.map(inText));
}

function standardSections(
  { license, originalCreator, location, accessibility = {} }: Extensions,
  { t }: Locale,
): SectionView[] {
  const section = (id: string, ...facts: FactView[][]) => ({
    id,
    title: t(`extensions.${id}`),
    facts: facts.flat(),
  });
  return [
    section(
      'accessibility',
      fact(t('extensions.features'), accessibility.accessibilityFeature),
      fact(t('extensions.hazards'), accessibility.accessibilityHazard),
      fact(t('extensions.controls'), ...(accessibility.accessibilityControl ?? [])),
      fact(t('extensions.api'), accessibility.accessibilityAPI),
      fact(t('extensions.more'), accessibility.url),
    ),
    section(
      'details',
      fact(
        t('badge.location'),
        location?.name,
        location?.description,
        location?.geo && t('badge.coordinates', location.geo),
      ),
      license
        ? [{ label: t('extensions.license'), values: [{ text: license.name, url: license.legalCode }] }]
        : [],
      fact(t('extensions.originalCreator'), originalCreator?.url),
    ),
  ];
}

export function extendedView(
  { extensions, endorsements }: Extended,
  locale: Locale,
  received: SignedEndorsement[] = [],
): ExtendedView {
  const { applyLink, license, originalCreator, location, accessibility } = extensions;
  const standard =
    (license ?? originalCreator ?? location ?? accessibility) ? standardSections(extensions, locale) : [];
  const own = extensions.own.map(({ extension, value }) => ({
    id: `extension-${extension.name}`,
    title: extension.title ?? inWords(extension.name),
    facts: ownFacts(value, [], extension, locale),
  }));
  const sections = [...own, ...standard].filter(({ facts }) => facts.length > 0);
  const signedEndorsements = received.map(({ endorser, comment }) => ({ endorser, comment }));
  return { applyUrl: applyLink?.url, sections, endorsements, signedEndorsements };
}
