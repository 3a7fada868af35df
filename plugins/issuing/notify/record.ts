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
import { refusal, saveFile, type Workspace } from '../../storage/index.ts';
import { discardDrafts } from './drafts.ts';

const NAME = 'notified.log';
export const recordFile = ({ content }: Workspace): string => `${content}/${NAME}`;
const HEADER = '# The awards whose earners "badgewright notify" has told. Commit this file. Format 1.\n';

type Ending = 'sent' | 'refused' | 'deferred';

function readText(workspace: Workspace, file: string): string {
  if (!existsSync(join(workspace.root, file))) return '';
  const decoded = decodeText(readFileSync(join(workspace.root, file)));
  if ('text' in decoded) return decoded.text;
  const remedy = 'Restore the file from git, or save it again with the encoding UTF-8.';
  const message = 'This line is not UTF-8.';
  throw refusal({ file, line: decoded.badLine, code: 'bad-encoding', message, remedy });
}

const withLastLineEnded = (text: string): string => text.replace(/[^\n]$/, '$&\n');

/** Without a mark of its own, a merge would take two clones' lines for one. */
const newMark = (): string => randomBytes(4).toString('hex');

function prepare(workspace: Workspace): void {
  const attributesFile = `${workspace.content}/.gitattributes`;
  const attributes = withLastLineEnded(readText(workspace, attributesFile));
  if (!attributes.includes(NAME))
    saveFile(join(workspace.root, attributesFile), `${attributes}${NAME} merge=union\n`);
  // An editor may have changed the encoding, and a kill may have cut the last line short.
  const path = join(workspace.root, recordFile(workspace));
  const text = withLastLineEnded(readText(workspace, recordFile(workspace))) || HEADER;
  // Only then is it replaced, since another command may be appending.
  if (!existsSync(path) || readFileSync(path, 'utf8') !== text) saveFile(path, text);
}

function append(workspace: Workspace, lines: string): void {
  appendFileSync(join(workspace.root, recordFile(workspace)), `${lines}\n`, { flush: true });
}

/** For awards whose email address was corrected: whatever was sent, in any clone, went to the wrong one. */
export function markNotTold(workspace: Workspace, ids: string[]): void {
  if (ids.length === 0) return;
  discardDrafts(workspace.root, ids);
  prepare(workspace);
  append(workspace, ids.map((id) => `${id} corrected ${newMark()}`).join('\n'));
}

/** To write, hold the `notify` lock from before this is constructed. */
export class NotificationRecord {
  readonly #workspace: Workspace;
  readonly #lines = new Map<string, { event?: string; attempt?: string; corrections: string }[]>();
  #ready = false;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    for (const line of readText(workspace, recordFile(workspace)).toLowerCase().split('\n')) {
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
    if (!this.#ready) prepare(this.#workspace);
    this.#ready = true;
    append(this.#workspace, `${message} ${event} ${attempt} ${this.#correctionsOf(message)}`.trimEnd());
  }
}
