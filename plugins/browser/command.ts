/** The `badgewright verify` command that checks what a browser may not. */
import { idOf, parseJson } from '../formats/json.ts';
import { addressIn, toInput } from '../verify/helpers.ts';
import type { VerifyOptions } from '../verify/index.ts';
import { webAddress } from '../verify/web-address.ts';

export type Conditions = Pick<VerifyOptions, 'trust' | 'challenge' | 'domain' | 'skip' | 'mdoc'>;

/** What the reader wants checked. */
export interface Subject {
  content: string | Uint8Array;
  /** Where bytes came from: a file's name or an address. */
  fileName?: string;
  url?: string;
  conditions?: Conditions;
}

export interface Command {
  line: string;
  /** The file to save the badge in first, where it has no address or usable name. */
  saveAs?: string;
}

/** `blocked` are the addresses that the browser could not read. */
export function commandFor(subject: Subject, blocked: string[], email?: string): Command {
  const named = addressOf(subject, blocked) ?? pathOf(subject);
  const target = named ?? (typeof subject.content === 'string' ? 'badge.txt' : 'badge');
  const { trust: trusted = [], challenge, domain, skip = [] } = subject.conditions ?? {};
  // The command takes certificates only as a file.
  const trust = [...new Set(trusted.map((entry) => (entry.startsWith('-----') ? 'trusted.pem' : entry)))];
  const flags = Object.entries({ email: [email], trust, challenge: [challenge], domain: [domain] }).flatMap(
    ([flag, values]) => values.flatMap((value) => (value ? `--${flag}=${value}` : [])),
  );
  const words = ['badgewright', 'verify', target, ...flags, ...skip.map((check) => `--no-${check}`)];
  return { line: words.map(quote).join(' '), saveAs: named ? undefined : target };
}

function addressOf({ content, url }: Subject, blocked: string[]): string | undefined {
  if (typeof content !== 'string') return webAddress(url);
  // A pasted assertion is judged by its hosted copy, so its address does as well as the text.
  const id = webAddress(idOf(parseJson(content)));
  return webAddress(addressIn(toInput(content))) ?? (id === blocked[0] ? id : undefined);
}

function pathOf({ fileName }: Subject): string | undefined {
  // A terminal acts on control characters even between quotes.
  if (!fileName || /\p{C}/u.test(fileName)) return undefined;
  return fileName.startsWith('-') ? `./${fileName}` : fileName;
}

/** For a POSIX shell. Quotes and backslashes go in double quotes, where fish too reads them as meant. */
function quote(word: string): string {
  if (/^[\w./:@=-]+$/.test(word)) return word;
  return `'${word.replace(/['\\]/g, (mark) => (mark === "'" ? `'"'"'` : `'"\\\\"'`))}'`;
}
