/** From files and URLs to the badges that they hold or lead to. */
import { decodeText } from '../../../content/values/index.ts';
import { BakingError, imageType, unbake } from '../../../formats/baking/index.ts';
import { linksWithRel, parsePage } from '../../../formats/html/read.ts';
import { idOf, isObject, parseJson, type JsonObject } from '../../../formats/json.ts';
import type { Problem } from '../../../storage/index.ts';
import { mentionsIn, tokenClaims } from './documents.ts';
import { noEarner, type EarnerDetails } from './earner.ts';
import { documentBehind, isOnePageOfMany } from './platforms.ts';
import type { ImportServices } from './services.ts';
import { keyOf, lineOf, urlIn } from './values.ts';

export interface InputFile {
  name: string;
  read(): Promise<Uint8Array>;
}

/** `name` is what the user typed. */
export type Input = { name: string } & ({ url: string } | { files: InputFile[] });

/** How a document was reached. */
interface Trail {
  input: Input;
  /** The file or URL to name in messages. */
  source: string;
  earner: EarnerDetails;
  /** The baked image that it came out of. */
  picture?: Uint8Array;
  /** Where it was fetched. */
  base?: string;
  priority?: number;
  hops: number;
}

export interface FoundBadge extends Trail {
  json: JsonObject;
  /** Where the badge itself was fetched, as opposed to an award or a list that holds it. */
  location?: string;
}

export interface Remark {
  source: string;
  message: string;
}

/** A URL may lead to a page, the page to an award, and the award to its badge. */
const MOST_HOPS = 4;

const whatIsTaken =
  'Give a BadgeClass or an Achievement as JSON, an award as JSON, a JWT or a baked image, or the URL of a site that lists its badges.';

function whyNoBadge(
  text: string,
  json: unknown,
): [code: string, message: string, remedy: string, settles?: Pick<Problem, 'actions'>] {
  if (json === undefined && /^[{[]/.test(text))
    return [
      'bad-json',
      'This JSON is damaged or cut short.',
      'Download it again, or fix it in a text editor.',
    ];
  if (/"revoked":true|#withheld"/.test(JSON.stringify(json ?? null))) {
    const message = 'This award is revoked or suspended, and does not name its badge.';
    return ['revoked-award', message, 'Give another award of that badge.'];
  }
  if (json === undefined && /^[^\n<,;\t]*[,;\t]/.test(text) && text.includes('@')) {
    const remedy = 'Import the badges first, then give this to "badgewright award --from".';
    return ['no-badge', 'This is a table, not a badge.', remedy, { actions: [{ name: 'award' }] }];
  }
  return ['no-badge', 'No badge was found in this.', whatIsTaken];
}

export class BadgeFinder {
  readonly found: FoundBadge[] = [];
  /** `isBadge`: a badge is there but cannot be had, as opposed to a file that is about something else. */
  readonly failures: { input: Input; problem: Problem; isBadge: boolean }[] = [];
  readonly remarks: Remark[] = [];

  readonly #services: ImportServices;
  readonly #byKey = new Map<string, FoundBadge>();
  readonly #links: { url: string; trail: Trail }[] = [];

  constructor(services: ImportServices) {
    this.#services = services;
  }

  /** Files come first, so that a link to a badge that is among them needs no network. */
  async search(inputs: Input[]): Promise<this> {
    for (const input of inputs) {
      const trail = { input, source: input.name, earner: noEarner, hops: 0 };
      if ('url' in input) this.#links.push({ url: input.url, trail });
      else for (const file of input.files) this.#read(await file.read(), { ...trail, source: file.name });
    }
    // The list grows as it is read.
    for (const { url, trail } of this.#links) await this.#follow(url, trail);
    return this;
  }

  /** The badge at this URL, from among those found if it is there. */
  async badgeAt(url: string): Promise<Pick<FoundBadge, 'json' | 'base'> | undefined> {
    const known = this.#byKey.get(keyOf(url));
    if (known) return known;
    const answer = await this.#services.download(url);
    if (!('bytes' in answer)) return undefined;
    const [first] = mentionsIn(parseJson(new TextDecoder().decode(answer.bytes)), noEarner, answer.url);
    return first && 'badge' in first && lineOf(first.badge.name)
      ? { json: first.badge, base: answer.url }
      : undefined;
  }

  #fail(
    trail: Trail,
    code: string,
    message: string,
    remedy: string,
    settles?: Pick<Problem, 'actions'>,
  ): void {
    const isBadge = code === 'no-badge' ? trail.hops > 0 : code !== 'revoked-award';
    this.failures.push({
      input: trail.input,
      problem: { file: trail.source, code, message, remedy, ...settles },
      isBadge,
    });
  }

  async #follow(url: string, from: Trail): Promise<void> {
    const known = this.#byKey.get(keyOf(url));
    if (known) return void this.found.push({ ...known, ...from, base: known.base });
    if (from.hops > MOST_HOPS) {
      this.#fail(from, 'no-badge', 'Its links lead to no badge.', whatIsTaken);
      return;
    }

    const answer = await this.#services.download(documentBehind(url, this.#services) ?? url);
    const isTyped = from.hops === 0 && 'url' in from.input;
    if (!('bytes' in answer)) {
      // A site may list its badges and have no home page.
      if (isTyped && (await this.#readSite(url, from))) return;
      this.#fail(from, 'unreachable', answer.message, answer.remedy);
      return;
    }
    const trail = { ...from, base: answer.url, hops: from.hops + 1 };
    const text = new TextDecoder().decode(answer.bytes);
    const isMarkup = /^\s*</.test(text) && !imageType(answer.bytes);
    const page = isMarkup ? parsePage(text, answer.url) : undefined;
    const [assertion, another] = page ? linksWithRel(page, 'openbadges-assertion') : [];
    if (assertion && !another) return void this.#links.push({ url: assertion, trail });
    const json = parseJson(text);
    const isListing = isMarkup || (isObject(json) && ('badgeindex' in json || 'badgelist' in json));
    if (!(isTyped && isListing && (await this.#readSite(url, trail)))) this.#read(answer.bytes, trail, url);
  }

  async #readSite(url: string, from: Trail): Promise<boolean> {
    const { badges, notes } = await this.#services.discover(url);
    const [first] = badges;
    if (!first) return false;
    // The page of one badge stands for that badge. An index may also point to other issuers' lists.
    const below = badges.filter(({ location }) => location === `${url.replace(/\/?$/, '/')}badge.json`);
    const wanted = below.length > 0 ? below : badges;
    const others = new Set<string>();
    for (const { location, list, issuer, priority } of wanted) {
      if (below.length === 0 && list !== first.list && issuer !== first.issuer) others.add(list);
      else this.#links.push({ url: location, trail: { ...from, source: location, priority, hops: 1 } });
    }
    const remarks = [...others].map(
      (list) => `It points to another issuer's list, which is left out: ${list}`,
    );
    for (const message of [...remarks, ...notes]) this.remarks.push({ source: from.source, message });
    return true;
  }

  #read(bytes: Uint8Array, trail: Trail, location?: string): void {
    if (imageType(bytes)) {
      this.#readImage(bytes, trail);
      return;
    }
    const decoded = decodeText(bytes);
    if ('text' in decoded) {
      this.#readText(decoded.text.trim(), trail, location);
      return;
    }
    const start = new TextDecoder().decode(bytes.subarray(0, 20));
    if (/^\s*[{[]/.test(start))
      this.#fail(
        trail,
        'bad-encoding',
        `Line ${decoded.badLine} is not UTF-8 text.`,
        'Save the file as UTF-8.',
      );
    else if (start.startsWith('PK'))
      this.#fail(trail, 'no-badge', 'This is a ZIP file.', 'Unpack it, and import the folder.');
    else this.#fail(trail, 'no-badge', 'This is not JSON, a PNG or an SVG.', whatIsTaken);
  }

  #readImage(picture: Uint8Array, trail: Trail): void {
    let baked;
    try {
      baked = unbake(picture);
    } catch (error) {
      if (!(error instanceof BakingError)) throw error;
      this.#fail(trail, 'bad-image', error.message, 'Download the image again.');
      return;
    }
    if (!baked) {
      const remedy = 'To start a badge with this picture, run: badgewright new <name> --image <file>';
      this.#fail(trail, 'no-badge', 'No badge is baked into this image.', remedy, {
        actions: [{ name: 'newBadge' }],
      });
      return;
    }
    // Links in a baked award are not relative to wherever the image is kept.
    const inside = { ...trail, picture, base: undefined, hops: trail.hops + 1 };
    const isReadable = parseJson(baked.text) ?? tokenClaims(baked.text);
    this.#readText((isReadable ? baked.text : (baked.url ?? baked.text)).trim(), inside);
  }

  #readText(text: string, trail: Trail, location?: string): void {
    const json = parseJson(text) ?? tokenClaims(text);
    const lines = json === undefined ? text.split('\n').flatMap((line) => line.trim() || []) : [];
    const document = json ?? (lines.every((line) => urlIn(line) ?? tokenClaims(line)) ? lines : undefined);
    const mentions = [...mentionsIn(document, trail.earner, trail.base)];
    if (mentions.length === 0) {
      this.#fail(trail, ...whyNoBadge(text, json));
      return;
    }
    if (isOnePageOfMany(json))
      this.remarks.push({
        source: trail.source,
        message: 'This is one page of several. Import the others too.',
      });

    for (const mention of mentions) {
      const next = { ...trail, earner: mention.earner };
      if ('link' in mention) {
        this.#links.push({ url: mention.link, trail: { ...next, hops: trail.hops + 1 } });
        continue;
      }
      if (!lineOf(mention.badge.name)) {
        this.#fail(trail, 'missing-name', 'A badge in this has no name.', 'Give it a "name" in the JSON.');
        continue;
      }
      const isWhole = isObject(json) && json.name === mention.badge.name && !('credentialSubject' in json);
      const badge = { ...next, json: mention.badge, location: isWhole ? location : undefined };
      this.found.push(badge);
      const id = idOf(badge.json) ?? badge.location;
      if (id && !this.#byKey.has(keyOf(id))) this.#byKey.set(keyOf(id), badge);
    }
  }
}
