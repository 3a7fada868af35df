/** The one place that reads email addresses. */
import { normaliseEmail } from '../../formats/identity.ts';

export interface Mailbox {
  /** Normalised. */
  email: string;
  name?: string;
}

const MAX_LENGTH = 254;

const atom = String.raw`[\p{L}\p{M}\p{N}!#$%&'*+/=?^_\x60{|}~-]+`;
const label = String.raw`[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}-]*[\p{L}\p{M}\p{N}])?`;
const address = new RegExp(String.raw`^${atom}(?:\.${atom})*@(?:${label}\.)+(?=\p{L}.)${label}$`, 'u');

// Most addresses are typed as they are hashed, and need none of the steps below.
const plainAddress = /^[a-z\d_+-]+(?:\.[a-z\d_+-]+)*@(?:[a-z\d]+\.)+[a-z]{2,}$/;

// Copying from a mail program brings invisible direction marks along.
const invisibleEdges = /^[\s\p{Cf}]+|(?<![\s\p{Cf}])[\s\p{Cf}]+$/gu;

/** Reads `ada@example.org` or `Ada Example <ada@example.org>`. */
export function parseMailbox(text: string): Mailbox | undefined {
  if (text.length <= MAX_LENGTH && plainAddress.test(text)) return { email: text };
  const [, label = '', typed = text] = /^([^<>]*)<([^<>]*)>\s*$/.exec(text) ?? [];
  // An accent is hashed in its composed form, which is how the earner will type it.
  const email = normaliseEmail(
    typed
      .normalize()
      .replace(invisibleEdges, '')
      .replace(/^mailto:/i, ''),
  );
  if (email.length > MAX_LENGTH || !address.test(email)) return undefined;
  const name = label.trim().replace(/^(["'])(.*)\1$/, '$2');
  if (!name.includes('@')) return name ? { email, name } : { email };
  // Mail programs repeat the address where they know no name; any other address means two people.
  return normaliseEmail(name) === email ? { email } : undefined;
}

/** Every address that the text could be showing: `log-ada@example.org.pdf` holds `ada@example.org`. */
export function* addressesIn(text: string): Generator<string> {
  const lower = text.normalize().toLowerCase();
  const breaks = (part: string): number[] =>
    [...part.matchAll(/[^\p{L}\p{M}\p{N}]/gu)].map(({ index }) => index);
  for (const { index } of lower.matchAll(/@/g)) {
    const local = /[^\s@]*$/.exec(lower.slice(Math.max(0, index - 64), index))?.[0] ?? '';
    const domain = /^[\p{L}\p{M}\p{N}.-]*/u.exec(lower.slice(index + 1, index + MAX_LENGTH))?.[0] ?? '';
    for (const start of [-1, ...breaks(local)]) {
      for (const end of [...breaks(domain), domain.length]) {
        const candidate = `${local.slice(start + 1)}@${domain.slice(0, end)}`;
        if (address.test(candidate)) yield candidate;
      }
    }
  }
}
