/** The claim page: a code is looked up on this device, and then the shared form asks for its badge. */
import { findCode, type PublishedCode, type PublishedCodes } from '../../formats/claim-code.ts';
import { find } from '../element.ts';
import { clearOutcome, handleRequestForm, translate } from '../request/form.ts';

const form = find('claim-form', HTMLFormElement);
const codeField = find('claim-code', HTMLInputElement);
const status = find('claim-status', HTMLElement);
const found = find('claim-found', HTMLElement);
const cards = [...found.querySelectorAll<HTMLElement>('[data-badge]')];

let latestRun = 0;
let shown = { slug: '', badgeName: '' };

function say(key?: 'looking' | 'unknown' | 'expired' | 'unavailable'): void {
  status.textContent = key ? translate(`claim.${key}`) : '';
  codeField.setAttribute('aria-invalid', String(key === 'unknown' || key === 'expired'));
}

/** A badge must never stand beside a code that is not its own. */
function hideBadge(): number {
  found.hidden = true;
  say();
  clearOutcome();
  return ++latestRun;
}

async function lookUp(code: string): Promise<PublishedCode | 'unknown' | 'unavailable'> {
  try {
    // Codes are often made minutes before an event, so a cached list will not do.
    const response = await fetch(form.dataset.codes ?? '', { cache: 'no-cache' });
    if (!response.ok) return 'unavailable';
    return (await findCode(code, (await response.json()) as PublishedCodes)) ?? 'unknown';
  } catch {
    return 'unavailable';
  }
}

async function showBadge(): Promise<void> {
  const run = hideBadge();
  say('looking');
  const code = await lookUp(codeField.value);
  if (run !== latestRun) return;
  if (typeof code === 'string') say(code);
  else if (code.expires && Date.parse(code.expires) < Date.now()) say('expired');
  else showCard(code.badge);
}

function showCard(slug: string): void {
  for (const card of cards) card.hidden = card.dataset.badge !== slug;
  const heading = cards.find((card) => !card.hidden)?.querySelector('h2');
  // A badge newer than this copy of the page can still be claimed.
  shown = { slug, badgeName: heading?.textContent ?? slug };
  say();
  found.hidden = false;
  heading?.focus();
}

/** The code leaves the address at once, so that it is not shared or bookmarked with the page. */
function takeFragment(): void {
  const fragment = location.hash.slice(1);
  if (!fragment || document.getElementById(fragment)) return;
  history.replaceState(null, '', location.pathname + location.search);
  try {
    codeField.value = decodeURIComponent(fragment);
  } catch {
    codeField.value = fragment;
  }
  void showBadge();
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  void showBadge();
});
codeField.addEventListener('input', hideBadge);
addEventListener('hashchange', takeFragment);
handleRequestForm(() => ({ ...shown, asks: { type: 'claim', code: codeField.value.trim() } }));
takeFragment();
