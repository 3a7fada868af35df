import type { Report } from '../../verify/index.ts';
import { element } from '../element.ts';
import type { Wording } from '../wording.ts';
import { labelOf, renderValue } from './values.ts';

export function renderExtensions({ badge }: Report, words: Wording): HTMLElement | undefined {
  if (!badge.extensions?.length) return undefined;
  return element(
    'section',
    { class: 'report-extensions' },
    element('h3', {}, words.text('verify.extensionsTitle')),
    ...badge.extensions.flatMap(({ type, values }) => [
      element('h4', { dir: 'auto' }, labelOf(type.replace(/^.*[:/#](?=.)/, ''))),
      renderValue(values),
    ]),
  );
}
