/** Reads CSS values. */

export interface Declaration {
  property: string;
  value: string;
  important?: boolean;
}

const PIXELS_PER: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 96 / 72,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  q: 96 / 101.6,
};

/** NaN for anything but a length whose unit is absolute or is in `relative`. */
export function pixels(length = '', relative: Record<string, number> = {}): number {
  const [, number, unit = ''] =
    /^([+-]?[\d.]+(?:e[+-]?\d+)?)([a-z]*|%)$/.exec(length.trim().toLowerCase()) ?? [];
  return Number(number) * (relative[unit] ?? PIXELS_PER[unit] ?? NaN);
}

/** Splits at each `separator` that is outside strings and brackets. */
export function split(css: string, separator: ',' | ';' | ' '): string[] {
  const parts: string[] = [];
  let [depth, from] = [0, 0];
  for (const { 0: token, index } of css.matchAll(/"[^"]*"|'[^']*'|[(),;\s]/g)) {
    if (token === '(') depth++;
    else if (token === ')') depth--;
    else if (depth <= 0 && (token.trim() || ' ') === separator) {
      parts.push(css.slice(from, index));
      from = index + 1;
    }
  }
  return [...parts, css.slice(from)].map((part) => part.trim()).filter(Boolean);
}

export function unquote(text: string): string {
  return text.trim().replace(/^(["'])([^]*)\1$/, '$2');
}

/** What the first `url()` holds. */
export function urlIn(css = ''): string | undefined {
  const [, double, single, bare] = /url\(\s*(?:"([^"]*)"|'([^']*)'|([^)]*))/i.exec(css) ?? [];
  return (double ?? single ?? bare)?.trim();
}

/** Replaces the outermost calls of a function. */
export function replaceCalls(css: string, name: string, replace: (parts: string[]) => string): string {
  let [result, from, open, depth] = ['', 0, 0, 0];
  for (const { 0: token, index } of css.matchAll(new RegExp(`\\b${name}\\(|[()]`, 'gi'))) {
    if (depth === 0 && token.length === 1) continue;
    if (depth === 0) open = index;
    depth += token === ')' ? -1 : 1;
    if (depth > 0) continue;
    result += css.slice(from, open) + replace(split(css.slice(open + name.length + 1, index), ','));
    from = index + 1;
  }
  return result + css.slice(from);
}

export function declaration(name: string, value: string, important = false): Declaration {
  return { property: name.startsWith('--') ? name : name.toLowerCase(), value: value.trim(), important };
}

/** Of a `style` attribute. */
export function declarationsIn(css: string): Declaration[] {
  return split(css, ';').flatMap((part) => {
    const [, name, value = ''] = /^([^:\s]+)\s*:([^]*)$/.exec(part) ?? [];
    const plain = value.replace(/!\s*important$/i, '');
    return name ? declaration(name, plain, plain !== value) : [];
  });
}

const FONT =
  /^((?:\S+\s+){0,4}?)([\d.]+(?:[a-z]+|%)|(?:x+-)?(?:small|large)r?|medium)(?:\s*\/\s*\S+)?\s+(\S[^]*)$/i;

/** A declaration as the single properties that it sets. */
export function longhands({ property, value }: Declaration): Declaration[] {
  if (property !== 'font') return [{ property, value }];
  const [, before = '', size, family] = FONT.exec(value) ?? [];
  if (!size || !family) return [];
  const word = (pattern: RegExp) => before.split(/\s+/).find((one) => pattern.test(one)) ?? 'normal';
  return [
    declaration('font-style', word(/^(italic|oblique)$/)),
    declaration('font-variant', word(/^small-caps$/)),
    declaration('font-weight', word(/^(bold|bolder|lighter|\d+)$/)),
    declaration('font-size', size),
    declaration('font-family', family),
  ];
}
