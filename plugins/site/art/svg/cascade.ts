/** Works out each element's style as a browser does, so that the renderer meets no selector and no variable. */
import { UnusableArt } from '../unusable-art.ts';
import { declarationsIn, longhands, pixels, replaceCalls, type Declaration } from './css.ts';
import type { StyleSheets } from './style-sheets.ts';
import { elementsOf, hrefOf, setHref, targetsIn, type SvgElement } from './tree.ts';

type Properties = Record<string, string | undefined>;

export interface Styled extends SvgElement {
  children: (Styled | string)[];
  /** From style sheets and the `style` attribute, the weakest first. The renderer takes the last that it can read. */
  declarations: Declaration[];
  /** What the element's own attributes and declarations come to. */
  own: Properties;
  /** What it inherits, with its own on top. */
  style: Properties;
  fontSize: number;
  fontWeight: number;
}

type Inheritance = Pick<Styled, 'style' | 'fontSize' | 'fontWeight'>;

const INHERITED =
  /^(--|font-|fill$|stroke-dash|text-(anchor|transform|shadow|decoration)|(letter|word)-spacing|dominant-baseline|direction|writing-mode)/;
const FONT_SIZES: Record<string, string> = {
  'xx-small': '9',
  'x-small': '10',
  small: '13',
  medium: '16',
  large: '18',
  'x-large': '24',
  'xx-large': '32',
  smaller: '83.33%',
  larger: '120%',
};
const DEFAULTS: Inheritance = { style: {}, fontSize: 16, fontWeight: 400 };
const NOT_A_CHOICE = /^(title|desc|style|defs|animate.*|set)$/;
/** Variables and `use` can each double what they hold at every step. */
const [LONGEST_VALUE, DEEPEST_VARIABLE, MOST_COPIES, DEEPEST_COPY] = [10_000, 32, 100_000, 400];
const UNSET = '\0';

/** Holds `UNSET` where a variable has neither a value nor a fallback. */
function substitute(value: string, lookUp: (name: string) => string | undefined): string {
  const result = replaceCalls(value, 'var', ([name = '', ...fallback]) => {
    return lookUp(name) ?? (fallback.length > 0 ? substitute(fallback.join(','), lookUp) : UNSET);
  });
  return result !== value && result.length > LONGEST_VALUE ? UNSET : result;
}

function withVariables(inherited: Properties, declarations: Declaration[]): Properties {
  const style = { ...inherited };
  const waiting = new Map(
    declarations.filter(({ property }) => property.startsWith('--')).map((one) => [one.property, one.value]),
  );
  const settle = (name: string, depth = 0): string | undefined => {
    const written = waiting.get(name);
    if (written === undefined || depth > DEEPEST_VARIABLE) return style[name];
    waiting.delete(name);
    // A variable that leads back to itself has no value.
    style[name] = undefined;
    const value = substitute(written, (other) => settle(other, depth + 1));
    return (style[name] = value.includes(UNSET) ? undefined : value);
  };
  for (const name of waiting.keys()) settle(name);
  return style;
}

function resolve(value: string, variables: Properties): string {
  if (!/(var|light-dark)\(/i.test(value)) return value;
  const plain = substitute(value, (name) => variables[name]);
  return plain.includes(UNSET) ? 'unset' : replaceCalls(plain, 'light-dark', ([light = '']) => light);
}

function fontOf({ 'font-size': size = '', 'font-weight': weight = '' }: Properties, parent: Inheritance) {
  const [em, above] = [parent.fontSize, parent.fontWeight];
  const fontSize = pixels(FONT_SIZES[size] ?? size, { em, ex: em / 2, rem: 16, '%': em / 100 });
  const weights: Record<string, number> = {
    normal: 400,
    bold: 700,
    bolder: above < 350 ? 400 : above < 550 ? 700 : 900,
    lighter: above < 550 ? 100 : above < 750 ? 400 : 700,
  };
  return {
    fontSize: fontSize >= 0 ? fontSize : em,
    fontWeight: weights[weight] ?? (Number(weight) || above),
  };
}

function styleOf(element: SvgElement, fromSheets: Declaration[], parent: Inheritance): Styled {
  const { style: inline = '', ...attributes } = element.attributes;
  const written = [...fromSheets, ...declarationsIn(inline)].sort(
    (a, b) => Number(a.important) - Number(b.important),
  );
  const style = withVariables(parent.style, written);
  const declarations = written
    .filter(({ property }) => !property.startsWith('--'))
    .flatMap(({ property, value }) => longhands({ property, value: resolve(value, style) }));
  for (const [name, value] of Object.entries(attributes)) attributes[name] = resolve(value, style);

  const own: Properties = { ...attributes };
  for (const { property, value } of declarations) own[property] = value;
  for (const [property, value = ''] of Object.entries(own))
    if (INHERITED.test(property) && !/^(inherit|unset|no-change|)$/.test(value))
      style[property] = value.trim();
  return { name: element.name, attributes, children: [], declarations, own, style, ...fontOf(own, parent) };
}

/** The renderer would ask the machine for its language. */
function passesConditions({ name, attributes }: SvgElement): boolean {
  const { systemLanguage = 'en', requiredExtensions } = attributes;
  if (/Gradient$|^(clipPath|defs|filter|marker|mask|pattern)$/.test(name)) return true;
  return requiredExtensions === undefined && /(^|,)\s*en\b/i.test(systemLanguage);
}

function shownChildren({ name, children }: SvgElement): SvgElement['children'] {
  const shown = children.filter(
    (child) => typeof child === 'string' || (child.name !== 'style' && passesConditions(child)),
  );
  if (name !== 'switch') return shown;
  return shown.filter((child) => typeof child !== 'string' && !NOT_A_CHOICE.test(child.name)).slice(0, 1);
}

export function cascade(root: SvgElement, sheets?: StyleSheets): Styled {
  const targets = targetsIn(root);
  const fromSheets = new Map([...elementsOf(root)].map((one) => [one, sheets?.declarationsFor(one) ?? []]));
  const needsContext = new Map<SvgElement, boolean>();
  const copies: Styled[] = [];
  let copied = 0;

  /** Text and variables look different under each `use` that shows them, so each gets a copy. */
  function dependsOnContext(element: SvgElement | undefined): element is SvgElement {
    if (!element) return false;
    if (!needsContext.has(element)) {
      needsContext.set(element, false);
      const values = [
        ...Object.values(element.attributes),
        ...(fromSheets.get(element) ?? []).map((one) => one.value),
      ];
      const within = element.name === 'use' ? [targets.get(hrefOf(element) ?? '')] : element.children;
      needsContext.set(
        element,
        element.name === 'text' ||
          values.some((value) => value.includes('var(')) ||
          within.some((one) => typeof one !== 'string' && dependsOnContext(one)),
      );
    }
    return needsContext.get(element) === true;
  }

  function visit(element: SvgElement, parent: Inheritance, above: SvgElement[], isCopy: boolean): Styled {
    if (isCopy && (++copied > MOST_COPIES || above.length > DEEPEST_COPY))
      throw new UnusableArt('The SVG repeats its parts with <use> too many times over.');
    const styled = styleOf(element, fromSheets.get(element) ?? [], parent);
    const path = [...above, element];
    delete styled.attributes.systemLanguage;
    if (isCopy) delete styled.attributes.id;
    styled.children = shownChildren(element).map((child) =>
      typeof child === 'string' ? child : visit(child, styled, path, isCopy),
    );
    const target = element.name === 'use' ? targets.get(hrefOf(element) ?? '') : undefined;
    // A `use` within what it shows draws nothing.
    if (target && path.includes(target)) setHref(styled);
    else if (dependsOnContext(target)) {
      const copy = visit(target, styled, path, true);
      copy.attributes.id = `badgewright-copy-${copies.push(copy)}`;
      setHref(styled, `#${copy.attributes.id}`);
    }
    return styled;
  }

  const styled = visit(root, DEFAULTS, [], false);
  if (copies.length > 0) styled.children.push({ ...newElement('defs', {}), children: copies });
  return styled;
}

export function newElement(name: string, attributes: SvgElement['attributes']): Styled {
  return styleOf({ name, attributes, children: [] }, [], DEFAULTS);
}

/** Gives a property a value that outranks any other, or takes it away. */
export function setProperty(element: Styled, property: string, value?: string): void {
  element.declarations = element.declarations.filter((one) => one.property !== property);
  element.own[property] = value;
  if (value === undefined) Reflect.deleteProperty(element.attributes, property);
  else element.attributes[property] = value;
}

export function withInlineStyles({ name, attributes, declarations, children }: Styled): SvgElement {
  const style = declarations.map(({ property, value }) => `${property}:${value}`).join(';');
  return {
    name,
    attributes: style ? { ...attributes, style } : attributes,
    children: children.map((child) => (typeof child === 'string' ? child : withInlineStyles(child))),
  };
}
