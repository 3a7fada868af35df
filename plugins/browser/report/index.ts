/** A report as elements. It knows nothing of the page around it. */
import type { Report } from '../../verify/index.ts';
import { element } from '../element.ts';
import type { Wording } from '../wording.ts';
import { renderBadge } from './badge.ts';
import { renderChecks } from './checks.ts';
import { renderVerdict } from './verdict.ts';

export function renderReport(report: Report, words: Wording): HTMLElement {
  return element(
    'div',
    { class: 'report', 'data-verdict': report.verdict, 'data-recipient': report.recipient },
    renderVerdict(report, words),
    renderBadge(report, words),
    renderChecks(report, words),
  );
}
