/** What a wallet calls: the signed request, and the place for its answer. */
import { Hono } from 'hono';
import { readForm, type Env, type PageContext } from '../../web/index.ts';
import type { Service } from '../service.ts';
import { readerCertificate } from './annex-b/index.ts';
import { requestsOf } from './requests.ts';

/** Some wallets run in a browser. No cookie counts here. */
const OPEN = { 'Access-Control-Allow-Origin': '*' };

const refuse = (c: PageContext, description: string, status: 400 | 404 = 400): Response =>
  c.json({ error: 'invalid_request', error_description: description }, status, OPEN);

const OVER = 'This request is unknown, has expired or has been answered.';

export function walletRoutes(service: Service): Hono<Env> {
  const requests = requestsOf(service);
  const routes = new Hono<Env>();
  routes
    .route('/', readerCertificate(service))
    .get('/proof/wallet/:handle/request', (c) => {
      const signed = requests.requestObject(c.req.param('handle'));
      if (signed === undefined) return refuse(c, OVER, 404);
      return c.body(signed, 200, { ...OPEN, 'Content-Type': 'application/oauth-authz-req+jwt' });
    })

    .post('/proof/wallet/:handle', async (c) => {
      const given = Object.entries((await readForm(c)).values);
      const fields = Object.fromEntries(
        given.filter((pair): pair is [string, string] => pair[1] !== undefined),
      );
      if (!['vp_token', 'response', 'error'].some((name) => name in fields))
        return refuse(c, 'Post a form with "vp_token", "response" or "error".');
      const answer = await requests.answer(c.req.param('handle'), fields);
      if (!answer) return refuse(c, OVER);
      const { judgement, redirectUri } = answer;
      // After an error a wallet would not lead its user back, to where the reason is shown.
      if (judgement.status === 'failed' && redirectUri === undefined)
        return refuse(c, `The presentation was not accepted: ${judgement.reason.code}.`);
      return c.json({ redirect_uri: redirectUri }, 200, OPEN);
    });
  return routes;
}
