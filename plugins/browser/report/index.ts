/** A report as elements. It knows nothing of the page around it. */
import type { Report } from '../../verify/index.ts';
import { holdsSeveralCodes } from '../../verify/helpers.ts';
import { element, type Child } from '../element.ts';
import type { Wording } from '../wording.ts';
import { renderBadge } from './badge.ts';
import { renderChecks } from './checks.ts';
import { renderClaims } from './claims.ts';
import { renderEndorsements } from './endorsements.ts';
import { labelOf, renderValue } from './values.ts';
import { renderVerdict } from './verdict.ts';
import { section } from './elements.ts';

function renderExtensions({ badge }: Report, words: Wording): HTMLElement | undefined {
  if (!badge.extensions?.length) return undefined;
  return section(
    'extensions',
    words.text('verify.extensionsTitle'),
    ...badge.extensions.flatMap(({ type, values }) => [
      element('h4', { dir: 'auto' }, labelOf(type.replace(/^.*[:/#](?=.)/, ''))),
      renderValue(values),
    ]),
  );
}

/** `nextSteps` follow the verdict. */
export function renderReport(report: Report, wording: Wording, ...nextSteps: Child[]): HTMLElement {
  const words = wording.forIssuer(report.vouchedBy);
  const { parts = [] } = report;
  const severalCodes = holdsSeveralCodes(report);
  const partTitle = severalCodes ? 'verify.codePart' : 'verify.part';
  return element(
    'div',
    { class: 'report', 'data-verdict': report.verdict, 'data-recipient': report.recipient },
    renderVerdict(report, words),
    ...nextSteps,
    ...(severalCodes ? [] : renderContents(report, words)),
    ...parts.map((part, index) =>
      renderPart(
        part,
        words.text(partTitle, { number: index + 1, count: parts.length }),
        words.forIssuer(part.vouchedBy),
      ),
    ),
    renderChecks(report, words),
  );
}

function renderContents(report: Report, words: Wording): Child[] {
  return [renderBadge, renderClaims, renderExtensions, renderEndorsements].map((render) =>
    render(report, words),
  );
}

/** One credential of a presentation, or one QR code of several. Its checks are folded away, as there may be many credentials. */
function renderPart(part: Report, title: string, words: Wording): HTMLElement {
  const checks = renderChecks(part, words);
  return element(
    'article',
    { class: 'report-part', 'data-verdict': part.verdict, 'data-recipient': part.recipient },
    element('h2', {}, title),
    renderVerdict(part, words, 'h3'),
    ...renderContents(part, words),
    checks && element('details', {}, element('summary', {}, words.text('verify.partChecks')), checks),
  );
}
