/** Places glyphs by SVG's rules for text: positions, anchors, lengths, baselines and paths. */
import type { Styled } from '../cascade.ts';
import { flatten, Track } from '../geometry.ts';
import type { Viewport } from '../square.ts';
import { hrefOf } from '../tree.ts';
import { bySpan, charactersOf, lengthIn, stretches } from './characters.ts';
import type { Fonts } from './fonts.ts';
import { shape, type Shaped } from './shaping.ts';

export interface Placed extends Shaped {
  /** Where its baseline starts. */
  x: number;
  y: number;
  /** In radians. */
  angle: number;
  /** How much `textLength` widens it, and what it adds after it. */
  stretch: number;
  gap: number;
}

export interface Surroundings {
  viewport: Viewport;
  fonts: Fonts;
  targets: Map<string, Styled>;
}

const widthOf = ({ advance, stretch }: Placed) => advance * stretch;

function fitLengths(glyphs: Placed[], viewport: Viewport): void {
  for (const [span, within] of [...bySpan(glyphs, ({ character }) => character.spans)].reverse()) {
    const wanted = lengthIn(span, span.attributes.textLength, viewport.width);
    const natural = within.reduce(
      (sum, glyph, at) => sum + widthOf(glyph) + glyph.gap + (at > 0 ? (glyph.character.dx ?? 0) : 0),
      0,
    );
    if (!(wanted > 0 && natural > 0)) continue;
    if (span.attributes.lengthAdjust === 'spacingAndGlyphs')
      for (const glyph of within) glyph.stretch *= wanted / natural;
    else for (const glyph of within.slice(0, -1)) glyph.gap += (wanted - natural) / (within.length - 1);
  }
}

/** How far down the baseline moves. The shares are Chromium's. */
function baselineDrop({ character: { span, spans }, font }: Placed): number {
  const em = (units: number) => units / font.unitsPerEm;
  const [ascent, descent] = [em(font.ascent), -em(font.descent)];
  const drops: Record<string, number> = {
    middle: (em(font.xHeight) || ascent * 0.56) / 2,
    central: (ascent - descent) / 2,
    hanging: ascent * 0.8,
    mathematical: ascent / 2,
    'text-before-edge': ascent,
    'before-edge': ascent,
    'text-after-edge': -descent,
    'after-edge': -descent,
    ideographic: -descent,
  };
  const aligned = spans.map(({ own }) => drops[own['alignment-baseline'] ?? '']).findLast(Boolean);
  const shifts = spans.map((one) => {
    const shift = one.own['baseline-shift'];
    const half = ((ascent + descent) * one.fontSize) / 2;
    return shift === 'sub' ? -half : shift === 'super' ? half : lengthIn(one, shift) || 0;
  });
  const drop = (aligned ?? drops[span.style['dominant-baseline'] ?? ''] ?? 0) * span.fontSize;
  return shifts.reduce((sum, shift) => sum - shift, drop);
}

function anchor(chunk: Placed[], { style }: Styled): void {
  const [first, last] = [chunk[0], chunk.at(-1)];
  if (!first || !last) return;
  const share = { middle: 0.5, end: 1 }[style['text-anchor'] ?? ''] ?? 0;
  const shift = (last.x + widthOf(last) - first.x) * (style.direction === 'rtl' ? 1 - share : share);
  for (const glyph of chunk) glyph.x -= shift;
}

/** Until now `x` was the distance along the path, and `y` that from it. Glyphs beyond its ends are not shown. */
function bend(glyphs: Placed[], textPath: Styled, targets: Surroundings['targets']) {
  const path = targets.get(hrefOf(textPath) ?? '');
  const track = new Track(
    textPath.attributes.path
      ? flatten(textPath.attributes.path)
      : flatten(path?.own.d ?? '', path?.own.transform),
  );
  const stated = Number(path?.attributes.pathLength) || track.length;
  const offset = ((lengthIn(textPath, textPath.attributes.startOffset, stated) || 0) * track.length) / stated;
  const shown = glyphs.flatMap((glyph) => {
    const half = widthOf(glyph) / 2;
    const middle = track.at(offset + glyph.x + half);
    if (!middle) return [];
    const [cos, sin] = [Math.cos(middle.angle), Math.sin(middle.angle)];
    const [x, y] = [middle.x - half * cos - glyph.y * sin, middle.y - half * sin + glyph.y * cos];
    return { ...glyph, x, y, angle: glyph.angle + middle.angle };
  });
  return { shown, end: track.at(track.length) };
}

export function layOut(text: Styled, { viewport, fonts, targets }: Surroundings): Placed[] {
  const chunks = stretches(
    charactersOf(text, viewport),
    ({ x, y, textPath }, before) => x === undefined && y === undefined && textPath === before.textPath,
  ).map((characters) => ({
    start: characters[0],
    glyphs: shape(characters, fonts).map((shaped): Placed => {
      const angle = ((shaped.character.rotate ?? 0) * Math.PI) / 180;
      return { ...shaped, x: 0, y: 0, angle, stretch: 1, gap: 0 };
    }),
  }));
  const allGlyphs = chunks.flatMap(({ glyphs }) => glyphs);
  fitLengths(allGlyphs, viewport);

  let pen = { x: 0, y: 0 };
  return stretches(chunks, (a, b) => a.start.textPath === b.start.textPath).flatMap((line) => {
    const { textPath } = line[0].start;
    if (textPath) pen = { x: 0, y: 0 };
    for (const { start, glyphs } of line) {
      pen = { x: start.x ?? pen.x, y: (textPath ? undefined : start.y) ?? pen.y };
      for (const glyph of glyphs) {
        glyph.x = pen.x + (glyph.character.dx ?? 0);
        pen = { x: glyph.x + widthOf(glyph) + glyph.gap, y: pen.y + (glyph.character.dy ?? 0) };
        glyph.y = pen.y + baselineDrop(glyph);
      }
      anchor(glyphs, start.span);
    }
    const glyphs = line.flatMap((chunk) => chunk.glyphs);
    if (!textPath) return glyphs;
    const { shown, end } = bend(glyphs, textPath, targets);
    pen = end ?? pen;
    return shown;
  });
}
