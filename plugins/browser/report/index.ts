/** A report as elements. It knows nothing of the page around it. */
import type { Report } from '../../verify/index.ts';
import { element, type Child } from '../element.ts';
import type { Wording } from '../wording.ts';
import { renderBadge } from './badge.ts';
import { renderChecks } from './checks.ts';
import { renderEndorsements } from './endorsements.ts';
import { renderExtensions } from './extensions.ts';
import { renderVerdict } from './verdict.ts';

/** `nextSteps` follow the verdict. */
export function renderReport(report: Report, words: Wording, ...nextSteps: Child[]): HTMLElement {
  return element(
    'div',
    { class: 'report', 'data-verdict': report.verdict, 'data-recipient': report.recipient },
    renderVerdict(report, words),
    ...nextSteps,
    renderBadge(report, words),
    renderExtensions(report, words),
    renderEndorsements(report, words),
    renderChecks(report, words),
  );
}
