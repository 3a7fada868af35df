/** Reads a wallet's authorization request. It stays in the page's URL, so that a stranger's request stores nothing. */
import type { Badge } from '../../../content/model/index.ts';
import { isObject } from '../../../formats/json.ts';
import { Refusal } from '../refusal.ts';
import type { Service } from '../service.ts';
import { OauthError, oauthErrorIn, parametersIn } from './errors.ts';
import type { Consent } from './grants.ts';
import { scopeOf } from './metadata.ts';
import { offersOf, type Offered } from './offers.ts';
import { identifierOf } from './paths.ts';

/** It must fit into a cookie, once more encoded. */
const LONGEST = 2500;

/** A registered wallet, and where it is answered. */
export interface Client extends Pick<Consent, 'clientId' | 'redirectUri'> {
  name: string;
  /** The redirect address with these parameters. */
  answer: (fields: Record<string, string>) => string;
}

export interface Wish extends Pick<Consent, 'challenge' | 'hasDetails'> {
  /** The earner gives one award of one of them. */
  badges: Badge[];
  /** The one that an offer was made for. */
  award?: string;
}

/** Refuses with a page, since an address that is not registered must get nothing. */
async function clientOf({ standing, url }: Service, query: URLSearchParams): Promise<Client> {
  const [clientId, redirectUri, state] = ['client_id', 'redirect_uri', 'state'].map((name) =>
    query.get(name),
  );
  const wallet = (await standing()).settings.wallets?.find((each) => each.clientId === clientId);
  if (!redirectUri || !wallet?.redirectUris.includes(redirectUri))
    throw new Refusal(400, 'unregistered-wallet');
  return {
    clientId: wallet.clientId,
    name: wallet.name,
    redirectUri,
    answer(fields) {
      const added = new URLSearchParams({ ...fields, ...(state && { state }), iss: identifierOf(url) });
      return `${redirectUri}${redirectUri.includes('?') ? '&' : '?'}${added.toString()}`;
    },
  };
}

function slugsIn(details: string): unknown[] {
  try {
    const list: unknown = JSON.parse(details);
    if (Array.isArray(list))
      return list.map(
        (each) => isObject(each) && each.type === 'openid_credential' && each.credential_configuration_id,
      );
  } catch {
    // As for anything else that names no badge.
  }
  return [];
}

function badgesIn(all: Badge[], scope = '', details?: string, offered?: Offered): Badge[] {
  const [scopes, slugs] = [scope.split(' '), details ? slugsIn(details) : []];
  if (details && (slugs.length === 0 || !slugs.every((each) => all.some(({ slug }) => slug === each))))
    throw new OauthError(
      'invalid_authorization_details',
      'Each must name a credential_configuration_id of ours.',
    );
  // Other scopes, such as openid, are passed over.
  const asked = all.filter(({ slug }) => slugs.includes(slug) || scopes.includes(scopeOf(slug)));
  const badges = offered
    ? (asked.length > 0 ? asked : all).filter(({ slug }) => slug === offered.badge)
    : asked;
  if (badges.length === 0)
    throw new OauthError('invalid_scope', 'It asks for no badge, or not for the offered one.');
  return badges;
}

async function wishIn(service: Service, query: URLSearchParams): Promise<Wish> {
  if (query.toString().length > LONGEST) throw new OauthError('invalid_request', 'The request is too long.');
  const given = parametersIn(query);
  const { code_challenge: challenge = '', authorization_details: details } = given;
  if (given.response_type !== 'code')
    throw new OauthError('unsupported_response_type', 'response_type must be code.');
  if (given.code_challenge_method !== 'S256' || !/^[\w-]{43}$/.test(challenge))
    throw new OauthError('invalid_request', 'A code_challenge by the method S256 is needed.');
  const offered = offersOf(service).startedBy(given.issuer_state);
  const badges = badgesIn((await service.standing()).catalog.badges, given.scope, details, offered);
  return { challenge, badges, award: offered?.award, hasDetails: details !== undefined };
}

export type AuthorizationRequest = { client: Client; query: string } & Wish;

/** The request, or the address at which its wallet hears what is wrong with it. */
export async function readAuthorizationRequest(
  service: Service,
  text: string,
): Promise<AuthorizationRequest | string> {
  const query = new URLSearchParams(text);
  const client = await clientOf(service, query);
  return wishIn(service, query).then(
    (wish) => ({ ...wish, client, query: query.toString() }),
    (error: unknown) => client.answer(oauthErrorIn(error).fields),
  );
}
