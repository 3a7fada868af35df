/** The part that both forms share (request.njk): who is asking, and the ways to hand a request over. */
import { parseJson } from '../../formats/json.ts';
import {
  isRequestEmail,
  requestToFile,
  type ApplicationRequest,
  type ClaimRequest,
  type Request,
} from '../../formats/request/fields.ts';
import { requestToMailText } from '../../formats/request/mail-text.ts';
import { element, find, pageLanguage, type Child } from '../element.ts';
import { createStrings } from '../strings.ts';
import { postToEndpoint, postToService } from './post.ts';

export interface Draft {
  /** The badge's name, for the subject of an email. */
  badgeName: string;
  slug: string;
  asks: Pick<ClaimRequest, 'type' | 'code'> | Pick<ApplicationRequest, 'type' | 'badge' | 'evidence'>;
}

/** Windows hands a mail program little more than 2,000 characters and drops the rest. */
const longestMailto = 2000;

const form = find('request-form', HTMLFormElement);
const emailField = find('request-email', HTMLInputElement);
const outcome = find('request-outcome', HTMLElement);
const postButton = form.querySelector<HTMLButtonElement>('#request-post');
const { issuer = '', endpoint = '', service = '', strings = '{}' } = form.dataset;

export const translate = createStrings(parseJson(strings), pageLanguage());

let sending = false;
/** The request that was last taken, as text, and what was said then. */
let taken: { text: string; words: string } | undefined;

/** Until then, a second click mails no second link. */
const linkAgainMs = 30_000;

/** `draft` is called once every field is valid. */
export function handleRequestForm(draft: () => Draft): void {
  const checkEmail = () => {
    emailField.setCustomValidity(isRequestEmail(emailField.value) ? '' : translate('request.badEmail'));
  };
  emailField.addEventListener('input', checkEmail);
  form.addEventListener('input', clearOutcome);
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    checkEmail();
    if (sending || !form.reportValidity()) return;
    const { badgeName, slug, asks } = draft();
    const name = find('request-name', HTMLInputElement).value.trim();
    const listed = find('request-listed', HTMLInputElement).checked;
    const request = { ...asks, email: emailField.value, ...(name && { name }), listed };
    const subject = translate(`${request.type}.subject`, { badge: badgeName });
    const fileName = `${request.type}-${slug}.json`;
    if (event.submitter?.id === 'request-service') void send(request, byService);
    else if (event.submitter === postButton) void send(request, byEndpoint);
    else if (event.submitter?.id === 'request-file') save(request, fileName, subject, 'request.saved');
    else if (!openMail(request, subject)) save(request, fileName, subject, 'request.savedInstead');
  });
}

/** An outcome must never stand beside a request that it is not about. */
export function clearOutcome(): void {
  if (!sending) outcome.replaceChildren();
}

function showOutcome(tone: 'good' | 'bad' | 'plain', ...children: Child[]): void {
  outcome.dataset.tone = tone;
  outcome.replaceChildren(element('div', {}, ...children));
  outcome.focus();
}

interface Reply {
  isTaken: boolean;
  words: string;
  link?: HTMLElement;
}

async function send(request: Request, way: (request: Request) => Promise<Reply>): Promise<void> {
  const text = requestToFile(request);
  sending = true;
  showOutcome('plain', translate('request.sending'));
  const reply: Reply = text === taken?.text ? { isTaken: true, words: taken.words } : await way(request);
  sending = false;
  if (reply.isTaken) taken = { text, words: reply.words };
  showOutcome(reply.isTaken ? 'good' : 'bad', reply.words, ...(reply.link ? [' ', reply.link] : []));
}

/** The endpoint may be the service, on a page that has no words for its answers. */
async function byEndpoint(request: Request): Promise<Reply> {
  const { result, answer } = await postToEndpoint(endpoint, request);
  postButton?.replaceChildren(translate(result === 'unconfirmed' ? 'request.postAgain' : 'request.post'));
  if (answer?.code === 'check-email') setTimeout(() => (taken = undefined), linkAgainMs);
  return { isTaken: result === 'sent', words: answer?.detail ?? translate(`request.${result}`) };
}

async function byService(request: Request): Promise<Reply> {
  const { code = 'down' } = (await postToService(service, request)) ?? {};
  if (code === 'check-email') setTimeout(() => (taken = undefined), linkAgainMs);
  if (['down', 'too-large', 'too-many'].includes(code)) find('request-otherwise', HTMLElement).hidden = false;
  const mine = element('a', { href: `${service}me` }, translate('service.mine'));
  return {
    isTaken: code === 'check-email',
    words: translate(`service.answers.${code}`, { email: request.email }),
    link: code === 'used-code' ? mine : undefined,
  };
}

function mailLink(subject: string, body = ''): HTMLAnchorElement {
  // A lone surrogate, left by a cut emoji, would make encodeURIComponent throw.
  const encode = (text: string) => encodeURIComponent(text.replace(/\p{Cs}/gu, '').replaceAll('\n', '\r\n'));
  const href = `mailto:${encode(issuer).replace('%40', '@')}?subject=${encode(subject)}&body=${encode(body)}`;
  return element('a', { href, dir: 'ltr' }, issuer);
}

/** False where the request does not fit in a `mailto:` link. */
function openMail(request: Request, subject: string): boolean {
  if (request.type === 'application' && request.evidence.some(({ image }) => image)) return false;
  const text = requestToMailText(request);
  const link = mailLink(subject, `${translate('request.mailIntro')}\n\n${text}`);
  if (link.href.length > longestMailto) return false;
  const label = translate('request.mailText');
  const copy = element('textarea', { readonly: '', rows: '7', dir: 'ltr', 'aria-label': label }, text);
  copy.addEventListener('focus', () => copy.select());
  showOutcome('plain', element('p', {}, translate('request.mailOpened'), ' ', link), copy);
  link.click();
  return true;
}

function save(request: Request, fileName: string, subject: string, message: string): void {
  const href = URL.createObjectURL(new Blob([requestToFile(request)], { type: 'application/json' }));
  element('a', { href, download: fileName }).click();
  showOutcome('plain', translate(message, { file: fileName }), ' ', mailLink(subject));
}
