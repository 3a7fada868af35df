/** The badges that a site has, so that none comes in twice and no file is written over. */
import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { editionsOf, type Catalog } from '../../../content/model/index.ts';
import { decodeText } from '../../../content/values/index.ts';
import { urlOf } from '../../../formats/addresses.ts';
import type { Workspace } from '../../../storage/index.ts';
import { contentFolder } from '../../catalog.ts';
import { slugFor } from '../slug.ts';
import type { Draft } from './draft.ts';
import { keyOf } from './values.ts';

const digest = (...texts: string[]): string => hash('sha256', JSON.stringify(texts)).slice(0, 16);

const wordsOf = ({ keys, criteria }: Draft): string => digest(keys.name, keys.description, criteria);

/** `related` holds only URLs. A badge that had none is known again by this, in a comment that outlasts edits. */
const markOf = (draft: Draft): string => (draft.ids[0] ? digest(keyOf(draft.ids[0])) : wordsOf(draft));

export const markLine = (draft: Draft): string =>
  `# Imported as ${markOf(draft)}. This line keeps "import" from adding the badge again.`;

/** Some issuers give one id to many badges. A new name alone does not make another badge. */
const shareOnlyAnId = (one: Draft, other: Draft): boolean =>
  one.ids[0] === other.ids[0] &&
  one.keys.name !== other.keys.name &&
  one.keys.description !== other.keys.description;

interface Known {
  slug: string;
  name: string;
  words: string;
  hasFormerUrl: boolean;
  /** What this import has found it to be. */
  draft?: Draft;
}

export class KnownBadges {
  readonly #all: Known[] = [];
  /** By the key of an id, or by a mark. */
  readonly #byId = new Map<string, Known[]>();
  readonly #taken: Set<string>;

  constructor(workspace: Workspace, { site, badges }: Catalog) {
    const files = contentFolder(workspace).filesUnder('badges');
    this.#taken = new Set(files.map((file) => posix.basename(file).toLowerCase().replace(/\..*/s, '')));
    for (const badge of badges) {
      const { slug, name, description, criteria, place } = badge;
      const former = badge.related.flatMap((related) => ('url' in related ? related.url : []));
      const own = editionsOf(badge).flatMap(({ paths }) => [paths.badgeClass, paths.page]);
      const keys = [...former, ...own.map((path) => urlOf(site, path))].map(keyOf);
      const file = decodeText(readFileSync(join(workspace.root, place.file)));
      const mark = 'text' in file && /^# Imported as (\w+)/m.exec(file.text)?.[1];
      const words = digest(name, description, criteria);
      this.#index({ slug, name, words, hasFormerUrl: former.length > 0 }, mark ? [...keys, mark] : keys);
    }
  }

  #index(known: Known, keys: string[]): void {
    this.#all.push(known);
    for (const key of keys) this.#byId.set(key, [...(this.#byId.get(key) ?? []), known]);
  }

  /** The slug of the badge that this one is, if the site has it. */
  match(draft: Draft): string | undefined {
    const words = wordsOf(draft);
    const withId = [...draft.ids.map(keyOf), markOf(draft)].flatMap((key) => this.#byId.get(key) ?? []);
    const known =
      withId.find((each) => each.words === words || each.name === draft.keys.name) ??
      withId.find((each) => each.draft && !shareOnlyAnId(each.draft, draft)) ??
      withId.find((each) => !each.draft) ??
      // Two URLs are two badges even with the same words, since exports name badges by them.
      this.#all.find((each) => each.words === words && !(draft.formerUrl && each.hasFormerUrl));
    if (known) known.draft ??= draft;
    return known?.slug;
  }

  namesake({ keys }: Draft): string | undefined {
    return this.#all.find(({ name }) => name.toLowerCase() === keys.name.toLowerCase())?.slug;
  }

  /** Returns a slug that no file has. */
  add(draft: Draft, translations: Draft[]): string {
    const { name } = draft.keys;
    const stem = slugFor(name);
    let slug = stem;
    for (let number = 2; this.#taken.has(slug); number++) slug = `${stem}-${number}`;
    this.#taken.add(slug);
    const keys = [draft, ...translations].flatMap(({ ids }) => ids.map(keyOf));
    this.#index({ slug, name, words: wordsOf(draft), hasFormerUrl: !!draft.formerUrl, draft }, keys);
    return slug;
  }
}
