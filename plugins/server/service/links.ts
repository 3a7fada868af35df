/** Proves an email address by a mailed link. A GET of it must only show a button, since mail scanners open links. */
import type { PageContext } from '../web/index.ts';
import { rateLimit } from './limits.ts';
import type { Letter } from './mail/outbox.ts';
import type { Service } from './service.ts';
import type { TokenKind } from './tokens.ts';

export const LINK_MINUTES = 15;

type Wording = Pick<Letter, 'subject' | 'paragraphs'> & { button: string };

export interface LinkKind<Data> extends Pick<TokenKind<Data>, 'peek' | 'spend'> {
  /** Mails `<path>/<token>`. It does the same whether or not the site knows the address. */
  mail: (c: PageContext, data: Data, wording: Wording) => Promise<void>;
}

/** `path` is from the service's url, and is also the link's one purpose. */
export type Links = <Data extends { email: string }>(path: string) => LinkKind<Data>;

/** One mailbox has endless spellings with a plus or dots. */
const mailboxOf = (email: string): string => email.replace(/\+.*@/, '@').replace(/\.(?=.*@)/g, '');

export function openLinks({ url, home, tokens, outbox, standing }: Omit<Service, 'links'>): Links {
  const [byClient, byRecipient, overall] = [
    rateLimit(1000, 60),
    rateLimit(5, LINK_MINUTES),
    rateLimit(5000, 60),
  ];
  return <Data extends { email: string }>(path: string): LinkKind<Data> => {
    const { issue, peek, spend } = tokens<Data>(path, LINK_MINUTES);
    return {
      peek,
      spend,
      async mail(c, data, { button, ...wording }) {
        await byClient.take(c.var.visitor?.client);
        await byRecipient.take(mailboxOf(data.email));
        await overall.take();
        const earner = (await standing()).earnerOf(data.email);
        await outbox.post({
          ...wording,
          to: data.email,
          language: c.var.language,
          link: { text: button, url: `${url}${path}/${issue(data, { earner })}` },
          expires: new Date(home.now().getTime() + LINK_MINUTES * 60_000),
        });
      },
    };
  };
}
