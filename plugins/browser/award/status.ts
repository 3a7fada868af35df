import type { Verdict } from '../../verify/index.ts';
import { shownUrl } from '../../verify/web-address.ts';
import { element, find } from '../element.ts';
import { checkAward } from './check.ts';
import type { AwardPage } from './page.ts';

type State = Verdict | 'elsewhere' | 'checking';

const wording: Record<State, [title: string, text?: string]> = {
  checking: ['checking'],
  valid: ['valid', 'validText'],
  expired: ['expired', 'expiredText'],
  'not-yet-valid': ['early', 'earlyText'],
  revoked: ['revoked', 'revokedText'],
  invalid: ['invalid', 'invalidText'],
  undetermined: ['unchecked', 'undeterminedText'],
  elsewhere: ['unchecked', 'elsewhereText'],
};

export async function showStatus(page: AwardPage): Promise<void> {
  show(page, 'checking', page.siteUrl);
  const report = await checkAward(page);
  // A revoked assertion is a stub that names no issuer, but it was read from this site.
  show(page, report?.verdict ?? 'elsewhere', report?.vouchedBy ?? page.siteUrl);
}

function show({ article, text }: AwardPage, state: State, address: string): void {
  const [title, sentence] = wording[state];
  const [before, after] = sentence ? text(sentence).split('{address}') : [];
  article.dataset.status = state;
  find('status', HTMLElement).replaceChildren(
    element('strong', {}, text(title)),
    ' ',
    element('span', {}, before, after !== undefined && renderAddress(address), after),
  );
}

/** The host in its ASCII form, so that look-alike letters show. On a shared host the path matters too. */
function renderAddress(address: string): HTMLElement {
  const { host, path } = shownUrl(address);
  return element('bdi', { dir: 'ltr' }, host + path.replace(/\/$/, ''));
}
