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
export const newMark = (): string => randomBytes(4).toString('hex');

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

/** Adds those of these lines, from `lineFor`, that the record lacks. */
export function addToRecord(workspace: Workspace, lines: string[]): void {
  const present = new Set(readText(workspace, recordFile(workspace)).split(/\r?\n/));
  const missing = lines.filter((line) => !present.has(line));
  if (missing.length === 0) return;
  prepare(workspace);
  append(workspace, missing.join('\n'));
}

function parseLine(line: string) {
  const [message = '', event, attempt, last = ''] = line.toLowerCase().trim().split(/\s+/);
  return { message, event, attempt, corrections: /^after:\w+$/.test(last) ? last : '' };
}

/** To write, hold the `notify` lock from before this is constructed. */
export class NotificationRecord {
  readonly #workspace: Workspace;
  readonly #lines = new Map<string, ReturnType<typeof parseLine>[]>();
  #ready = false;

  constructor(workspace: Workspace) {
    this.#workspace = workspace;
    for (const line of readText(workspace, recordFile(workspace)).split('\n').map(parseLine))
      this.#lines.set(line.message, [...(this.#lines.get(line.message) ?? []), line]);
  }

  /** As the file stood when it was read, with any lines that are yet to be added. `doubtful` is an attempt whose end nobody saw. */
  stateOf(message: string, coming: string[] = []): 'sent' | 'doubtful' | 'unsent' {
    const corrections = this.#correctionsOf(message);
    const all = [...(this.#lines.get(message) ?? []), ...coming.map(parseLine)].filter(
      (line) => line.message === message && line.event !== 'corrected',
    );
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

  lineFor(message: string, event: Ending | 'sending', attempt: string): string {
    return `${message} ${event} ${attempt} ${this.#correctionsOf(message)}`.trimEnd();
  }

  /** Stands for the set of corrections, and says nothing of any address. Empty where there were none. */
  #correctionsOf(message: string): string {
    const [id = ''] = message.split('/');
    const marks = this.#lines
      .get(id)
      ?.flatMap(({ event, attempt }) => (event === 'corrected' ? [attempt] : []));
    return marks?.length ? `after:${hash('sha256', [...new Set(marks)].sort().join()).slice(0, 8)}` : '';
  }

  #note(message: string, event: Ending | 'sending', attempt: string): void {
    if (!this.#ready) prepare(this.#workspace);
    this.#ready = true;
    append(this.#workspace, this.lineFor(message, event, attempt));
  }
}
