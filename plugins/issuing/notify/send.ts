import type { Award } from '../../content/catalog.ts';
import { compose, type Stationery } from './compose.ts';
import { outcome, type Notice, type Outcome } from './notices.ts';
import type { NotificationRecord } from './record.ts';
import type { SmtpSettings } from './smtp-settings.ts';
import { Smtp, SmtpUnavailable } from './smtp.ts';

export interface SmtpWay {
  settings: SmtpSettings;
  /** Resolves to nothing where the award's address answers with this very award. */
  whyNotPublished: (award: Award) => Promise<string | undefined>;
}

interface Sending extends SmtpWay {
  stationery: Stationery;
  record: NotificationRecord;
  /** Check that each award is published, and stop there. */
  dryRun: boolean;
}

/** Sends one notice at a time, so that a kill leaves at most one in doubt. */
export class Sender {
  readonly #sending: Sending;
  readonly #smtp: Smtp;
  /** A server that has refused the password is not given it again for every earner. */
  #unavailable: string | undefined;

  constructor(sending: Sending) {
    this.#sending = sending;
    this.#smtp = new Smtp(sending.settings);
  }

  async deliver(notice: Notice): Promise<Outcome> {
    const { stationery, record, whyNotPublished, dryRun } = this.#sending;
    if (this.#unavailable) return outcome(notice, 'not-tried', { reason: this.#unavailable });
    const reason = await whyNotPublished(notice.award);
    if (reason) return outcome(notice, 'not-published', { reason });
    if (dryRun) return outcome(notice, 'sent');

    const mail = await compose(notice, stationery);
    try {
      const send = await this.#smtp.ready();
      const end = record.begin(notice.award.id);
      const { status, ...more } = await send(mail);
      if (status !== 'doubtful') end(status);
      return outcome(notice, status, more);
    } catch (error) {
      if (!(error instanceof SmtpUnavailable)) throw error;
      this.#unavailable = error.message;
      return outcome(notice, 'not-tried', { reason: error.message });
    }
  }

  close(): void {
    this.#smtp.close();
  }
}
