/** Proves an email address by a mailed link. A GET of it must only show a button, since mail scanners open links. */
import type { PageContext } from '../web/index.ts';
import type { Ground } from './ground.ts';
import { rateLimit } from './limits.ts';
import type { Letter, Outbox } from './mail/outbox.ts';
import type { TokenKind, Tokens } from './tokens.ts';

export const LINK_MINUTES = 15;
/** From the request to the end of its link, whose letter may wait as long as the link then lasts. */
export const LINK_LIFE_MS = 2 * LINK_MINUTES * 60_000;

type Wording = Pick<Letter, 'subject' | 'paragraphs'> & { button: string };

export interface LinkKind<Data> extends Pick<TokenKind<Data>, 'peek' | 'spend'> {
  /** Mails `<path>/<token>`. It does the same whether or not the site knows the address. */
  mail: (c: PageContext, data: Data, wording: Wording) => Promise<void>;
}

/** `path` is from the service's url, and is also the link's one purpose. */
export type Links = <Data extends { email: string }>(path: string) => LinkKind<Data>;

/** One mailbox has endless spellings with a plus or dots. */
const mailboxOf = (email: string): string => email.replace(/\+.*@/, '@').replace(/\.(?=.*@)/g, '');

export function openLinks({ url, home, tokens, outbox }: Ground & { tokens: Tokens; outbox: Outbox }): Links {
  const [byClient, byRecipient, overall] = [
    rateLimit(1000, 60),
    rateLimit(5, LINK_MINUTES),
    rateLimit(5000, 60),
  ];
  return <Data extends { email: string }>(path: string): LinkKind<Data> => {
    const { peek, spend } = tokens<Data>(path, LINK_MINUTES);
    return {
      peek,
      spend,
      async mail(c, data, { button, ...wording }) {
        await byClient.take(c.var.visitor?.client);
        await byRecipient.take(mailboxOf(data.email));
        await overall.take();
        const letter = {
          ...wording,
          to: data.email,
          language: c.var.language,
          link: { text: button, url: `${url}${path}/` },
          token: { purpose: path, minutes: LINK_MINUTES, data },
          expires: new Date(home.now().getTime() + LINK_MINUTES * 60_000),
        };
        await outbox.post(letter).catch(async (error: unknown) => {
          // Whoever keeps asking while mail is down must not be locked out afterwards.
          await Promise.all([
            byClient.giveBack(c.var.visitor?.client),
            byRecipient.giveBack(mailboxOf(data.email)),
            overall.giveBack(),
          ]);
          throw error;
        });
      },
    };
  };
}
