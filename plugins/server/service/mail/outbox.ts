/** The service's own mail: sent by SMTP, or else written to files. */
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import type { Mail } from '../../../issuing/notify/index.ts';
import { saveFile, stateFolder } from '../../../storage/index.ts';
import { openDeliveries, type Attempt } from '../deliveries.ts';
import type { Ground } from '../ground.ts';
import { unavailable } from '../refusal.ts';
import type { Standing } from '../standing.ts';
import type { Tokens } from '../tokens.ts';
import { Courier, type Sending } from './courier.ts';
import { composeLetter, type Letter } from './letter.ts';
import { mailServerOf } from './settings.ts';

export type { Letter } from './letter.ts';

export interface Outbox {
  /** Resolves once the letter is kept for sending. It refuses with 503 where it could not be sent in time. */
  post: (letter: Letter) => Promise<void>;
  /** For mail that can wait. Undefined without a mail server. */
  server?: {
    isDown: () => boolean;
    /** Resolves once no letter is ahead, and the rate allows one more message. */
    lull: () => Promise<void>;
    send: Courier['send'];
  };
  /** Waits for the message in hand. */
  stop: () => Promise<void>;
}

/** Nobody is told to look for a link that would take longer than this to go out. */
const LONGEST_BACKLOG_MINUTES = 10;
const WHILE_DOWN_MS = 1000;

export function attemptAfter({ status }: Sending): Attempt {
  if (status === 'down') return WHILE_DOWN_MS;
  return status === 'deferred' ? 'failed' : 'done';
}

export function saveLetter(root: string, name: string, { bytes }: Mail, fleeting = false): void {
  saveFile(join(stateFolder(root, 'outbox'), name), bytes, 0o600, { fleeting });
}

export function openOutbox(service: Ground & { standing: () => Promise<Standing>; tokens: Tokens }): Outbox {
  const { home, log, standing, tokens } = service;
  const settings = mailServerOf(service);

  async function withEarner(letter: Letter): Promise<Letter> {
    return { ...letter, earner: letter.earner ?? (await standing()).earnerOf(letter.to) };
  }

  async function compose({ link, token, earner, award, ...words }: Letter): Promise<Mail> {
    const secret = token ? tokens(token.purpose, token.minutes).issue(token.data, { earner, award }) : '';
    const whole = { ...words, link: link && { ...link, url: link.url + secret } };
    return composeLetter(whole, (await standing()).catalog.site, home.env, !settings);
  }

  if (!settings) {
    return {
      post: async (letter) =>
        saveLetter(
          home.root,
          `${Date.now()}-${randomUUID()}.eml`,
          await compose(await withEarner(letter)),
          letter.expires !== undefined,
        ),
      stop: () => Promise.resolve(),
    };
  }

  const courier = new Courier(service, settings);
  const letters = openDeliveries<Letter>(service, {
    name: 'letters',
    describe: () => 'a letter',
    async attempt({ data, isWanted }) {
      if (courier.isDown) return WHILE_DOWN_MS;
      const sending = await courier.send(await compose(data), isWanted);
      if (sending.status === 'refused') log.note(`The mail server refused a letter: ${sending.reason ?? ''}`);
      // A second link does no harm, and a missing one does.
      return sending.status === 'doubtful' ? 'failed' : attemptAfter(sending);
    },
  });

  return {
    async post(given) {
      const letter = await withEarner(given);
      const { expires, earner, award } = letter;
      if (expires && courier.isDown) throw unavailable('mail-down');
      if (expires && letters.ids().length >= courier.rate * LONGEST_BACKLOG_MINUTES)
        throw unavailable('mail-busy');
      letters.add(letter, { expires, earner, award });
    },
    server: {
      isDown: () => courier.isDown,
      lull: () => courier.lull(letters.isBusy),
      send: (mail, mayGo) => courier.send(mail, mayGo),
    },
    stop: () => courier.stop(),
  };
}
