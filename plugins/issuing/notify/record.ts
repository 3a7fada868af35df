/**
 * Which messages have gone out: one line an event, and never an address.
 *
 *   <message> sending|sent|refused|deferred <attempt> [<corrections>]
 *   <id> corrected <mark>
 *
 * A message is an award's id, or `<id>/<occasion>`. A line counts only if its writer knew of every correction to
 * that id's address. Order means nothing, so git can merge two copies by keeping the lines of both.
 */
import { hash, randomBytes } from 'node:crypto';
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../../content/values/index.ts';
import { ContentError, saveFile } from '../../storage/index.ts';
import { discardDrafts } from './drafts.ts';

const NAME = 'notified.log';
export const RECORD_FILE = `content/${NAME}`;
const HEADER = '# The awards whose earners "badgewright notify" has told. Commit this file. Format 1.\n';

type Ending = 'sent' | 'refused' | 'deferred';

function readText(root: string, file: string): string {
  if (!existsSync(join(root, file))) return '';
  const decoded = decodeText(readFileSync(join(root, file)));
  if ('text' in decoded) return decoded.text;
  const remedy = 'Restore the file from git, or save it again with the encoding UTF-8.';
  throw new ContentError([
    { file, line: decoded.badLine, code: 'bad-encoding', message: 'This line is not UTF-8.', remedy },
  ]);
}

const withLastLineEnded = (text: string): string => text.replace(/[^\n]$/, '$&\n');

/** Without a mark of its own, a merge would take two clones' lines for one. */
const newMark = (): string => randomBytes(4).toString('hex');

function prepare(root: string): void {
  const attributes = readText(root, 'content/.gitattributes');
  if (!attributes.includes(NAME))
    saveFile(join(root, 'content/.gitattributes'), `${withLastLineEnded(attributes)}${NAME} merge=union\n`);
  // An editor may have changed the encoding, and a kill may have cut the last line short.
  const [path, text] = [join(root, RECORD_FILE), withLastLineEnded(readText(root, RECORD_FILE)) || HEADER];
  // Only then is it replaced, since another command may be appending.
  if (!existsSync(path) || readFileSync(path, 'utf8') !== text) saveFile(path, text);
}

function append(root: string, lines: string[]): void {
  appendFileSync(join(root, RECORD_FILE), lines.map((line) => `${line}\n`).join(''), { flush: true });
}

/** For awards whose email address was corrected: whatever was sent, in any clone, went to the wrong one. */
export function markNotTold(root: string, ids: string[]): void {
  if (ids.length === 0) return;
  discardDrafts(root, ids);
  prepare(root);
  append(
    root,
    ids.map((id) => `${id} corrected ${newMark()}`),
  );
}

interface Line {
  event?: string;
  attempt?: string;
  corrections: string;
}

/** To write, hold the `notify` lock from before this is constructed. */
export class NotificationRecord {
  readonly #root: string;
  readonly #lines = new Map<string, Line[]>();
  #ready = false;

  constructor(root: string) {
    this.#root = root;
    for (const line of readText(root, RECORD_FILE).toLowerCase().split('\n')) {
      const [message = '', event, attempt, last = ''] = line.trim().split(/\s+/);
      const corrections = /^after:\w+$/.test(last) ? last : '';
      this.#lines.set(message, [...(this.#lines.get(message) ?? []), { event, attempt, corrections }]);
    }
  }

  /** As the file stood when it was read. `doubtful` is an attempt whose end nobody saw. */
  stateOf(message: string): 'sent' | 'doubtful' | 'unsent' {
    const corrections = this.#correctionsOf(message);
    const all = (this.#lines.get(message) ?? []).filter(({ event }) => event !== 'corrected');
    const lines = all.filter((line) => line.corrections === corrections);
    if (lines.some(({ event }) => event === 'sent')) return 'sent';
    const ended = lines
      .filter(({ event }) => event === 'refused' || event === 'deferred')
      .map(({ attempt }) => attempt);
    // A damaged line counts as an attempt: to doubt is safer than to send again.
    return lines.some(({ attempt }) => !ended.includes(attempt)) ? 'doubtful' : 'unsent';
  }

  /** Notes an attempt on disk, and returns the function that notes its end. */
  begin(message: string): (ending: Ending) => void {
    const attempt = newMark();
    this.#note(message, 'sending', attempt);
    return (ending) => this.#note(message, ending, attempt);
  }

  markSent(message: string): void {
    this.#note(message, 'sent', 'by-hand');
  }

  /** Stands for the set of corrections, and says nothing of any address. Empty where there were none. */
  #correctionsOf(message: string): string {
    const [id = ''] = message.split('/');
    const marks = this.#lines
      .get(id)
      ?.flatMap(({ event, attempt }) => (event === 'corrected' ? [attempt] : []));
    return marks?.length ? `after:${hash('sha256', [...new Set(marks)].sort().join()).slice(0, 8)}` : '';
  }

  #note(message: string, event: string, attempt: string): void {
    if (!this.#ready) prepare(this.#root);
    this.#ready = true;
    append(this.#root, [`${message} ${event} ${attempt} ${this.#correctionsOf(message)}`.trimEnd()]);
  }
}
