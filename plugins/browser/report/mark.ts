import type { CheckStatus } from '../../verify/index.ts';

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
  const create = (tag: string) => document.createElementNS('http://www.w3.org/2000/svg', tag);
  const [svg, path] = [create('svg'), create('path')];
  svg.setAttribute('class', 'report-mark');
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.setAttribute('aria-hidden', 'true');
  path.setAttribute('d', strokes[kind]);
  svg.append(path);
  return svg;
}
