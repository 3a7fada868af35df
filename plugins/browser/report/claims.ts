import type { Report } from '../../verify/index.ts';
import { claimsAreVerified } from '../../verify/verdict.ts';
import { element } from '../element.ts';
import type { Wording } from '../wording.ts';
import { renderValue } from './values.ts';

export function renderClaims(report: Report, words: Wording): HTMLElement | undefined {
  const { claims = {} } = report.badge;
  if (Object.keys(claims).length === 0) return undefined;
  return element(
    'section',
    { class: 'report-claims' },
    element('h3', {}, words.text('verify.claims.title')),
    !claimsAreVerified(report) &&
      element('p', { class: 'report-unconfirmed' }, words.text('verify.claims.unverified')),
    renderValue(claims),
  );
}
