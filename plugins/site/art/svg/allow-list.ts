/** What may stay in an issuer's SVG: whatever draws, and nothing that runs code or reaches another file. */
import { split } from './css.ts';

const words = (list: string) => new Set(list.trim().split(/\s+/));

export const ANIMATIONS = words('animate animateMotion animateTransform set');

export const ELEMENTS = words(`
  svg g a defs symbol use switch title desc style image path rect circle ellipse line polyline polygon
  text tspan textPath linearGradient radialGradient stop pattern clipPath mask marker mpath
  filter feBlend feColorMatrix feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting
  feDisplacementMap feDistantLight feDropShadow feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage
  feMerge feMergeNode feMorphology feOffset fePointLight feSpecularLighting feSpotLight feTile feTurbulence`);

/** `href` and `style` have rules of their own. */
export const ATTRIBUTES = words(`
  id class lang xml:lang xml:space role aria-label aria-labelledby aria-describedby aria-hidden media type
  systemLanguage requiredExtensions viewBox preserveAspectRatio transform transform-origin
  x y z x1 y1 x2 y2 cx cy r rx ry fx fy fr dx dy width height d points pathLength
  color color-interpolation color-interpolation-filters display visibility opacity overflow isolation paint-order
  fill fill-opacity fill-rule stroke stroke-dasharray stroke-dashoffset stroke-linecap stroke-linejoin
  stroke-miterlimit stroke-opacity stroke-width vector-effect shape-rendering image-rendering text-rendering
  clip clip-path clip-rule clipPathUnits mask mask-type maskUnits maskContentUnits
  marker-start marker-mid marker-end markerUnits markerWidth markerHeight orient refX refY
  offset stop-color stop-opacity gradientUnits gradientTransform spreadMethod
  patternUnits patternContentUnits patternTransform
  font-family font-size font-size-adjust font-stretch font-style font-variant font-weight letter-spacing
  word-spacing text-anchor text-decoration alignment-baseline baseline-shift dominant-baseline direction
  unicode-bidi writing-mode rotate textLength lengthAdjust startOffset method spacing side
  filter filterUnits primitiveUnits in in2 result mode operator values k1 k2 k3 k4 stdDeviation edgeMode radius
  flood-color flood-opacity lighting-color tableValues slope intercept amplitude exponent order kernelMatrix
  kernelUnitLength divisor bias targetX targetY preserveAlpha surfaceScale diffuseConstant specularConstant
  specularExponent azimuth elevation pointsAtX pointsAtY pointsAtZ limitingConeAngle scale
  xChannelSelector yChannelSelector baseFrequency numOctaves seed stitchTiles
  attributeName attributeType begin dur end min max restart repeatCount repeatDur calcMode keyTimes keySplines
  keyPoints from to by additive accumulate path`);

const CSS_FUNCTIONS = words(`
  rgb rgba hsl hsla hwb lab lch oklab oklch color color-mix light-dark icc-color device-cmyk var calc min max clamp format tech local
  matrix translate translatex translatey scale scalex scaley rotate skew skewx skewy cubic-bezier steps
  matrix3d translate3d translatez scale3d rotate3d rotatex rotatey rotatez perspective
  blur brightness contrast drop-shadow grayscale hue-rotate invert opacity saturate sepia
  circle ellipse inset path polygon rect linear-gradient radial-gradient conic-gradient
  not is where has lang nth-child nth-of-type nth-last-child nth-last-of-type`);

const CSS_AT_RULES = words('media supports keyframes font-face');

/** Font tools label their data in many ways. None of these types is one that a browser would run or style with. */
const LOCAL_URL =
  /^[ \t\n]*["']?(?:#|data:(?:image\/(?:png|jpe?g|gif|webp)|(?:x-)?font\/(?![^;,]*xml)|application\/(?:(?:x-)?(?:font|woff)(?![^;,]*xml)|octet-stream|vnd\.ms-)|;))/i;

/** For one declaration, selector or attribute value. Strings get no credit for being strings. */
export function isInertCss(css: string): boolean {
  // An escape can spell any function or at-rule, and no editor writes them that way.
  if (css.includes('\\') && /[(@]/.test(css)) return false;
  for (const { 0: whole, 1: at, 2: word = '', 3: bracket, index } of css.matchAll(
    /(@?)([a-z][\w-]*)(\(?)/gi,
  )) {
    const name = word.toLowerCase();
    if (at ? !CSS_AT_RULES.has(name) : bracket && name !== 'url' && !CSS_FUNCTIONS.has(name)) return false;
    const end = index + whole.length;
    if (!at && bracket && name === 'url' && !LOCAL_URL.test(css.slice(end, end + 100))) return false;
  }
  return true;
}

/** Drops only the offending declarations, so that a web font's `@import` does not take the colours with it. */
export function inertCss(css: string, onDrop: (part: string) => void): string {
  return css
    .replace(/\/\*[^]*?(?:\*\/|$)/g, '')
    .replace(/(?:[^;{}"'(]+|"[^"]*"|'[^']*'|\([^()]*\)|["'(])+;?/g, (part) => {
      if (isInertCss(part)) return part;
      // A font may list links for old browsers beside its embedded copy.
      const [head, sources = ''] = /^(\s*src\s*:)([^]*)/.exec(part)?.slice(1) ?? [];
      const embedded = split(sources.replace(/;$/, ''), ',').filter(
        (one) => /^url/.test(one) && isInertCss(one),
      );
      if (embedded.length > 0) return `${head ?? ''}${embedded.join(',')};`;
      onDrop(part.trim());
      return '';
    });
}
