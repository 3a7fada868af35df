/** The shapes that recur in a report. */
import type { CheckStatus } from '../../verify/index.ts';
import { webAddress } from '../../verify/web-address.ts';
import { element, svgElement, type Child } from '../element.ts';

export function section(name: string, title: string, ...children: Child[]): HTMLElement {
  return element('section', { class: `report-${name}` }, element('h3', {}, title), ...children);
}

/** One entry of a `dl`. */
export function definition(term: string, ...children: Child[]): HTMLElement {
  return element('div', {}, element('dt', {}, term), element('dd', {}, ...children));
}

/** A link to a stranger's address, or just the label where that is not http(s). */
export function link(url: string | undefined, label: string): HTMLElement {
  const href = webAddress(url);
  return element(
    href ? 'a' : 'span',
    href ? { href, rel: 'nofollow noreferrer' } : {},
    element('bdi', {}, label),
  );
}

const strokes = {
  passed: 'M7 12.5l3.5 3.5 6.5-7.5',
  failed: 'M8 8l8 8M16 8l-8 8',
  undetermined: 'M9 9.5a3 3 0 1 1 4.5 2.6c-1 .6-1.5 1.1-1.5 1.9M12 17.2v.1',
  skipped: 'M8 12h8',
  time: 'M12 6.5V12l3.5 2.5',
};

export type Mark = CheckStatus | 'time';

/** Decoration: the words beside it say the same. */
export function mark(kind: Mark): SVGElement {
  const attributes = { class: 'report-mark', viewBox: '0 0 24 24', 'aria-hidden': 'true' };
  return svgElement('svg', attributes, svgElement('path', { d: strokes[kind] }));
}
