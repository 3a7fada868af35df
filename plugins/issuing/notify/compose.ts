import MailComposer from 'nodemailer/lib/mail-composer';
import type { Award } from '../../content/model/index.ts';
import type { Mailbox } from '../../content/values/index.ts';
import type { Notice } from './notices.ts';
import { oneLine, type Wording } from './wording.ts';

export interface Mail {
  from: string;
  to: string;
  bytes: Buffer;
}

export interface Stationery {
  sender: Mailbox;
  issuer: Mailbox;
  wording: Wording;
  bakedImage: (award: Award) => Promise<Uint8Array>;
}

const addressOf = ({ name, email }: Mailbox) => ({ name: oneLine(name), address: email });

interface Content {
  subject: string;
  /** `raw` is a whole MIME part, with its headers. */
  text: string | { raw: string };
  html?: string;
  attachments?: { filename: string; content: Buffer }[];
}

export const imageName = ({ badge }: Award): string => `${badge.slug}.png`;

export async function composeTo(
  content: Content,
  recipient: Mailbox,
  { sender, issuer }: Pick<Stationery, 'sender' | 'issuer'>,
  draft = false,
): Promise<Mail> {
  const message = new MailComposer({
    ...content,
    from: addressOf(sender),
    to: addressOf(recipient),
    replyTo: sender.email === issuer.email ? undefined : addressOf(issuer),
    // The first makes a mail program open the file ready to send; the second keeps out-of-office replies away.
    headers: draft ? { 'X-Unsent': '1' } : { 'Auto-Submitted': 'auto-generated' },
    newline: 'windows',
  }).compile();
  // The envelope has international domains in the ASCII form that every server takes.
  const { from, to } = message.getEnvelope();
  return { from: from || sender.email, to: to[0] ?? recipient.email, bytes: await message.build() };
}

export async function compose(notice: Notice, stationery: Stationery, { draft = false } = {}): Promise<Mail> {
  const { wording, bakedImage } = stationery;
  const imageOf = async (award: Award) => ({
    filename: imageName(award),
    contentType: 'image/png',
    content: Buffer.from(await bakedImage(award)),
  });
  const attachments = notice.kind === 'award' ? [await imageOf(notice.award)] : [];
  return composeTo({ ...wording(notice), attachments }, notice, stationery, draft);
}
