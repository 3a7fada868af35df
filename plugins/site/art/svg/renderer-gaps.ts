/** Where sharp's renderer, librsvg, departs from browsers: each case is rewritten, or else reported. */
import { quote } from '../../../storage/index.ts';
import { ANIMATIONS } from './allow-list.ts';
import { setProperty, type Styled } from './cascade.ts';
import { pixels, unquote, type Declaration } from './css.ts';
import type { Differences } from './differences.ts';
import { lengthOf } from './geometry.ts';
import { viewportWithin, type Viewport } from './square.ts';
import { resolveTransform } from './transforms.ts';
import { hrefOf, setHref, targetsIn } from './tree.ts';

/** Properties, and the values of theirs that browsers draw and the renderer passes over. */
const UNDRAWN_STYLES: [property: RegExp, value: RegExp][] = [
  [/^(-webkit-)?clip-path$/, /^(?!url\(|none|inherit)/],
  [/^(-webkit-)?mask-image$|^offset-path$/, /^(?!none)/],
  [/^(-webkit-)?mask$/, /gradient\(|data:/],
  [/^outline(-style)?$/, /solid|dashed|dotted|double/],
  // The renderer works these out in another colour space.
  [/^filter$/, /(brightness|contrast|grayscale|hue-rotate|invert|saturate|sepia)\(/],
  [/^mix-blend-mode$/, /^plus-lighter/],
  [
    /^(fill|stroke|(stop-|flood-|lighting-)?color|filter)$/,
    /\b((ok)?l(ab|ch)|(?<!-)color(-mix)?)\(|\(\s*from\b/,
  ],
  [
    /^(c?[xy]|[xy][12]|r[xy]?|width|height|stroke-.*|(.*-)?opacity|fill|stroke)$/,
    /(calc|min|max|clamp)\(|\d(v[whm]|r?lh|q$)/,
  ],
];
const UNDRAWN_ON_ROOT = /^(border(-radius)?|padding|box-shadow)$/;
const INITIAL_VALUES: Record<string, string> = {
  fill: 'black',
  stroke: 'none',
  color: 'black',
  'stroke-width': '1',
};
/** Filter inputs that browsers treat as if none were named. Older Inkscape writes its blend modes with them. */
const IGNORED_INPUTS = /^(Background(Image|Alpha)|(Fill|Stroke)Paint)$/;

export function backgroundOf({ declarations }: Styled, differences: Differences): string | undefined {
  const value = declarations.findLast(({ property }) => /^background(-color|-image)?$/.test(property))?.value;
  if (!value || /^(none|transparent|initial|unset|inherit)$/i.test(value)) return undefined;
  if (/^(#?\w+|(rgb|hsl)a?\([^()]*\))$/i.test(value)) return value;
  differences.notDrawn(`the background ${quote(value)}`);
  return undefined;
}

function rewriteValues(element: Styled): void {
  for (const [property, value = ''] of Object.entries(element.own)) {
    if (/^(id|class|in2?|result|(xlink:)?href)$/.test(property)) continue;
    if (value === 'unset' || value === 'revert') setProperty(element, property);
    else if (value === 'initial') setProperty(element, property, INITIAL_VALUES[property]);
    else if (/^[\d.]+rem$/.test(value)) setProperty(element, property, String(pixels(value, { rem: 16 })));
  }
  const { own } = element;
  if (own.d?.startsWith('path(')) setProperty(element, 'd', unquote(own.d.slice(5, -1)));
  const numbers = own.points?.match(/[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/gi) ?? [];
  if (numbers.length % 2) setProperty(element, 'points', numbers.slice(0, -1).join(' '));
  for (const input of ['in', 'in2']) if (IGNORED_INPUTS.test(own[input] ?? '')) setProperty(element, input);
  if (element.name === 'mask') setProperty(element, 'transform');
  // A hidden clipping path clips nothing, like one that is not there.
  if (element.name === 'clipPath' && own.display === 'none') setProperty(element, 'id');
}

/** Dashes are measured in `pathLength`'s units, as in a progress ring. */
function scaleDashes(element: Styled): void {
  const stated = Number(element.attributes.pathLength);
  if (!stated || !element.style['stroke-dasharray']) return;
  const scale = lengthOf(element) / stated;
  for (const property of ['stroke-dasharray', 'stroke-dashoffset']) {
    const scaled = element.style[property]?.replace(/[\d.]+/g, (number) =>
      (Number(number) * scale).toFixed(4),
    );
    setProperty(element, property, scaled);
  }
}

/** Figma follows each plain colour with the same in Display P3, so the plain one serves. */
function hasPlainColour({ declarations }: Styled, { property, value }: Declaration): boolean {
  const isPlain = (one: Declaration) => one.property === property && !one.value.startsWith('color(');
  return value.startsWith('color(') && declarations.some(isPlain);
}

/** The renderer misplaces a pattern's content within such margins. */
function hasMargins(pattern: Styled): boolean {
  const { viewBox, patternUnits, preserveAspectRatio = '', width, height } = pattern.attributes;
  if (!viewBox || patternUnits !== 'userSpaceOnUse' || /none|xMinYMin/.test(preserveAspectRatio))
    return false;
  const content = viewportWithin({ ...pattern, name: 'svg' }, { width: NaN, height: NaN });
  return Math.abs(pixels(width) / pixels(height) / (content.width / content.height) - 1) > 0.02;
}

function undrawnFeatures(element: Styled, target?: Styled): string[] {
  const { name, own, children } = element;
  const features = Object.entries(own).flatMap(([property, value = '']) => {
    const isUndrawn = UNDRAWN_STYLES.some(
      ([properties, values]) => properties.test(property) && values.test(value),
    );
    return isUndrawn && !hasPlainColour(element, { property, value })
      ? `the style ${quote(`${property}: ${value}`)}`
      : [];
  });
  const parts = children.filter((child) => typeof child !== 'string');
  // These work on single pixels, which the renderer and browsers lay out differently.
  if (/^fe(ConvolveMatrix|DiffuseLighting|SpecularLighting|Tile|Image)$/.test(name))
    features.push(`the filter <${name}>`);
  if (name === 'pattern' && hasMargins(element))
    features.push('a pattern whose viewBox has other proportions than its tile');
  const isClipped = (part: Styled) => part.own['clip-path']?.startsWith('url');
  if (name === 'clipPath' && parts.length > 1 && parts.some(isClipped))
    features.push('a clipping path whose parts are clipped themselves');
  if (name === 'use' && target?.name === 'svg' && (own.width ?? own.height))
    features.push('a <use> that resizes an <svg>');
  const effects = [own.transform, own.filter, own.mask, own.opacity];
  if (name === 'symbol' && effects.some((one) => one && !/^(none|1)$/.test(one)))
    features.push('a <symbol> with a transform, filter, mask or opacity of its own');
  return features;
}

export function adaptToRenderer(root: Styled, differences: Differences): void {
  const targets = targetsIn(root);

  function visit(element: Styled, outer: Viewport): void {
    const { name, own } = element;
    if (own.display === 'none' && /^(g|path|text|image)$/.test(name)) return;
    rewriteValues(element);
    scaleDashes(element);
    const viewport = viewportWithin(element, outer);
    // First, since a group's box depends on where its parts are moved.
    for (const child of element.children) if (typeof child !== 'string') visit(child, viewport);
    if (!resolveTransform(element, [0, 0, viewport.width, viewport.height]))
      differences.notDrawn(
        'a CSS transform that is three-dimensional, calculated, or about the box of a text or <use>',
      );
    // Browsers pass over a link to nothing, and the renderer would paint nothing.
    const target = targets.get(hrefOf(element) ?? '');
    if (/Gradient$|^pattern$/.test(name) && (!target || target === element)) setHref(element);
    if (ANIMATIONS.has(name) || (own['animation-name'] ?? own.animation ?? 'none') !== 'none')
      differences.animated();
    for (const feature of undrawnFeatures(element, target)) differences.notDrawn(feature);
  }

  visit(root, { width: 0, height: 0 });
  for (const { property, value } of root.declarations) {
    if (UNDRAWN_ON_ROOT.test(property) && /[1-9]/.test(value))
      differences.notDrawn(`the style ${quote(`${property}: ${value}`)} on its root`);
  }
}
