/** The verifier page's form. */
import { parseJson } from '../../formats/json.ts';
import { defaultLimits, withSiteIacas } from '../../verify/helpers.ts';
import { verify } from '../../verify/index.ts';
import { mountCamera } from '../camera/index.ts';
import type { Subject } from '../command.ts';
import { conditionFields, faultInConditions, fetchCertificates, readConditions } from '../conditions.ts';
import { find, pageLanguage } from '../element.ts';
import { browserMedia } from '../media/index.ts';
import { serviceAt } from '../report/service.ts';
import { ReportView, type Verify } from '../report/view.ts';
import type { Answer } from '../wallet.ts';
import { createWording } from '../wording.ts';

const form = find('verify-form', HTMLFormElement);
const fileField = find('verify-file', HTMLInputElement);
const dropZone = find('verify-drop', HTMLElement);
const fileName = find('verify-file-name', HTMLElement);
const textField = find('verify-text', HTMLTextAreaElement);
const progress = find('verify-progress', HTMLElement);
const walletSection = find('verify-wallet', HTMLDetailsElement);

const { strings = '{}', timeZone, iacas = '', service } = form.dataset;
const words = createWording(parseJson(strings), pageLanguage(), {
  url: new URL('..', import.meta.url).href,
  timeZone,
});
const view = new ReportView(
  find('verify-result', HTMLElement),
  words,
  checkInput,
  service ? serviceAt(service, words) : undefined,
);

let file: File | undefined;
let latestRun = new AbortController();

/** A file and a text replace each other, so it is always plain which one is being checked. */
function setFile(chosen: File | undefined): void {
  file = chosen;
  fileName.textContent = chosen?.name ?? '';
}

function checkInput(input: File | string): void {
  setFile(typeof input === 'string' ? undefined : input);
  textField.value = typeof input === 'string' ? input : '';
  void check();
}

/** One byte past the limit is enough for the verifier to refuse a huge file. */
async function readFile(chosen: File): Promise<Uint8Array> {
  return new Uint8Array(await chosen.slice(0, defaultLimits.maxBytes + 1).arrayBuffer());
}

/** A verdict must never stand beside input that it is not about. The signal aborts when that input changes. */
function clearResult(): AbortSignal {
  view.clear();
  progress.textContent = '';
  latestRun.abort();
  latestRun = new AbortController();
  return latestRun.signal;
}

function conditionsAreSound(): boolean {
  const fault = faultInConditions(words);
  progress.textContent = fault ?? '';
  return fault === undefined;
}

async function show(subject: Subject, run: AbortSignal): Promise<void> {
  let notice = '';
  const loadIacas = async () => {
    const certificates = await fetchCertificates(iacas, defaultLimits.timeoutMs);
    if (!certificates) notice = words.text('verify.form.iacasUnavailable');
    return certificates ?? [];
  };
  const verifyHere: Verify = (input, options) =>
    withSiteIacas(
      (trust) => verify(input, { ...options, trust, media: browserMedia }),
      options.trust,
      loadIacas,
    );

  progress.textContent = words.text('verify.form.checking');
  await view.check(verifyHere, subject);
  if (!run.aborted) progress.textContent = notice;
}

async function check(): Promise<void> {
  const run = clearResult();
  const input = file ? await readFile(file).catch(() => undefined) : textField.value.trim();
  if (run.aborted) return;
  if (!input) {
    progress.textContent = words.text(file ? 'verify.form.unreadable' : 'verify.form.nothingGiven');
    textField.focus();
  } else if (conditionsAreSound()) {
    await show({ content: input, fileName: file?.name, conditions: readConditions() }, run);
  }
}

/** The answer goes into no field, so the page holds it only for as long as its report stands. */
function checkAnswer({ deviceResponse, mdoc }: Answer): Promise<void> {
  setFile(undefined);
  textField.value = '';
  const conditions = { trust: readConditions().trust, mdoc };
  return show({ content: deviceResponse, conditions }, clearResult());
}

async function openWallet(): Promise<void> {
  const begin = () => {
    const run = clearResult();
    return conditionsAreSound() ? run : undefined;
  };
  try {
    const { mountWallet } = await import('../wallet.ts');
    mountWallet(walletSection, { begin, check: checkAnswer }, words);
  } catch {
    progress.textContent = words.text('wallet.notLoaded');
  }
}

function receiveFile(event: Event, transfer: DataTransfer | null): void {
  dropZone.classList.remove('dragging');
  const given = transfer?.files[0];
  if (!given) return;
  event.preventDefault();
  checkInput(given);
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  void check();
});
fileField.addEventListener('change', () => {
  const chosen = fileField.files?.[0];
  if (chosen) checkInput(chosen);
  // Choosing the same file again must count as a change.
  fileField.value = '';
});
textField.addEventListener('input', () => {
  setFile(undefined);
  clearResult();
});
conditionFields.addEventListener('input', clearResult);
textField.addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  form.requestSubmit();
});
// A file may be dropped or pasted anywhere on the page.
document.addEventListener('dragover', (event) => {
  if (!event.dataTransfer?.types.includes('Files')) return;
  // Without this the browser would leave the page to open the file.
  event.preventDefault();
  dropZone.classList.add('dragging');
});
document.addEventListener('dragleave', () => dropZone.classList.remove('dragging'));
document.addEventListener('drop', (event) => receiveFile(event, event.dataTransfer));
document.addEventListener('paste', (event) => {
  // Text copied from an office program comes with a picture of itself.
  if (!event.clipboardData?.types.includes('text/plain')) receiveFile(event, event.clipboardData);
});
mountCamera(find('camera', HTMLButtonElement), checkInput, words);
walletSection.hidden = !('DigitalCredential' in window);
walletSection.addEventListener('toggle', () => void openWallet(), { once: true });

const linked = new URLSearchParams(location.search).get('url');
if (linked) checkInput(linked);
