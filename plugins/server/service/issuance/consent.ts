/** What someone who has proved their email address is asked, and what their answer gives the wallet. */
import { editionIn, type Award, type Badge } from '../../../content/model/index.ts';
import { page, wordsIn, type PageContext } from '../../web/index.ts';
import { rateLimit } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import type { Service } from '../service.ts';
import { within } from '../timers.ts';
import { hindrance } from '../wallets/copy.ts';
import type { AuthorizationRequest } from './authorization-request.ts';
import { grantsOf } from './grants.ts';
import { AUTHORIZE } from './paths.ts';

/** A slow remote must not hold up the page. */
const PATIENCE_MS = 1500;

/** What each of the pages shows of a request. */
export function requestView(c: PageContext, { client, badges, query }: AuthorizationRequest): object {
  const editions = badges.map((badge) => editionIn(badge, c.var.language ?? 'en'));
  return { wallet: client.name, badges: editions, action: `${AUTHORIZE}?${query}` };
}

export const denial = ({ client }: AuthorizationRequest): string =>
  client.answer({ error: 'access_denied', error_description: 'No badge was given.' });

export interface Consents {
  ask: (c: PageContext, request: AuthorizationRequest, email: string) => Promise<Response>;
  /** The wallet's redirect address, with a code for this award. */
  give: (request: AuthorizationRequest, email: string, id: string) => Promise<string>;
}

export function consents(service: Service): Consents {
  const { queue, standing } = service;
  const [{ codes }, byEarner] = [grantsOf(service), rateLimit(100, 60)];

  /** Theirs alone: an offer's `issuer_state` only narrows the choice. */
  async function choicesOf({ badges, award: offered }: AuthorizationRequest, email: string) {
    const { catalog, awardsOf } = await standing();
    const isAsked = ({ id, badge }: Award): boolean =>
      id === (offered ?? id) && badges.some(({ slug }: Badge) => slug === badge.slug);
    const own = awardsOf(email).filter(isAsked);
    const hindrances = own.map((award) => hindrance(service, catalog, award));
    return { awards: own.filter((_, index) => !hindrances[index]), hindered: hindrances[0]?.code };
  }

  return {
    async ask(c, request, email) {
      if (!queue.trouble()) await within(PATIENCE_MS, queue.refresh());
      const [{ awards, hindered }, { language = 'en' }] = [await choicesOf(request, email), c.var];
      const view = { ...requestView(c, request), email };
      if (awards.length === 0) return page(c, 'service/issuance/address.njk', { ...view, hindered });
      const options = awards.map(({ id, badge, name, issued }) => ({
        value: id,
        text: editionIn(badge, language).name,
        hint: [name, wordsIn(language).formatDay(issued.day)].filter(Boolean).join(' · '),
      }));
      return page(c, 'service/issuance/consent.njk', { ...view, options, values: { award: awards[0]?.id } });
    },

    async give(request, email, id) {
      const award = (await choicesOf(request, email)).awards.find((each) => each.id === id);
      if (!award) throw new Refusal(409, 'not-for-wallet');
      await byEarner.take(email);
      const { client, challenge, hasDetails } = request;
      const { clientId, redirectUri } = client;
      const code = codes.issue(
        { award: id, badge: award.badge.slug, clientId, redirectUri, challenge, hasDetails },
        { award: id, earner: (await standing()).earnerOf(email) },
      );
      return client.answer({ code });
    },
  };
}
