/** What a program sends to start a request, and what it gets back. The API and the applications' routes share it. */
import type { RelyingApplication } from '../../../content/index.ts';
import { isAppAddress } from '../../../content/values/index.ts';
import { quote } from '../../../storage/index.ts';
import { ApiProblem, type Data } from '../api/operation.ts';
import { described, id, line, link, object, record, text, titled, yesOrNo } from '../api/schema.ts';
import type { Service } from '../service.ts';
import { REASONS } from './kind.ts';
import type { Ask, Start, View } from './requests.ts';

const name = { type: 'string', pattern: '^[A-Za-z\\d][\\w.:-]{0,99}$' } as const;
const address = { type: 'string', maxLength: 500 } as const;
const mapOf = <const Value extends object>(value: Value, maxProperties: number) =>
  ({
    type: 'object',
    propertyNames: name,
    additionalProperties: value,
    minProperties: 1,
    maxProperties,
  }) as const;

export const startFields = {
  badge: described(id, 'A badge’s slug. Give this or "mdoc".'),
  mdoc: record({
    docType: name,
    claims: described(
      mapOf(mapOf(object({ intentToRetain: yesOrNo }), 50), 5),
      'By namespace, then by claim. The wallet tells its user which ones you intend to keep.',
    ),
  }),
  challenge: described(line, 'Your own, which comes back with the result.'),
  authorizationEndpoint: described(address, 'A wallet’s own. Default: openid4vp:// or mdoc-openid4vp://.'),
  application: described(id, 'The id of one of the relyingApplications in service.yaml.'),
  redirectUri: described(
    address,
    'For a wallet on the same device: one of the application’s. It gets #id=…&response_code=….',
  ),
} as const;

export const startSchema = object(startFields);
const expires = described(text, 'When a wallet can no longer answer.');

export const startedSchema = record({
  id: text,
  authorizationRequest: described(text, 'The link for a wallet, and the text of its QR code.'),
  expires,
});

export const resultSchema = titled(
  'PresentationRequest',
  object(
    {
      id: text,
      status: described(
        { enum: ['pending', 'answered', 'verified', 'failed', 'refused', 'expired'] } as const,
        '"answered" means that the result needs the response code.',
      ),
      verified: yesOrNo,
      expires,
      challenge: text,
      reason: record({ code: { enum: REASONS }, detail: text }),
      badge: object(
        { slug: text, name: text, award: text, url: link, holder: text, earner: text },
        ...(['slug', 'name', 'award', 'url', 'holder'] as const),
      ),
      mdoc: record({
        docType: text,
        issuer: text,
        claims: { type: 'object' },
        claimErrors: { type: 'object' },
        revocation: described(
          { const: 'not-checked' } as const,
          'An mDoc that was withdrawn is verified all the same.',
        ),
      }),
    },
    ...(['id', 'status', 'verified', 'expires'] as const),
  ),
);

export const resultOf = (view: View): Data<typeof resultSchema> => ({
  ...view,
  verified: view.status === 'verified',
});

export const unknownRequest = (): ApiProblem =>
  new ApiProblem(404, {
    code: 'unknown-request',
    detail: 'You have no such request. Each is forgotten after a few minutes, and when the service restarts.',
    remedy: 'Start a new one.',
  });

export const badField = (field: string, code: string, detail: string, remedy: string): ApiProblem =>
  new ApiProblem(422, { code, pointer: `/${field}`, detail, remedy });

type Body = Data<typeof startSchema>;

function askIn({ badge, mdoc }: Body): Ask {
  if (badge !== undefined && !mdoc) return { badge };
  if (mdoc && badge === undefined) return { mdoc };
  const code = mdoc ? 'bad-value' : 'missing-field';
  throw badField(
    'badge',
    code,
    'A request asks for a badge or for an mDoc.',
    'Give either "badge" or "mdoc".',
  );
}

export async function startIn(
  service: Service,
  body: Body,
): Promise<{ start: Omit<Start, 'readers' | 'isStranger'>; application?: RelyingApplication }> {
  const { challenge, authorizationEndpoint, redirectUri } = body;
  const start = { ask: askIn(body), challenge, authorizationEndpoint };
  if (authorizationEndpoint !== undefined && !isAppAddress(authorizationEndpoint)) {
    const remedy = 'Give an https URL or one with the wallet’s own scheme, without a #.';
    throw badField('authorizationEndpoint', 'bad-value', 'This cannot open a wallet.', remedy);
  }
  if (body.application === undefined && redirectUri === undefined) return { start };

  const { relyingApplications = [] } = (await service.standing()).settings;
  const application = relyingApplications.find((each) => each.id === body.application);
  if (!application) {
    const detail = `No application is registered as ${quote(body.application ?? '')}.`;
    const remedy = 'Give the id of one of the relyingApplications in service.yaml.';
    throw badField('application', 'unknown-application', detail, remedy);
  }
  if (redirectUri === undefined) return { start, application };
  if (!application.redirectUris?.includes(redirectUri)) {
    const remedy = 'Give one of its redirectUris in service.yaml, letter for letter.';
    throw badField(
      'redirectUri',
      'unregistered-redirect',
      'The application has not registered this.',
      remedy,
    );
  }
  // In the fragment, which reaches no server's log.
  const returnTo = (id: string, code: string): string => `${redirectUri}#id=${id}&response_code=${code}`;
  return { start: { ...start, returnTo }, application };
}
