/** A stranger's badge as the keys and criteria of one of ours. Whatever it holds, the result is valid content. */
import { limits } from '../../../content/files/index.ts';
import { formats, type FormatName, type FrontMatter } from '../../../content/schemas/index.ts';
import { asArray, asString, idOf, isObject, type JsonObject } from '../../../formats/json.ts';
import type { Redact } from './earner.ts';
import { lineOf, proseOf, urlIn } from './values.ts';

export interface Draft {
  keys: FrontMatter;
  criteria: string;
  /** Its URL on the platform that it comes from. */
  formerUrl?: string;
  /** Every id that it went by, URL or not. */
  ids: string[];
  /** A URL or a data URI; anything else is only for messages. */
  image?: string;
  related: { url?: string; language?: string; version?: string }[];
  /** What the source has and the badge will not. */
  leftBehind: string[];
  /** What the issuer should look at. */
  notes: string[];
}

export interface Origin {
  json: JsonObject;
  base?: string;
  location?: string;
}

const LONGEST_LINE = 250;

const unsupported: [key: RegExp, label: string][] = [
  [/^endorsement/, 'endorsements'],
  [/^resultDescription$/, 'result descriptions'],
  [/^(humanCode|fieldOfStudy|specialization|otherIdentifier)$/, 'course codes and fields of study'],
  [/^(level|time_to_earn|cost|recommendations)$/, 'level, time, cost and recommendations'],
  [/^default_expires_at/, 'how long its awards last (set "validFor")'],
];

function leftBehindIn(json: JsonObject): string[] {
  const present = Object.keys(json).filter((key) => asArray(json[key]).some(Boolean));
  const extensions = present.filter((key) => /^(extensions|schema):/.test(key));
  return [
    ...unsupported.filter(([key]) => present.some((name) => key.test(name))).map(([, label]) => label),
    ...extensions.map((key) => `the extension ${key.slice(key.indexOf(':') + 1, 80)}`),
  ];
}

const languageOf = (json: JsonObject): unknown => json['@language'] ?? json.inLanguage;

class DraftReader {
  readonly leftBehind = new Set<string>();
  readonly notes = new Set<string>();
  readonly #redact: Redact;
  readonly #base: string | undefined;

  constructor({ json, base }: Origin, redact: Redact) {
    this.#redact = redact;
    // In 0.5 a URL may be a path on the issuer's origin.
    this.#base = urlIn(isObject(json.issuer) ? json.issuer.origin : undefined) ?? base ?? urlIn(json);
  }

  #safe(text: string | undefined, longest: number): string | undefined {
    if (text === undefined) return undefined;
    const redacted = this.#redact(text.slice(0, longest + LONGEST_LINE));
    if (!text.startsWith(redacted)) this.notes.add('Its text named an earner. "…" stands in those places.');
    if (redacted.length <= longest) return redacted;
    this.notes.add('A very long text was cut short.');
    return `${redacted.slice(0, longest - 1).replace(/\p{Cs}$/u, '')}…`;
  }

  line = (value: unknown) => this.#safe(lineOf(value), LONGEST_LINE);

  prose = (value: unknown) => this.#safe(proseOf(value), limits.textLength);

  /** An id or URL is of no use with a piece taken out. */
  unlessPersonal = (text: string | undefined) =>
    text !== undefined && text.length <= limits.textLength && this.#redact(text) === text ? text : undefined;

  url = (value: unknown) => this.unlessPersonal(urlIn(value, this.#base));

  formatted(value: unknown, format: FormatName, label: string): string | undefined {
    const text = this.line(value);
    const read = text && formats[format].read(text);
    if (text && !read) this.leftBehind.add(`the ${label} "${text}"`);
    return read;
  }

  alignment(json: JsonObject): FrontMatter['alignment'] {
    return asArray(json.alignment ?? json.alignments).flatMap((entry) => {
      const target = isObject(entry) ? entry : {};
      const url = this.url(target.targetUrl ?? target.url);
      const name = this.line(target.targetName ?? target.name) ?? url;
      if (!url || !name) {
        this.leftBehind.add('alignments that have no URL');
        return [];
      }
      return {
        name,
        url,
        description: this.prose(target.targetDescription ?? target.description),
        framework: this.line(target.targetFramework),
        code: this.line(target.targetCode),
      };
    });
  }

  criteria(value: unknown, formerUrl = ''): string | undefined {
    const [first] = asArray(value);
    const isLink = /^(https?:\/\/|\.{0,2}\/)\S*$|^[\w/-]+\.\w+$/i.test(asString(first)?.trim() ?? '');
    const url = isObject(first) || isLink ? this.url(first) : undefined;
    const narrative = isLink ? undefined : this.prose(isObject(first) ? first.narrative : first);
    if (narrative) {
      // The badge's own page would only repeat the narrative.
      const isOwnPage = url && formerUrl && new URL(url).href.split('#')[0] === new URL('.', formerUrl).href;
      return url && !isOwnPage && !narrative.includes(url) ? `${narrative}\n\n<${url}>` : narrative;
    }
    this.notes.add(
      url
        ? 'Its criteria are only a link. Copy their text into the file while that page exists.'
        : 'It had no criteria. Its description stands in until you write them.',
    );
    return url && `<${url}>`;
  }

  image(json: JsonObject): string | undefined {
    const [image] = asArray(json.image);
    const written = (idOf(image) ?? (isObject(image) ? asString(image.url) : undefined))?.trim();
    return written?.startsWith('data:') ? written : (urlIn(written, this.#base) ?? (written || undefined));
  }
}

export function draftOf(origin: Origin, redact: Redact): Draft {
  const { json, location } = origin;
  const read = new DraftReader(origin, redact);
  const related = asArray(json.related).map((entry) => (isObject(entry) ? entry : { id: entry }));
  // An Achievement names its own BadgeClass this way, and that is the id that exports and 2.0 awards use.
  const twin = related.find(({ type }) => asArray(type).includes('https://w3id.org/openbadges#BadgeClass'));
  const ids = [twin && idOf(twin), idOf(json), location].flatMap(
    (id) => read.unlessPersonal(lineOf(id)) ?? [],
  );
  const formerUrl = ids.map((id) => read.unlessPersonal(urlIn(id))).find(Boolean);

  const name = read.line(json.name) ?? '';
  const description = read.prose(json.description);
  if (!description) read.notes.add('It had no description. Its name stands in until you write one.');
  const tags = json.tags ?? json.tag;
  const keys = {
    name,
    description: description ?? name,
    tags: [...new Set((asString(tags)?.split(',') ?? asArray(tags)).flatMap((tag) => read.line(tag) ?? []))],
    language: read.formatted(languageOf(json), 'language', 'language'),
    // In 0.5 this is the version of the standard.
    version: json.version === '0.5.0' ? undefined : read.line(json.version),
    achievementType: read.formatted(json.achievementType, 'achievement-type', 'kind'),
    hours: read.formatted(json.hours, 'hours', 'hours'),
    credits: read.formatted(json.creditsAvailable, 'credits', 'credits'),
    validFor: read.formatted(json.validFor, 'period', 'period of validity'),
    archived: json.archived === true || undefined,
    alignment: read.alignment(json),
  };
  return {
    keys,
    criteria: read.criteria(json.criteria, urlIn(json) ?? formerUrl) ?? keys.description,
    formerUrl,
    ids,
    image: read.image(json),
    related: related
      .filter((entry) => entry !== twin)
      .map((entry) => ({
        url: read.url(entry),
        language: formats.language.read(lineOf(languageOf(entry)) ?? ''),
        version: lineOf(entry.version),
      })),
    leftBehind: [...leftBehindIn(json), ...read.leftBehind],
    notes: [...read.notes],
  };
}
