/** The pages on which an employer or a door asks a wallet, and sees the result. */
import { Hono } from 'hono';
import { editionIn, signsCredentials } from '../../../content/model/index.ts';
import {
  formPage,
  page,
  readForm,
  wordsIn,
  type Env,
  type PageContext,
  type ProblemView,
} from '../../web/index.ts';
import { cookieFor } from '../access/cookie.ts';
import { ApiProblem } from '../api/operation.ts';
import type { Limit } from '../limits.ts';
import { Refusal, wantsPage } from '../refusal.ts';
import type { Service } from '../service.ts';
import { randomToken } from '../tokens.ts';
import { claimOptions, licenceAsk, licenceRows, mayAskForLicence } from './licence.ts';
import { requestLimits, requestsOf, type Seen } from './requests.ts';

const readerFor = (secret: string): string => `browser ${secret}`;

async function qrCodeOf(text: string): Promise<string> {
  const { default: encodeQR } = await import('qr');
  // A screen has no creases, and less correction makes a long text's code coarser.
  return `data:image/svg+xml;base64,${btoa(encodeQR(text, 'svg', { ecc: 'low', border: 4 }))}`;
}

export function pageRoutes(service: Service, starts: Limit): Hono<Env> {
  const requests = requestsOf(service);
  const { sameDeviceMinutes, acrossMinutes, resultMinutes } = requestLimits;
  // It says which browser asked, and is no sign-in.
  const cookie = cookieFor(service.url, 'asker', sameDeviceMinutes + resultMinutes);

  async function formWith(c: PageContext, values: object, problems?: ProblemView[]): Promise<Response> {
    const standing = await service.standing();
    const { site, badges, iacas } = standing.catalog;
    const { language = 'en' } = c.var;
    const offered = signsCredentials(site) ? badges : [];
    return formPage(c, 'service/presentations/ask.njk', {
      values,
      problems,
      badges: offered.map((badge) => ({ value: badge.slug, text: editionIn(badge, language).name })),
      claims: mayAskForLicence(standing, c.var.visitor) && claimOptions(language),
      offersSignIn: iacas.length > 0 && c.var.visitor?.email === undefined,
    });
  }

  async function show(
    c: PageContext,
    { view, ask, isSameDevice, authorizationRequest }: Seen,
  ): Promise<Response> {
    const { language = 'en' } = c.var;
    const badge = (await service.standing()).catalog.badges.find(
      ({ slug }) => 'badge' in ask && slug === ask.badge,
    );
    const proved = view.status === 'verified' ? view.mdoc : undefined;
    return page(c, 'service/presentations/request.njk', {
      view,
      isSameDevice,
      badge: badge && { ...editionIn(badge, language), slug: badge.slug },
      rows: 'mdoc' in ask && licenceRows(ask.mdoc, proved, language),
      again:
        'badge' in ask
          ? { badge: [ask.badge] }
          : { claim: Object.values(ask.mdoc.claims).flatMap(Object.keys) },
      link: authorizationRequest,
      qrCode: authorizationRequest && !isSameDevice && (await qrCodeOf(authorizationRequest)),
      minutes: { open: isSameDevice ? sameDeviceMinutes : acrossMinutes, kept: resultMinutes },
    });
  }

  const routes = new Hono<Env>();
  routes
    .get('/proof', (c) => formWith(c, { badge: c.req.query('badge') }))

    .post('/proof', async (c) => {
      const [form, { t }] = [await readForm(c), wordsIn(c.var.language)];
      const isLicence = form.has('licence');
      const refuse = (field: string, words: string): Promise<Response> =>
        formWith(c, { ...form.values, claim: form.all('claim') }, [
          { field, message: t(`proof.ask.${words}`) },
        ]);
      if (isLicence && !mayAskForLicence(await service.standing(), c.var.visitor))
        throw c.var.visitor?.email === undefined
          ? new Refusal(401, 'signed-out')
          : new Refusal(403, 'forbidden');
      const mdoc = isLicence ? licenceAsk(form.all('claim')) : undefined;
      if (isLicence && !mdoc) return refuse('claim', 'noClaim');

      await starts.take(c.var.visitor?.client);
      // One secret for the browser, so that each of its tabs keeps its request.
      const secret = /^[\w-]{43}$/.exec(cookie.get(c) ?? '')?.[0] ?? randomToken();
      const returnTo = (id: string, code: string): string =>
        `${service.url}proof/requests/${id}?response_code=${code}`;
      try {
        const { id } = await requests.start({
          ask: mdoc ? { mdoc } : { badge: form.text('badge') ?? '' },
          readers: [readerFor(secret)],
          isStranger: !isLicence,
          returnTo: form.text('device') === 'same' ? returnTo : undefined,
        });
        cookie.set(c, secret);
        return c.redirect(`/proof/requests/${id}`, 303);
      } catch (error) {
        if (!(error instanceof ApiProblem)) throw error;
        if (!isLicence) return refuse('badge', 'noBadge');
        service.log.note(error.faults.map(({ detail, remedy }) => `${detail} ${remedy}`).join(' '));
        return refuse('claim', 'noReader');
      }
    })

    .get('/proof/requests/:id', (c) => {
      const seen = requests.read(
        c.req.param('id'),
        readerFor(cookie.get(c) ?? ''),
        c.req.query('response_code'),
      );
      if (!seen) throw new Refusal(410, 'proof-gone');
      const { status } = seen.view;
      return wantsPage(c) ? show(c, seen) : c.json({ state: status === 'pending' ? 'waiting' : status });
    });
  return routes;
}
