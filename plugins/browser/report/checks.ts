import type { Check, Report } from '../../verify/index.ts';
import { element } from '../element.ts';
import type { Wording } from '../wording.ts';
import { mark, section } from './elements.ts';

export function renderChecks({ checks, format }: Report, words: Wording): HTMLElement | undefined {
  // The verdict has already given a lone check as its reason.
  if (checks.length < 2) return undefined;
  return section(
    'checks',
    words.text('verify.checksTitle'),
    format && element('p', { class: 'report-hint' }, words.text(`verify.formats.${format}`)),
    element('ol', {}, ...checks.map((check) => renderCheck(check, words))),
  );
}

function renderCheck(check: Check, words: Wording): HTMLElement {
  return element(
    'li',
    { 'data-check': check.id, 'data-tone': check.status },
    mark(check.status),
    element('strong', {}, words.text(`verify.checkNames.${check.id}`)),
    element('span', { class: 'report-status' }, words.text(`verify.statuses.${check.status}`)),
    element('p', {}, words.finding(check)),
  );
}
