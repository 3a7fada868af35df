/**
 * Which awards' earners have been told: one line an event, `<award id> <event> <attempt>`, and never an address.
 * What the lines mean does not depend on their order, so git can merge two copies by keeping the lines of both.
 */
import { randomBytes } from 'node:crypto';
import { appendFileSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ContentError } from '../../content/problems.ts';
import { saveFile } from '../../content/save.ts';
import { decodeText } from '../../content/text.ts';

const NAME = 'notified.log';
export const RECORD_FILE = `content/${NAME}`;
const HEADER = '# The awards whose earners "badgewright notify" has told. Commit this file. Format 1.\n';

type Ending = 'sent' | 'refused';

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

/** To write, hold the `notify` lock from before this is constructed. */
export class NotificationRecord {
  readonly #root: string;
  readonly #sent = new Set<string>();
  readonly #attempts = new Map<string, string[]>();
  readonly #refusals = new Set<string>();
  #ready = false;

  constructor(root: string) {
    this.#root = root;
    for (const line of readText(root, RECORD_FILE).toLowerCase().split('\n')) {
      const [id = '', event, attempt = ''] = line.trim().split(/\s+/);
      if (event === 'sent') this.#sent.add(id);
      else if (event === 'refused') this.#refusals.add(`${id} ${attempt}`);
      // A damaged line counts as an attempt: to doubt is safer than to send again.
      else this.#attempts.set(id, [...(this.#attempts.get(id) ?? []), attempt]);
    }
  }

  /** As the file stood when it was read. `doubtful` is an attempt whose end nobody saw. */
  stateOf(id: string): 'sent' | 'doubtful' | 'unsent' {
    if (this.#sent.has(id)) return 'sent';
    const open = this.#attempts.get(id)?.some((attempt) => !this.#refusals.has(`${id} ${attempt}`));
    return open ? 'doubtful' : 'unsent';
  }

  /** Notes an attempt on disk, and returns the function that notes its end. */
  begin(id: string): (ending: Ending) => void {
    // Without a mark of its own, a merge would take two clones' attempts for one.
    const attempt = randomBytes(4).toString('hex');
    this.#append(`${id} sending ${attempt}`);
    return (ending) => this.#append(`${id} ${ending} ${attempt}`);
  }

  markSent(id: string): void {
    this.#append(`${id} sent by-hand`);
  }

  #append(line: string): void {
    if (!this.#ready) this.#prepare();
    appendFileSync(join(this.#root, RECORD_FILE), `${line}\n`, { flush: true });
  }

  #prepare(): void {
    const attributes = readText(this.#root, 'content/.gitattributes');
    if (!attributes.includes(NAME)) {
      saveFile(
        join(this.#root, 'content/.gitattributes'),
        `${withLastLineEnded(attributes)}${NAME} merge=union\n`,
      );
    }
    // An editor may have changed the encoding, and a kill may have cut the last line short.
    saveFile(join(this.#root, RECORD_FILE), withLastLineEnded(readText(this.#root, RECORD_FILE)) || HEADER);
    this.#ready = true;
  }
}
