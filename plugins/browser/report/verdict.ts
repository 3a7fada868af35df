import type { Check, Report, Verdict } from '../../verify/index.ts';
import { verdictOfCheck } from '../../verify/verdict.ts';
import { folderOf, webAddress } from '../../verify/web-address.ts';
import { element } from '../element.ts';
import type { Wording } from '../wording.ts';
import { mark, type Mark } from './mark.ts';

export const marks: Record<Verdict, Mark> = {
  valid: 'passed',
  expired: 'time',
  'not-yet-valid': 'time',
  revoked: 'failed',
  invalid: 'failed',
  undetermined: 'undetermined',
};

export function renderVerdict(report: Report, words: Wording): HTMLElement {
  const { verdict, checks, warnings } = report;
  const reasons = checks.filter((check) =>
    verdict === 'valid' ? check.id === 'recipient' : verdictOfCheck(check) === verdict,
  );
  const key = `verify.verdicts.${headlineOf(verdict, reasons)}`;
  return element(
    'section',
    { class: 'report-verdict', 'data-tone': marks[verdict] },
    mark(marks[verdict]),
    element('h2', { tabindex: '-1' }, words.text(`${key}.title`)),
    element(
      'div',
      { class: 'report-summary' },
      element('p', {}, words.text(`${key}.meaning`)),
      ...reasons.map((reason) => element('p', { class: 'report-reason' }, words.finding(reason))),
      ...warnings.map((warning) => element('p', { class: 'report-warning' }, words.finding(warning))),
    ),
    renderVoucher(report, words),
  );
}

/** In place of a report, where the verifier itself could not be loaded from `host`. */
export function renderUnavailable(host: string, words: Wording): HTMLElement {
  return element(
    'div',
    { class: 'report', 'data-verdict': 'undetermined' },
    element(
      'section',
      { class: 'report-verdict', 'data-tone': 'undetermined' },
      mark('undetermined'),
      element('h2', { tabindex: '-1' }, words.text('verify.verdicts.undetermined.title')),
      element('div', {}, words.text('verify.displayer.unavailable', { host })),
    ),
  );
}

/** "Not valid" would suggest forgery where there is only a wrong file or another person's address. */
function headlineOf(verdict: Verdict, reasons: Check[]): string {
  if (verdict !== 'invalid') return verdict;
  if (reasons.every(({ id }) => id === 'input')) return 'no-badge';
  return reasons.every(({ id }) => id === 'recipient') ? 'not-theirs' : verdict;
}

/** The name never appears here without the address, since anyone can type any name. */
function renderVoucher({ vouchedBy, issuer }: Report, words: Wording): HTMLElement | undefined {
  if (vouchedBy === undefined) return undefined;
  const fact = (label: string, value: HTMLElement) =>
    element('div', {}, element('dt', {}, words.text(label)), element('dd', {}, value));
  return element(
    'div',
    { class: 'report-voucher' },
    element(
      'dl',
      {},
      issuer.name && fact('verify.claimedName', element('bdi', {}, issuer.name)),
      fact('verify.vouchedBy', renderAddress(vouchedBy)),
    ),
    element('p', {}, words.text('verify.vouchedByHint')),
  );
}

/** The host stands out, in its ASCII form so that look-alike letters show. On a shared host the path matters too. */
export function renderAddress(address: string): HTMLElement {
  const attributes = { class: 'report-address', dir: 'ltr', title: address };
  if (!webAddress(address)) return element('bdi', attributes, address);
  const { host, pathname } = new URL(folderOf(address));
  return element('bdi', attributes, element('strong', {}, host), pathname !== '/' && pathname);
}
