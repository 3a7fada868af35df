/** The mail about requests. */
import { setTimeout } from 'node:timers/promises';
import { t, wordsIn } from '../../web/index.ts';
import { composeLetter, type Letter } from '../mail/letter.ts';
import type { Service } from '../service.ts';
import type { Request } from './requests.ts';

/** However many ask, admins hear of it once in this time. */
const QUIET_MS = 10 * 60_000;

/** It names nobody, since an erasure could not reach an admin's mailbox. The request stands even if this fails. */
export function adminAlert({ url, home, standing, outbox, log }: Service): () => Promise<void> {
  let last = -Infinity;
  return async () => {
    if (home.now().getTime() - last < QUIET_MS) return;
    last = home.now().getTime();
    try {
      const { settings, catalog } = await standing();
      const letter = {
        subject: t('requests.mail.subject', { issuer: catalog.site.issuer.name }),
        paragraphs: [t('requests.mail.text')],
        link: { text: t('requests.mail.button'), url: `${url}studio/requests` },
        language: 'en',
      };
      for (const to of settings.admins) await outbox.post({ ...letter, to });
    } catch (error) {
      last = -Infinity;
      log.fault('the mail to admins about a request', error);
    }
  };
}

const LONGEST_PAUSE_MS = 4 * 3_600_000;

/**
 * For the letter after an erasure, which must never reach the disk. It waits in memory, for some hours at most.
 * Without a mail server there is no such letter.
 */
async function sendUnkept(
  { home, outbox, standing, log, stopping }: Service,
  letter: Letter,
): Promise<boolean> {
  const { server } = outbox;
  if (!server) return false;
  const mail = await composeLetter(letter, (await standing()).catalog.site, home.env);
  void (async () => {
    for (let pause = 1000; pause < LONGEST_PAUSE_MS; pause *= 2) {
      const { status } = await server.send(mail, () => true);
      if (status !== 'down' && status !== 'deferred') return;
      await setTimeout(pause, undefined, { signal: stopping });
    }
    log.note('The letter about an erasure could not be sent, and was dropped.');
  })().catch((error: unknown) => stopping.aborted || log.fault('the letter about an erasure', error));
  return true;
}

export interface Decision {
  isConfirmed: boolean;
  reply?: string;
}

/** False where the earner could not be told. A move is told to both email addresses. */
export async function tellOutcome(
  service: Service,
  request: Request,
  { isConfirmed, reply }: Decision,
): Promise<boolean> {
  const { kind, email, text, language } = request;
  const words = wordsIn(language);
  const values = { issuer: (await service.standing()).catalog.site.issuer.name, text };
  const isErased = isConfirmed && kind === 'erasure';
  const letter: Omit<Letter, 'to'> = {
    language,
    subject: words.t('me.outcome.subject', values),
    paragraphs: [
      words.t(`me.outcome.${isConfirmed ? kind : 'declined'}`, {
        ...values,
        request: words.t(`me.kinds.${kind}`),
      }),
      ...(reply ? [words.t('me.outcome.reply', values), reply] : []),
      ...(isErased ? [words.t('me.ask.erasure.history')] : []),
    ],
    link: isErased ? undefined : { text: words.t('service.mine'), url: `${service.url}me` },
  };
  try {
    if (isErased) return await sendUnkept(service, { ...letter, to: email });
    for (const to of isConfirmed && kind === 'email' ? [text, email] : [email])
      await service.outbox.post({ ...letter, to });
    return true;
  } catch (error) {
    service.log.fault('the mail about a decided request', error);
    return false;
  }
}
