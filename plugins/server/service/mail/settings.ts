/** Whether the service has a mail server, and what the start says of it. */
import { OUTBOX, readSender, readSmtpSettings, type SmtpSettings } from '../../../issuing/notify/index.ts';
import { UsageError } from '../../../storage/index.ts';
import type { Ground } from '../ground.ts';

/** The messages a minute at which 200 people get their links within ten minutes. */
const RATE_FOR_A_ROOM = 20;

/** Undefined where mail is written to files. It throws where the settings cannot be meant. */
export function mailServerOf({ home: { env }, url, log }: Ground): SmtpSettings | undefined {
  readSender(env, { email: '' });
  if (env.SMTP_URL || env.SMTP_HOST) {
    const settings = readSmtpSettings(env);
    const { host, port, rate } = settings;
    log.note(`Mail goes through ${host}:${port}${rate < Infinity ? `, at most ${rate} a minute` : ''}.`);
    if (rate < RATE_FOR_A_ROOM)
      log.note(`Warning: with SMTP_RATE below ${RATE_FOR_A_ROOM}, not all in a room of 200 can get a link.`);
    return settings;
  }
  const stray = Object.keys(env).find((name) => /^SMTP_(?!FROM$|RATE$)/.test(name) && env[name]);
  if (stray) throw new UsageError(`${stray} is set, but no mail server is. Set SMTP_URL or SMTP_HOST too.`);
  log.note(`No mail server is set, so mail is written to ${OUTBOX}/.`);
  if (new URL(url).hostname !== '127.0.0.1')
    log.note('Warning: nobody will get a link to sign in or claim with. Set SMTP_URL to send mail.');
  return undefined;
}
