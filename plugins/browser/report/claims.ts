import { isObject } from '../../formats/json.ts';
import type { Report } from '../../verify/index.ts';
import { claimsAreVerified } from '../../verify/helpers.ts';
import { element } from '../element.ts';
import type { Wording } from '../wording.ts';
import { renderValue } from './values.ts';
import { section } from './elements.ts';

export function renderClaims(report: Report, words: Wording): HTMLElement | undefined {
  const { claims = {} } = report.badge;
  if (Object.keys(claims).length === 0) return undefined;
  const verified = claimsAreVerified(report);
  return section(
    'claims',
    words.text('verify.claims.title'),
    !verified && element('p', { class: 'report-unconfirmed' }, words.text('verify.claims.unverified')),
    ...(report.format === 'mdoc'
      ? Object.entries(claims).map(([name, values]) => renderNamespace(name, values, verified, words))
      : [renderValue(claims)]),
  );
}

function renderNamespace(name: string, values: unknown, verified: boolean, words: Wording): HTMLElement {
  const { portrait, ...others } = isObject(values) ? values : {};
  const isShown = isPicture(portrait);
  // Such as JPEG 2000, whose bytes would fill the page.
  const isUnshown = !isShown && typeof portrait === 'string' && portrait.startsWith('data:');
  const rest = isUnshown ? { ...others, portrait: words.text('verify.claims.unshownPortrait') } : values;
  return element(
    'div',
    { class: 'report-namespace' },
    element('h4', {}, element('bdi', {}, name)),
    isShown &&
      element(
        'figure',
        { class: 'report-portrait' },
        element('img', { src: portrait, alt: words.text('verify.claims.portrait') }),
        // A face persuades, and may be seen without the line above it.
        !verified &&
          element(
            'figcaption',
            { class: 'report-unconfirmed' },
            words.text('verify.claims.unverifiedPortrait'),
          ),
      ),
    renderValue(isShown ? others : rest),
  );
}

/** Never an address: loading one would tell its host that the document was presented. */
function isPicture(value: unknown): value is string {
  return typeof value === 'string' && /^data:image\/(jpeg|png);base64,/.test(value);
}
