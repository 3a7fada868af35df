/** Reading a badge index, which names lists, or a badge list, which names badge classes. Either is JSON or XML. */
import { DOMParser, onErrorStopParsing, type Element } from '@xmldom/xmldom';
import { resolve } from '../../formats/html/read.ts';
import { asArray, asString, isObject } from '../../formats/json.ts';
import { toInput } from '../inputs/input.ts';
import { withoutFragment } from '../web-address.ts';

export interface Entry {
  location: string;
  priority?: number;
}

export interface Listing {
  /** Lists, or further indexes. */
  lists: string[];
  badges: Entry[];
  /** How many entries had no usable location. */
  skipped: number;
}

type Written = Record<'lists' | 'badges', unknown[]>;

/** Undefined for a document that is neither an index nor a list. */
export function readListing(bytes: Uint8Array, url: string): Listing | undefined {
  const { text, json } = toInput(bytes);
  const written = json === undefined ? fromXml(text) : fromJson(json);
  if (!written) return undefined;
  const lists = written.lists.flatMap((entry) => toEntry(entry, url) ?? []);
  const badges = written.badges.flatMap((entry) => toEntry(entry, url) ?? []);
  return {
    lists: lists.map(({ location }) => withoutFragment(location)),
    badges,
    skipped: written.lists.length + written.badges.length - lists.length - badges.length,
  };
}

function fromJson(json: unknown): Written | undefined {
  if (!isObject(json) || !('badgeindex' in json || 'badgelist' in json)) return undefined;
  return { lists: asArray(json.badgeindex), badges: asArray(json.badgelist) };
}

function fromXml(text: string): Written | undefined {
  const root = parseXml(text);
  if (!root) return undefined;
  const entries = childrenOf(root).map((entry) =>
    Object.fromEntries(childrenOf(entry).map((field) => [field.localName ?? '', field.textContent] as const)),
  );
  if (root.localName === 'badgeindex') return { lists: entries, badges: [] };
  return root.localName === 'badgelist' ? { lists: [], badges: entries } : undefined;
}

function parseXml(text: string): Element | null {
  try {
    return new DOMParser({ onError: onErrorStopParsing }).parseFromString(text, 'text/xml').documentElement;
  } catch {
    return null;
  }
}

function childrenOf({ childNodes }: Element): Element[] {
  return [...childNodes].filter((node): node is Element => node.nodeType === node.ELEMENT_NODE);
}

function toEntry(written: unknown, base: string): Entry | undefined {
  const fields = isObject(written) ? written : { location: written };
  const location = resolve(asString(fields.location), base);
  const priority =
    typeof fields.priority === 'number' ? fields.priority : parseFloat(asString(fields.priority) ?? '');
  return location ? { location, priority: priority >= 0 && priority <= 1 ? priority : undefined } : undefined;
}
