/** The VC-API exchange of Learner Credential Wallet and LearnCard. Its link is a bearer secret, so it is brief and works once. */
import { Hono } from 'hono';
import { cors } from 'hono/cors';
import type { Award, Site } from '../../../content/model/index.ts';
import { didWebOf } from '../../../formats/did-web.ts';
import { formatIdentityHash } from '../../../formats/identity.ts';
import { isObject } from '../../../formats/json.ts';
import { CREDENTIALS_CONTEXT } from '../../../formats/json-ld/ob3-context.ts';
import type { Env } from '../../web/index.ts';
import { rateLimit } from '../limits.ts';
import { Refusal } from '../refusal.ts';
import { perService, type Service } from '../service.ts';
import { randomToken } from '../tokens.ts';
import { issuable, issueCopy } from './copy.ts';
import { presentationRequest, provedHolder } from './did-authentication.ts';

export const EXCHANGE_MINUTES = 5;
const TRIES = 10;

interface Exchange {
  award: string;
  /** Whose the award was when the link was made. */
  recipient: string;
  challenge: string;
}

const exchangesOf = perService(({ tokens }) => tokens<Exchange>('wallet exchange', EXCHANGE_MINUTES));

/** The caller has checked that the award is the visitor's, and can be issued. */
export function exchangeLink(service: Service, site: Site, { id, recipient }: Award): string {
  const exchange = { award: id, recipient: formatIdentityHash(recipient), challenge: randomToken() };
  const token = exchangesOf(service).issue(exchange, { award: id });
  const query = new URLSearchParams({
    issuer: didWebOf(site.url),
    vc_request_url: `${service.url}wallet/exchanges/${token}`,
    challenge: exchange.challenge,
    auth_type: 'bearer',
  });
  return `dccrequest://request?${query.toString()}`;
}

const spent = (): Refusal => new Refusal(404, 'spent-wallet-link');

export function exchangeRoutes(service: Service): Hono<Env> {
  const exchanges = exchangesOf(service);
  // LearnCard posts `{}` once more when it has stored the badge. It shows an error unless it gets another request.
  const encores = service.tokens<true>('wallet exchange encore', EXCHANGE_MINUTES);
  const tries = rateLimit(TRIES, EXCHANGE_MINUTES);
  const fromAnyPage = cors({ allowMethods: ['POST'], allowHeaders: ['Content-Type'] });

  const routes = new Hono<Env>();
  routes.on(['OPTIONS', 'POST'], '/wallet/exchanges/:token', fromAnyPage, async (c) => {
    const token = c.req.param('token');
    const body: unknown = await c.req.json().catch(() => undefined);
    const exchange = exchanges.peek(token);
    if (isObject(body) && Object.keys(body).length === 0) {
      if (!exchange && !encores.spend(token)) throw spent();
      const challenge = exchange?.challenge ?? randomToken();
      return c.json({ verifiablePresentationRequest: presentationRequest(service, challenge) });
    }
    if (!exchange) throw spent();

    const { award, recipient, challenge } = exchange;
    await tries.take(challenge);
    // Learner Credential Wallet sends and reads a bare presentation, and is told no domain.
    const isWrapped = isObject(body) && 'verifiablePresentation' in body;
    const sent = isWrapped ? body.verifiablePresentation : body;
    const holder = await provedHolder(service, sent, { challenge, needsDomain: isWrapped });
    const copy = await issueCopy(service, award, holder);
    if (formatIdentityHash((await issuable(service, award)).recipient) !== recipient) throw spent();
    // Last, so that a failure leaves the link for another try. Of two that got this far, one gets the copy.
    if (!exchanges.spend(token)) throw spent();

    const presentation = {
      '@context': [CREDENTIALS_CONTEXT],
      type: ['VerifiablePresentation'],
      verifiableCredential: [copy],
    };
    if (!isWrapped) return c.json(presentation);
    encores.keep(token, true);
    return c.json({ verifiablePresentation: presentation });
  });
  return routes;
}
