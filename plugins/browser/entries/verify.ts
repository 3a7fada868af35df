/** The verifier page's form. */
import { parseJson } from '../../formats/json.ts';
import { verify } from '../../verify/index.ts';
import { defaultLimits } from '../../verify/limits.ts';
import { conditionFields, faultInConditions, readConditions } from '../conditions.ts';
import { find } from '../element.ts';
import { onFileGiven } from '../file-drop.ts';
import { ReportView } from '../report-view.ts';
import { createWording } from '../wording.ts';

const form = find('verify-form', HTMLFormElement);
const fileField = find('verify-file', HTMLInputElement);
const fileName = find('verify-file-name', HTMLElement);
const textField = find('verify-text', HTMLTextAreaElement);
const progress = find('verify-progress', HTMLElement);

const { strings = '{}', timeZone } = form.dataset;
const words = createWording(parseJson(strings), document.documentElement.lang, timeZone);
const view = new ReportView(find('verify-result', HTMLElement), words, checkAddress);

let file: File | undefined;
let latestRun = 0;

/** A file and a text replace each other, so it is always plain which one is being checked. */
function setFile(chosen: File | undefined): void {
  file = chosen;
  fileName.textContent = chosen?.name ?? '';
  if (chosen) textField.value = '';
}

function checkFile(chosen: File): void {
  setFile(chosen);
  void check();
}

function checkAddress(url: string): void {
  setFile(undefined);
  textField.value = url;
  void check();
}

/** One byte past the limit is enough for the verifier to refuse a huge file. */
function readFile(chosen: File): Promise<Uint8Array | undefined> {
  return chosen
    .slice(0, defaultLimits.maxBytes + 1)
    .arrayBuffer()
    .then((buffer) => new Uint8Array(buffer))
    .catch(() => undefined);
}

/** A verdict must never stand beside input that it is not about. */
function withdrawResult(): number {
  view.clear();
  progress.textContent = '';
  return ++latestRun;
}

async function check(): Promise<void> {
  const run = withdrawResult();
  const input = file ? await readFile(file) : textField.value.trim();
  if (run !== latestRun) return;
  if (!input) {
    progress.textContent = words.text(file ? 'verify.form.unreadable' : 'verify.form.nothingGiven');
    textField.focus();
    return;
  }
  const fault = faultInConditions(words);
  progress.textContent = fault ?? words.text('verify.form.checking');
  if (fault) return;
  await view.check(verify, { content: input, fileName: file?.name, conditions: readConditions() });
  if (run === latestRun) progress.textContent = '';
}

form.addEventListener('submit', (event) => {
  event.preventDefault();
  void check();
});
fileField.addEventListener('change', () => {
  const chosen = fileField.files?.[0];
  if (chosen) checkFile(chosen);
  // Choosing the same file again must count as a change.
  fileField.value = '';
});
textField.addEventListener('input', () => {
  setFile(undefined);
  withdrawResult();
});
conditionFields.addEventListener('input', withdrawResult);
textField.addEventListener('keydown', (event) => {
  if (event.key !== 'Enter' || event.shiftKey || event.isComposing) return;
  event.preventDefault();
  form.requestSubmit();
});
onFileGiven(find('verify-drop', HTMLElement), checkFile);

const linked = new URLSearchParams(location.search).get('url');
if (linked) checkAddress(linked);
