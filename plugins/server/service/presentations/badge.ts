/** Asks for one of the site's badges by OpenID4VP 1.0 with DCQL, and judges the answer. */
import type { DcqlQuery } from 'dcql';
import { editionsOf, signsCredentials, type Badge, type Site } from '../../../content/model/index.ts';
import { urlOf } from '../../../formats/addresses.ts';
import { didWebOf } from '../../../formats/did-web.ts';
import { asArray, idOf, isObject, type JsonObject } from '../../../formats/json.ts';
import { quote } from '../../../storage/index.ts';
import { ApiProblem } from '../api/operation.ts';
import { failed, type Kind } from './kind.ts';
import { judgeHolding } from './holding.ts';

const QUERY_ID = 'badge';
const [TYPE, EXPANDED_TYPE] = [
  'OpenBadgeCredential',
  'https://purl.imsglobal.org/spec/vc/ob/vocab.html#OpenBadgeCredential',
];

// 1.0 has only `ldp_vc`. Without `ldp_vp`, LearnCard signs for `assertionMethod`, which proves no presence.
const FORMATS = { ldp_vc: {}, ldp_vp: { proof_type_values: ['DataIntegrityProof'] } };

/** Each translation is an achievement of its own. */
function queryFor(site: Site, badge: Badge): DcqlQuery.Input {
  const values = editionsOf(badge).map(({ paths }) => urlOf(site, paths.page));
  const claims = [{ path: ['credentialSubject', 'achievement', 'id'], values }];
  return {
    credentials: [{ id: QUERY_ID, format: 'ldp_vc', meta: { type_values: [[EXPANDED_TYPE]] }, claims }],
  };
}

async function fits(query: DcqlQuery.Input, credential: JsonObject): Promise<boolean> {
  const { DcqlQuery } = await import('dcql');
  const type = asArray(credential.type).includes(TYPE) ? [EXPANDED_TYPE] : [];
  const offered = {
    credential_format: 'ldp_vc',
    type,
    claims: credential,
    cryptographic_holder_binding: true,
  };
  return DcqlQuery.query(DcqlQuery.parse(query), [offered as never]).can_be_satisfied;
}

const onlyObjectIn = (list: unknown[]): JsonObject | undefined =>
  list.length === 1 && isObject(list[0]) ? list[0] : undefined;

/** A request without a signature cannot be fetched, so all of it is in the QR code. A query may hold these as they are. */
const shortened = (link: string): string => link.replace(/%(2C|2F|3A)/g, decodeURIComponent);

export const askForBadge: Kind<string> = async (service, slug, exchange) => {
  const { site, badges } = (await service.standing()).catalog;
  const badge = badges.find((each) => each.slug === slug);
  if (!badge) {
    const [detail, remedy] = [`There is no badge ${quote(slug)}.`, 'GET /api/badges lists them.'];
    throw new ApiProblem(404, { code: 'unknown-badge', pointer: '/badge', detail, remedy });
  }
  if (!signsCredentials(site)) {
    const detail = 'This site signs no credentials, so no wallet holds its badges.';
    throw new ApiProblem(409, { code: 'not-signed', detail, remedy: 'Turn on signing in the studio.' });
  }

  const library = await import('@openid4vc/openid4vp');
  const query = queryFor(site, badge);
  const request = {
    response_type: 'vp_token',
    response_mode: 'direct_post',
    client_id: `redirect_uri:${exchange.responseUri}`,
    response_uri: exchange.responseUri,
    nonce: exchange.nonce,
    state: exchange.state,
    dcql_query: query,
    client_metadata: { vp_formats_supported: FORMATS },
  } as const;
  const link = new URL(exchange.authorizationEndpoint ?? 'openid4vp://');
  const parameters = Object.entries(request).map(([name, value]) => [
    name,
    typeof value === 'string' ? value : JSON.stringify(value),
  ]);
  link.search = shortened(new URLSearchParams([...link.searchParams, ...parameters]).toString());

  function presentationIn({ vp_token: token }: Record<string, string>): JsonObject | undefined {
    try {
      const { [QUERY_ID]: given = [], ...others } = library.parseDcqlVpToken(token);
      return Object.keys(others).length === 0 ? onlyObjectIn(given) : undefined;
    } catch {
      return undefined;
    }
  }

  return {
    authorizationRequest: link.href,
    async judge(fields) {
      if (fields.state !== request.state) return failed('mismatch', 'Its "state" is not the request’s.');
      const presentation = presentationIn(fields);
      const credential = onlyObjectIn(asArray(presentation?.verifiableCredential));
      if (!presentation || !credential)
        return failed(
          'malformed',
          `"vp_token" must have, under "${QUERY_ID}", one presentation of one credential.`,
        );
      // Before the verifier, which would fetch from whichever issuer is named.
      if (idOf(credential.issuer) !== didWebOf(site.url))
        return failed('other-issuer', 'The credential is not from this site.');
      if (!(await fits(query, credential).catch(() => false)))
        return failed('other-credential', 'The credential is not of the badge that was asked for.');
      const audience = { challenge: request.nonce, domain: request.client_id };
      return judgeHolding(service, { presentation, credential, slug, ...audience });
    },
  };
};
