/** CSS's ways of moving an element, as the one `transform` attribute that the renderer understands. */
import { setProperty, type Styled } from './cascade.ts';
import { pixels, split } from './css.ts';
import { boundingBox, type Box } from './geometry.ts';

const DEGREES_PER = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };
const SINGLE_PROPERTIES = ['translate', 'rotate', 'scale'];
const ATTRIBUTE_OF: Record<string, string> = {
  linearGradient: 'gradientTransform',
  radialGradient: 'gradientTransform',
  pattern: 'patternTransform',
};
const SHARE_OF: Record<string, string> = {
  left: '0',
  top: '0',
  center: '50%',
  right: '100%',
  bottom: '100%',
};

/** Holds NaN where it cannot be said in two dimensions. */
function plainFunction(name: string, values: string[], [, , width, height]: Box, em: number): string {
  const [first = '', second] = values;
  const length = (value = '0', whole: number) => pixels(value, { em, rem: 16, '%': whole / 100 });
  const factor = (value = first) => pixels(value, { '%': 0.01 });
  const angle = pixels(first, DEGREES_PER);
  const plain: [RegExp, string][] = [
    [/^translate(x|3d)?$/, `translate(${length(first, width)} ${length(second, height)})`],
    [/^translatey$/, `translate(0 ${length(first, height)})`],
    [/^translatez$/, ''],
    [/^scale(3d)?$/, `scale(${factor()} ${factor(second)})`],
    [/^scalex$/, `scale(${factor()} 1)`],
    [/^scaley$/, `scale(1 ${factor()})`],
    [/^rotatez?$/, `rotate(${[angle, ...values.slice(1).map(Number)].join(' ')})`],
    [/^skewx?$/, `skewX(${second ? NaN : angle})`],
    [/^skewy$/, `skewY(${angle})`],
    [/^matrix$/, `matrix(${values.join(' ')})`],
  ];
  return plain.find(([pattern]) => pattern.test(name.toLowerCase()))?.[1] ?? 'NaN';
}

function originIn([x, y, width, height]: Box, { own, fontSize: em }: Styled): [number, number] {
  const origin = own['transform-origin'] ?? '';
  const [first = '0', second = origin ? 'center' : '0'] = split(origin, ' ');
  const [across, down] =
    /top|bottom/.test(first) || /left|right/.test(second) ? [second, first] : [first, second];
  const length = (value: string, whole: number) => pixels(SHARE_OF[value] ?? value, { em, '%': whole / 100 });
  return [x + length(across, width), y + length(down, height)];
}

/** False where it cannot be done. */
export function resolveTransform(element: Styled, viewport: Box): boolean {
  const { own, declarations, fontSize } = element;
  const attribute = ATTRIBUTE_OF[element.name] ?? 'transform';
  const declared = (name: string) => declarations.findLast(({ property }) => property === name)?.value;
  const singles = SINGLE_PROPERTIES.map((name) => `${name}(${declared(name) ?? 'none'})`);
  const css = singles.filter((one) => !one.includes('(none)')).join('') + (declared('transform') ?? '');
  const written = declared('transform') ? '' : (own[attribute] ?? '');
  if (!css && !(written && (own['transform-origin'] ?? own['transform-box']))) return true;

  const box = /fill|stroke|content|border/.test(own['transform-box'] ?? '') ? boundingBox(element) : viewport;
  if (!box) return false;
  const functions = [...css.matchAll(/(\w+)\(([^)]*)\)/g)].map(([, name = '', values = '']) =>
    plainFunction(name, values.trim().split(/[\s,]+/), box, fontSize),
  );
  const [x, y] = originIn(box, element);
  const transform = `translate(${x} ${y}) ${functions.join(' ')} ${written} translate(${-x} ${-y})`;
  if (transform.includes('NaN')) return false;
  for (const property of ['transform', 'transform-origin']) setProperty(element, property);
  setProperty(element, attribute, transform);
  return true;
}
