/** Turns characters into glyphs, in the order in which they stand from left to right. */
import bidiFactory from 'bidi-js';
import type { Glyph } from 'fontkit';
import type { Styled } from '../cascade.ts';
import { lengthIn, stretches, type Character } from './characters.ts';
import { settingsIn, type Choice, type Fonts } from './fonts.ts';

export interface Shaped extends Choice {
  character: Character;
  /** One letter with its marks, which are placed and turned as one. Offsets are in the font's units. */
  glyphs: { glyph: Glyph; x: number; y: number }[];
  /** From the font's units to the picture's. */
  scale: number;
  advance: number;
}

// The package's types describe its ES module, and Node loads its CommonJS one.
const bidi = (bidiFactory as unknown as typeof bidiFactory.default)();
const SMALL_CAPITALS = 0.7;

function featuresOf(span: Styled): Record<string, number> {
  const { style } = span;
  const isSpaced = Boolean(lengthIn(span, style['letter-spacing']));
  return {
    ...((isSpaced || style['font-variant-ligatures'] === 'none') && { liga: 0, clig: 0, calt: 0 }),
    ...(style['font-kerning'] === 'none' && { kern: 0 }),
    ...(hasSmallCapitals(span) && { smcp: 1 }),
    ...settingsIn(style['font-feature-settings']),
  };
}

function hasSmallCapitals({ style }: Styled): boolean {
  return (style['font-variant-caps'] ?? style['font-variant'] ?? '').includes('small-caps');
}

function lettersOf(chunk: [Character, ...Character[]], fonts: Fonts) {
  // One UTF-16 unit for each character, since that is what the library counts.
  const line = chunk.map(({ text }) => (text.length > 1 ? 'a' : text)).join('');
  const embedding = bidi.getEmbeddingLevels(line, chunk[0].span.style.direction === 'rtl' ? 'rtl' : 'ltr');
  const places = new Map(bidi.getReorderedIndices(line, embedding).map((index, place) => [index, place]));
  return chunk.map((character, index) => {
    const { span } = character;
    const level = embedding.levels[index] ?? 0;
    const text = (level % 2 ? bidi.getMirroredCharacter(character.text) : null) ?? character.text;
    const choice = fonts.choose(text, span);
    const feigned =
      hasSmallCapitals(span) &&
      text !== text.toUpperCase() &&
      !choice.font.availableFeatures.includes('smcp');
    return {
      character,
      choice,
      level,
      place: places.get(index) ?? index,
      text: feigned ? text.toUpperCase() : text,
      size: span.fontSize * (feigned ? SMALL_CAPITALS : 1),
      features: featuresOf(span),
    };
  });
}

type Letter = ReturnType<typeof lettersOf>[number];

function shapeRun(run: [Letter, ...Letter[]]): Shaped[] {
  const [{ choice, size, level, features }] = run;
  const text = run.map((letter) => letter.text).join('');
  const { glyphs, positions } = choice.font.layout(text, features, null, null, level % 2 ? 'rtl' : 'ltr');
  const placed = glyphs.map((glyph, at) => ({ glyph, ...positions[at] }));
  let next = 0;
  const owned = (level % 2 ? placed.reverse() : placed).map((one) => {
    const { character } = run[next] ?? run.at(-1) ?? run[0];
    next += glyphs.length === run.length ? 1 : Math.max(one.glyph.codePoints.length, 1);
    return { ...one, character };
  });
  const clusters = stretches(owned, ({ character, xAdvance }) => !xAdvance && /\p{M}/u.test(character.text));
  const scale = size / choice.font.unitsPerEm;
  return (level % 2 ? clusters.reverse() : clusters).map((cluster) => {
    const [{ character }] = cluster;
    let pen = 0;
    const parts = (level % 2 ? cluster.reverse() : cluster).map((one) => {
      const x = pen + (one.xOffset ?? 0);
      pen += one.xAdvance ?? 0;
      return { glyph: one.glyph, x, y: one.yOffset ?? 0 };
    });
    return { ...choice, character, glyphs: parts, scale, advance: pen * scale + spacingAfter(character) };
  });
}

function spacingAfter({ text, span }: Character): number {
  const spacing = (property: string) => lengthIn(span, span.style[property]) || 0;
  // Spacing would tear joined letters apart.
  const letter = /\p{Script=Arabic}/u.test(text) ? 0 : spacing('letter-spacing');
  return letter + (/[ \u00A0]/.test(text) ? spacing('word-spacing') : 0);
}

export function shape(chunk: [Character, ...Character[]], fonts: Fonts): Shaped[] {
  const key = ({ choice, size, level, features, character: { span } }: Letter) =>
    JSON.stringify([choice.embolden, choice.slant, size, level, features, span.own['baseline-shift']]);
  return stretches(lettersOf(chunk, fonts), (a, b) => a.choice.font === b.choice.font && key(a) === key(b))
    .sort((a, b) => a[0].place - b[0].place)
    .flatMap(shapeRun);
}
