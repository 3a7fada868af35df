/** A stranger's JSON, as labelled rows. */
import { isObject } from '../../formats/json.ts';
import { element } from '../element.ts';
import { link } from './elements.ts';

/** Deeper values are elided: a stranger chooses the depth, and the stack has an end. */
const maxDepth = 4;

export function renderValue(value: unknown, depth = 0): HTMLElement {
  if (depth > maxDepth) return element('span', {}, '…');
  if (Array.isArray(value)) {
    return element('ul', {}, ...value.map((item) => element('li', {}, renderValue(item, depth + 1))));
  }
  if (!isObject(value)) return link(String(value), String(value));
  const rows = Object.entries(value).map(([key, inner]) =>
    element(
      'div',
      {},
      element('dt', { dir: 'auto' }, labelOf(key)),
      element('dd', {}, renderValue(inner, depth + 1)),
    ),
  );
  return element('dl', {}, ...rows);
}

/** `accessibilityFeature` reads "Accessibility feature", and `given_name` "Given name". */
export function labelOf(term: string): string {
  return term
    .replace(/(?<=[a-z\d])_(?=[a-z\d])/g, ' ')
    .replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/^[a-z]/, (letter) => letter.toUpperCase());
}
