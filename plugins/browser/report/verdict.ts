import {
  checksTurnedOff,
  isBareKey,
  isPlainCredential,
  isSignedPresentation,
  verdictOfCheck,
} from '../../verify/helpers.ts';
import type { Check, CheckId, Report, Verdict } from '../../verify/index.ts';
import { shownUrl, webAddress } from '../../verify/web-address.ts';
import { element } from '../element.ts';
import type { Wording } from '../wording.ts';
import { definition, mark, type Mark } from './elements.ts';

export const marks: Record<Verdict, Mark> = {
  valid: 'passed',
  expired: 'time',
  'not-yet-valid': 'time',
  revoked: 'failed',
  invalid: 'failed',
  undetermined: 'undetermined',
};

export function renderVerdict(report: Report, words: Wording, heading: 'h2' | 'h3' = 'h2'): HTMLElement {
  const { verdict, checks, warnings } = report;
  const reasons = checks.filter((check) =>
    verdict === 'valid' ? qualifiesValid(check, report) : verdictOfCheck(check) === verdict,
  );
  const key = `verify.${headlineOf(report, reasons)}`;
  return element(
    'section',
    { class: 'report-verdict', 'data-tone': marks[verdict] },
    mark(marks[verdict]),
    element(heading, { tabindex: '-1' }, words.text(`${key}.title`)),
    renderEarner(report, words),
    element(
      'div',
      { class: 'report-summary' },
      element('p', {}, words.text(narrowerMeaning(report) ?? `${key}.meaning`)),
      ...reasons.map((reason) => element('p', { class: 'report-reason' }, words.finding(reason))),
      ...checksTurnedOff(report).map((check) => renderTurnedOff(check, words)),
      ...warnings.map((warning) => element('p', { class: 'report-warning' }, words.finding(warning))),
    ),
    renderVoucher(report, words),
  );
}

/** A certificate or a page can be given another name, so the reader needs the issuer's to compare it with. */
function renderEarner({ earner }: Report, words: Wording): HTMLElement | undefined {
  if (!earner) return undefined;
  const [before, after] = words.text('verify.awardedTo').split('{name}');
  return element(
    'div',
    { class: 'report-earner' },
    element('p', {}, before, element('strong', {}, element('bdi', {}, earner.name)), after),
    element('p', { class: 'report-hint' }, words.text('verify.awardedToHint')),
  );
}

/** Whose it is matters as much as "valid". Possession that was not shown comes as a warning. */
function qualifiesValid({ id, status }: Check, { earner }: Report): boolean {
  if (id === 'recipient') return status !== 'skipped' || !earner;
  return id === 'possession' && status === 'passed';
}

function renderTurnedOff(check: Check, words: Wording): HTMLElement {
  const name = element('strong', {}, words.text(`verify.checkNames.${check.id}`));
  return element('p', { class: 'report-warning' }, name, ' · ', words.finding(check));
}

/** "Valid" usually says that a site vouches and has withdrawn nothing. Not every valid report shows that much. */
function narrowerMeaning(report: Report): string | undefined {
  if (report.verdict !== 'valid' || isSignedPresentation(report)) return undefined;
  if (report.format === 'mdoc') return 'verify.certifiedByMeaning';
  if (checksTurnedOff(report).length > 0) return 'verify.signedOnlyMeaning';
  return isBareKey(report) ? 'verify.signedByKeyMeaning' : undefined;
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

/** "Not valid" would suggest forgery where there is only a wrong file, another's address or an unlisted issuer. */
function headlineOf(report: Report, reasons: Check[]): string {
  const { verdict } = report;
  const only = (id: CheckId) => verdict === 'invalid' && reasons.every((reason) => reason.id === id);
  if (only('input')) return 'verdicts.no-badge';
  if (isSignedPresentation(report)) return `presentationVerdicts.${verdict}`;
  if (only('recipient')) return 'verdicts.not-theirs';
  if (only('trust')) return 'verdicts.not-trusted';
  return `${isPlainCredential(report) ? 'credentialVerdicts' : 'verdicts'}.${verdict}`;
}

function roleOf(report: Report): string {
  if (isSignedPresentation(report)) return 'presentedBy';
  if (report.format === 'mdoc') return 'certifiedBy';
  return isBareKey(report) ? 'signedByKey' : 'vouchedBy';
}

/** The name never appears here without the address, since anyone can type any name. */
function renderVoucher(report: Report, words: Wording): HTMLElement | undefined {
  const { vouchedBy, issuer } = report;
  if (vouchedBy === undefined) return undefined;
  const role = roleOf(report);
  return element(
    'div',
    { class: 'report-voucher' },
    element(
      'dl',
      {},
      issuer.name && definition(words.text('verify.claimedName'), element('bdi', {}, issuer.name)),
      // A certificate's name may look like an address, and must not be shown as one.
      definition(
        words.text(`verify.${role}`),
        role === 'certifiedBy' ? element('bdi', {}, vouchedBy) : renderAddress(vouchedBy),
      ),
    ),
    element('p', role === 'signedByKey' ? { class: 'report-warning' } : {}, words.text(`verify.${role}Hint`)),
  );
}

/** The host stands out, in its ASCII form so that look-alike letters show. On a shared host the path matters too. */
export function renderAddress(address: string): HTMLElement {
  const attributes = { class: 'report-address', dir: 'ltr', title: address };
  if (!webAddress(address)) return element('bdi', attributes, address);
  const { host, path } = shownUrl(address);
  return element('bdi', attributes, element('strong', {}, host), path);
}
