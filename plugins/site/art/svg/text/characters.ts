/** The characters that a `text` element shows, each with the place that the markup gives it. */
import type { Styled } from '../cascade.ts';
import { pixels } from '../css.ts';
import type { Viewport } from '../square.ts';

export interface Character {
  text: string;
  /** The innermost element around it. */
  span: Styled;
  /** All elements around it, from the `text` inwards. */
  spans: Styled[];
  textPath?: Styled;
  x?: number;
  y?: number;
  dx?: number;
  dy?: number;
  rotate?: number;
}

/** `whole` is what 100% stands for. */
export function lengthIn(span: Styled, length: string | undefined, whole = span.fontSize): number {
  const em = span.fontSize;
  return pixels(length, { em, ex: em / 2, ch: em / 2, rem: 16, '%': whole / 100 });
}

/** Chromium heeds this only on the text itself, and not on the root, where editors put it. */
function keepsSpaces({ spans }: Pick<Character, 'spans'>): boolean {
  const settings = spans.map(
    ({ own }) => own['white-space-collapse'] ?? own['white-space'] ?? own['xml:space'],
  );
  return /^(pre|pre-wrap|preserve|break-spaces)$/.test(settings.findLast(Boolean) ?? '');
}

function inCase(text: string, { style }: Styled): string {
  const transform = style['text-transform'];
  if (transform === 'capitalize')
    return text.replace(/(?<![\p{L}\p{N}'’])\p{L}/gu, (one) => one.toUpperCase());
  if (transform === 'uppercase') return text.toUpperCase();
  return transform === 'lowercase' ? text.toLowerCase() : text;
}

function collect(span: Styled, outer: Styled[], characters: Character[]): void {
  const spans = [...outer, span];
  const textPath = spans.find(({ name }) => name === 'textPath');
  for (const child of span.children) {
    if (typeof child !== 'string') {
      const isSpan =
        child.name === 'textPath' ? span.name !== 'tspan' && !textPath : /^(tspan|a)$/.test(child.name);
      if (isSpan && child.own.display !== 'none') collect(child, spans, characters);
      continue;
    }
    for (const text of inCase(child, span).replace(/[\t\r\n]/g, ' ')) {
      const last = characters.at(-1);
      const collapses =
        text === ' ' && !keepsSpaces({ spans }) && (!last || (last.text === ' ' && !keepsSpaces(last)));
      if (!collapses) characters.push({ text, span, spans, textPath });
    }
  }
}

export function charactersOf(text: Styled, { width, height }: Viewport): Character[] {
  const characters: Character[] = [];
  collect(text, [], characters);
  const last = characters.at(-1);
  if (last?.text === ' ' && !keepsSpaces(last)) characters.pop();

  // Outer elements come first, so that inner ones overrule them.
  for (const [span, within] of bySpan(characters, ({ spans }) => spans)) {
    if (span.name !== 'text' && span.name !== 'tspan') continue;
    for (const key of ['x', 'y', 'dx', 'dy', 'rotate'] as const) {
      const list = span.attributes[key]?.match(/[+-]?[\d.]+(?:e[+-]?\d+)?[a-z%]*/gi) ?? [];
      const values = list.map((one) => lengthIn(span, one, key.endsWith('x') ? width : height) || 0);
      for (const [at, character] of within.entries())
        character[key] = values[at] ?? (key === 'rotate' ? values.at(-1) : undefined) ?? character[key];
    }
  }
  return characters;
}

/** What lies within each element, outer elements first. */
export function bySpan<T>(items: T[], spansOf: (item: T) => Styled[]): Map<Styled, T[]> {
  const groups = new Map<Styled, T[]>();
  for (const item of items) {
    for (const span of spansOf(item)) {
      if (!groups.get(span)?.push(item)) groups.set(span, [item]);
    }
  }
  return groups;
}

/** Cuts a list before each item that does not continue the one before it. */
export function stretches<T>(items: T[], continues: (item: T, before: T) => boolean): [T, ...T[]][] {
  const result: [T, ...T[]][] = [];
  for (const item of items) {
    const stretch = result.at(-1);
    const before = stretch?.at(-1);
    if (before && continues(item, before)) stretch?.push(item);
    else result.push([item]);
  }
  return result;
}
