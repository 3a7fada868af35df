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

export async function compose(notice: Notice, stationery: Stationery, { draft = false } = {}): Promise<Mail> {
  const { sender, issuer, wording, bakedImage } = stationery;
  const imageOf = async (award: Award) => ({
    filename: `${award.badge.slug}.png`,
    contentType: 'image/png',
    content: Buffer.from(await bakedImage(award)),
  });
  const message = new MailComposer({
    ...wording(notice),
    from: addressOf(sender),
    to: addressOf(notice),
    replyTo: sender.email === issuer.email ? undefined : addressOf(issuer),
    // The first makes a mail program open the file ready to send; the second keeps out-of-office replies away.
    headers: draft ? { 'X-Unsent': '1' } : { 'Auto-Submitted': 'auto-generated' },
    attachments: notice.kind === 'award' ? [await imageOf(notice.award)] : [],
    newline: 'windows',
  }).compile();
  // The envelope has international domains in the ASCII form that every server takes.
  const { from, to } = message.getEnvelope();
  return { from: from || sender.email, to: to[0] ?? notice.email, bytes: await message.build() };
}
