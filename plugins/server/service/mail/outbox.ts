/** The service's own mail. */
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { saveFile, stateFolder } from '../../../storage/index.ts';
import type { Service } from '../service.ts';

export interface Letter {
  to: string;
  subject: string;
  /** Plain text. */
  paragraphs: string[];
  link?: { text: string; url: string };
  language?: string;
  /** It is dropped if it could not be sent by then. */
  expires?: Date;
}

export interface Outbox {
  /** Resolves once the letter is kept for sending. It refuses with 503 where it could not be sent in time. */
  post: (letter: Letter) => Promise<void>;
}

export function openOutbox({ home }: Omit<Service, 'outbox' | 'links'>): Outbox {
  return {
    post({ to, subject, paragraphs, link }) {
      const text = `To: ${to}\nSubject: ${subject}\nContent-Type: text/plain; charset=utf-8\n\n${[...paragraphs, link?.url].join('\n\n')}\n`;
      saveFile(join(stateFolder(home.root, 'outbox'), `${Date.now()}-${randomUUID()}.eml`), text, 0o600);
      return Promise.resolve();
    },
  };
}
