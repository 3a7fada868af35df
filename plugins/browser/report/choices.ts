import type { Choice } from '../../verify/index.ts';
import { element } from '../element.ts';
import type { Wording } from '../wording.ts';

/** A page with several badges gets a question in place of a verdict. */
export function renderChoices(choices: Choice[], words: Wording, choose: (url: string) => void): HTMLElement {
  const renderChoice = ({ url, label }: Choice) => {
    const button = element('button', { type: 'button' }, element('bdi', {}, label));
    if (url) button.addEventListener('click', () => choose(url));
    else button.disabled = true;
    const hint = !url && element('p', { class: 'report-hint' }, words.text('verify.choices.noAddress'));
    return element('li', {}, button, hint);
  };
  return element(
    'div',
    { class: 'report', 'data-verdict': 'undetermined' },
    element(
      'section',
      { class: 'report-choices' },
      element('h2', { tabindex: '-1' }, words.text('verify.choices.title')),
      element('p', {}, words.text('verify.choices.lead')),
      element('ul', {}, ...choices.map(renderChoice)),
    ),
  );
}
