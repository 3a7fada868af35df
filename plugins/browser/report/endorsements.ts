import type { EndorsementDetails, Report } from '../../verify/index.ts';
import { element } from '../element.ts';
import type { Wording } from '../wording.ts';
import { mark, section } from './elements.ts';
import { marks, renderAddress } from './verdict.ts';

export function renderEndorsements({ endorsements }: Report, words: Wording): HTMLElement | undefined {
  if (!endorsements?.length) return undefined;
  return section(
    'endorsements',
    words.text('verify.endorsements.title'),
    element('ul', {}, ...endorsements.map((endorsement) => renderEndorsement(endorsement, words))),
  );
}

/** Praise is shown only when it is confirmed, since anyone can put words under a famous name. */
function renderEndorsement(endorsement: EndorsementDetails, words: Wording): HTMLElement {
  const { about, verdict, name, vouchedBy, comment, issuedOn } = endorsement;
  const text = (key: string) => words.text(`verify.endorsements.${key}`);
  const confirmed = verdict === 'valid';
  return element(
    'li',
    { 'data-tone': marks[verdict] },
    mark(marks[verdict]),
    element('strong', {}, element('bdi', {}, name ?? text('unnamed'))),
    element('span', { class: 'report-status' }, text(`verdicts.${verdict}`)),
    vouchedBy && element('p', {}, text('vouchedBy'), ' ', renderAddress(vouchedBy)),
    confirmed && comment && element('blockquote', { dir: 'auto' }, comment),
    confirmed
      ? element('p', {}, text(`about.${about}`), issuedOn && ` · ${words.date(issuedOn)}`)
      : element('p', {}, text('unconfirmed')),
  );
}
