/**
 * Just enough XML to find an element and splice around it. One pass, no recursion, and no entity
 * is ever expanded beyond the predefined ones, so time is linear in the input.
 */
import { latin1, markedUtf16 } from '../bytes.ts';
import { BakingError, decodeStrictly } from './error.ts';

/** Offsets into the source; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Attribute extends Span {
  name: string;
  /** As written, with its references. */
  value: string;
}

export interface OpenTag extends Span {
  kind: 'open';
  name: string;
  attributes: Attribute[];
  selfClosing: boolean;
}

export type Token =
  | OpenTag
  | (Span & { kind: 'close'; name: string })
  | (Span & { kind: 'text' | 'cdata' | 'comment' | 'instruction' | 'doctype' });

const DELIMITED = [
  ['comment', '<!--', '-->'],
  ['cdata', '<![CDATA[', ']]>'],
  ['instruction', '<?', '?>'],
] as const;
const TAG_NAME = /<\/?([^\s<>/="'!]+)/y;
const ATTRIBUTE = /\s+([^\s<>/="']+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
const TAG_END = /\s*(\/?)>/y;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** By the byte order mark, then the XML declaration. */
export function encodingOf(bytes: Uint8Array): string {
  const declared = /^<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(latin1(bytes, 0, 200))?.[1];
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
  return markedUtf16(bytes) ?? (declared && !/^utf/i.test(declared) ? declared : 'utf-8');
}

/** The document's text, without a byte order mark and declared as the UTF-8 that it will be written in. */
export function decodeXml(bytes: Uint8Array): string {
  return decodeStrictly(bytes, encodingOf(bytes), 'The SVG')
    .replace(/^\uFEFF/, '')
    .replace(/^(<\?xml[^>]{0,200}encoding\s*=\s*["'])(?!utf-8)[\w-]+/i, '$1UTF-8');
}

export function* scan(source: string): Generator<Token, void> {
  for (let at = 0; at < source.length;) {
    const token = tokenAt(source, at);
    yield token;
    at = token.end;
  }
}

export function truncated(): BakingError {
  return new BakingError('truncated', 'The SVG is cut short: it ends before its closing tag.');
}

export function malformed(source: string, at: number, fault: string): BakingError {
  const line = source.slice(0, at).split('\n').length;
  return new BakingError('malformed', `The SVG is not well-formed XML: ${fault} on line ${line}.`);
}

export function normaliseLineEnds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

export function resolveReferences(text: string): string {
  return text.replace(
    /&(?:#(x[\da-fA-F]+|\d+)|(amp|lt|gt|quot|apos));/g,
    (whole, number?: string, name?: string) => {
      if (name) return ENTITIES[name] ?? whole;
      const code = Number(`0${number ?? ''}`);
      return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
    },
  );
}

function tokenAt(source: string, start: number): Token {
  if (source[start] !== '<') {
    const end = source.indexOf('<', start);
    return { kind: 'text', start, end: end < 0 ? source.length : end };
  }
  const delimited = delimitedAt(source, start);
  if (delimited) return delimited;
  if (source.startsWith('<!DOCTYPE', start))
    return { kind: 'doctype', start, end: doctypeEnd(source, start) };
  return tagAt(source, start);
}

function delimitedAt(source: string, start: number): Token | undefined {
  const found = DELIMITED.find(([, opener]) => source.startsWith(opener, start));
  return found && { kind: found[0], start, end: after(source, found[2], start + found[1].length) };
}

/** A `>` may also stand in a quoted string, a comment or the internal subset. */
function doctypeEnd(source: string, start: number): number {
  let inSubset = false;
  for (let at = start + 1; at < source.length;) {
    const character = source.charAt(at);
    if (character === '>' && !inSubset) return at + 1;
    if (character === '[' || character === ']') inSubset = character === '[';
    if (character === '"' || character === "'") at = after(source, character, at + 1);
    else at = delimitedAt(source, at)?.end ?? at + 1;
  }
  throw truncated();
}

function tagAt(source: string, start: number): Token {
  let end = start;
  const take = (pattern: RegExp) => {
    pattern.lastIndex = end;
    const match = pattern.exec(source);
    if (match) end = pattern.lastIndex;
    return match;
  };

  const name = take(TAG_NAME)?.[1];
  const attributes: Attribute[] = [];
  for (let match; (match = take(ATTRIBUTE));) {
    attributes.push({ name: match[1] ?? '', value: match[2] ?? match[3] ?? '', start: match.index, end });
  }
  const ending = take(TAG_END);
  if (!name || !ending)
    throw source.includes('>', end) ? malformed(source, start, 'a broken tag') : truncated();
  if (source[start + 1] === '/') return { kind: 'close', name, start, end };
  return { kind: 'open', name, attributes, selfClosing: ending[1] === '/', start, end };
}

function after(source: string, closer: string, from: number): number {
  const at = source.indexOf(closer, from);
  if (at < 0) throw truncated();
  return at + closer.length;
}
