/** From files and URLs to the badges that they hold or lead to. */
import { decodeText } from '../../../content/values/index.ts';
import { BakingError, imageType, unbake } from '../../../formats/baking/index.ts';
import { linksWithRel, parsePage } from '../../../formats/html/read.ts';
import { idOf, isObject, parseJson, type JsonObject } from '../../../formats/json.ts';
import type { Finding, Problem } from '../../../storage/index.ts';
import { mentionsIn, tokenClaims } from './documents.ts';
import { noEarner, type EarnerDetails } from './earner.ts';
import { documentBehind, isOnePageOfMany } from './platforms.ts';
import type { ImportServices } from './services.ts';
import { keyOf, lineOf, urlIn } from './values.ts';

/** `name` is what the user typed. */
export type Input = { name: string } & (
  { url: string } | { files: { name: string; read(): Promise<Uint8Array> }[] }
);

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

const noBadge = (message: string, remedy = whatIsTaken): Finding => ({ code: 'no-badge', message, remedy });

function whyNoBadge(text: string, json: unknown): Finding {
  if (json === undefined && /^[{[]/.test(text)) {
    const remedy = 'Download it again, or fix it in a text editor.';
    return { code: 'bad-json', message: 'This JSON is damaged or cut short.', remedy };
  }
  if (/"revoked":true|#withheld"/.test(JSON.stringify(json ?? null))) {
    const message = 'This award is revoked or suspended, and does not name its badge.';
    return { code: 'revoked-award', message, remedy: 'Give another award of that badge.' };
  }
  if (json === undefined && /^[^\n<,;\t]*[,;\t]/.test(text) && text.includes('@')) {
    const remedy = 'Import the badges first, then give this to "badgewright award --from".';
    return { ...noBadge('This is a table, not a badge.', remedy), actions: [{ name: 'award' }] };
  }
  return noBadge('No badge was found in this.');
}

function whyNoText(bytes: Uint8Array, badLine: number): Finding {
  const start = new TextDecoder().decode(bytes.subarray(0, 20));
  if (start.startsWith('PK')) return noBadge('This is a ZIP file.', 'Unpack it, and import the folder.');
  if (!/^\s*[{[]/.test(start)) return noBadge('This is not JSON, a PNG or an SVG.');
  const message = `Line ${badLine} is not UTF-8 text.`;
  return { code: 'bad-encoding', message, remedy: 'Save the file as UTF-8.' };
}

/** The text that is baked into an image. */
function bakedText(picture: Uint8Array): string | Finding {
  try {
    const baked = unbake(picture);
    if (baked)
      return (parseJson(baked.text) ?? tokenClaims(baked.text)) ? baked.text : (baked.url ?? baked.text);
  } catch (error) {
    if (!(error instanceof BakingError)) throw error;
    return { code: 'bad-image', message: error.message, remedy: 'Download the image again.' };
  }
  const remedy = 'To start a badge with this picture, run: badgewright new <name> --image <file>';
  return { ...noBadge('No badge is baked into this image.', remedy), actions: [{ name: 'newBadge' }] };
}

export class BadgeFinder {
  readonly found: FoundBadge[] = [];
  /** `isBadge`: a badge is there but cannot be had, as opposed to a file that is about something else. */
  readonly failures: { input: Input; problem: Problem; isBadge: boolean }[] = [];
  readonly remarks: Remark[] = [];

  readonly services: ImportServices;
  readonly #byKey = new Map<string, FoundBadge>();
  readonly #links: { url: string; trail: Trail }[] = [];

  constructor(services: ImportServices) {
    this.services = services;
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
    const answer = await this.services.download(url);
    if (!('bytes' in answer)) return undefined;
    const [first] = mentionsIn(parseJson(new TextDecoder().decode(answer.bytes)), noEarner, answer.url);
    return first && 'badge' in first && lineOf(first.badge.name)
      ? { json: first.badge, base: answer.url }
      : undefined;
  }

  #fail({ input, source, hops }: Trail, finding: Finding): void {
    const isBadge = finding.code === 'no-badge' ? hops > 0 : finding.code !== 'revoked-award';
    this.failures.push({ input, problem: { file: source, ...finding }, isBadge });
  }

  async #follow(url: string, from: Trail): Promise<void> {
    const known = this.#byKey.get(keyOf(url));
    if (known) return void this.found.push({ ...known, ...from, base: known.base });
    if (from.hops > MOST_HOPS) {
      this.#fail(from, noBadge('Its links lead to no badge.'));
      return;
    }

    const answer = await this.services.download(documentBehind(url, this.services) ?? url);
    const isTyped = from.hops === 0 && 'url' in from.input;
    if (!('bytes' in answer)) {
      // A site may list its badges and have no home page.
      if (!(isTyped && (await this.#readSite(url, from))))
        this.#fail(from, { code: 'unreachable', ...answer });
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
    const { badges, notes } = await this.services.discover(url);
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
      const baked = bakedText(bytes);
      // Links in a baked award are not relative to wherever the image is kept.
      const inside = { ...trail, picture: bytes, base: undefined, hops: trail.hops + 1 };
      if (typeof baked === 'string') this.#readText(baked.trim(), inside);
      else this.#fail(trail, baked);
      return;
    }
    const decoded = decodeText(bytes);
    if ('text' in decoded) this.#readText(decoded.text.trim(), trail, location);
    else this.#fail(trail, whyNoText(bytes, decoded.badLine));
  }

  #readText(text: string, trail: Trail, location?: string): void {
    const json = parseJson(text) ?? tokenClaims(text);
    const lines = json === undefined ? text.split('\n').flatMap((line) => line.trim() || []) : [];
    const document = json ?? (lines.every((line) => urlIn(line) ?? tokenClaims(line)) ? lines : undefined);
    const mentions = [...mentionsIn(document, trail.earner, trail.base)];
    const message = 'This is one page of several. Import the others too.';
    if (mentions.length === 0) this.#fail(trail, whyNoBadge(text, json));
    else if (isOnePageOfMany(json)) this.remarks.push({ source: trail.source, message });

    for (const mention of mentions) {
      const next = { ...trail, earner: mention.earner };
      if ('link' in mention) {
        this.#links.push({ url: mention.link, trail: { ...next, hops: trail.hops + 1 } });
        continue;
      }
      if (!lineOf(mention.badge.name)) {
        const remedy = 'Give it a "name" in the JSON.';
        this.#fail(trail, { code: 'missing-name', message: 'A badge in this has no name.', remedy });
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
