/** The page on which an earner chooses a wallet, and gets a QR code and a link for it. */
import { Hono } from 'hono';
import type { Award, Site } from '../../../content/model/index.ts';
import { page, readForm, type Env, type PageContext } from '../../web/index.ts';
import { undeployed } from '../deployed.ts';
import { emailOf, ownAward } from '../earners/mine.ts';
import { awardView } from '../earners/views.ts';
import { OFFER_MINUTES, offersOf } from '../issuance/offers.ts';
import { rateLimit } from '../limits.ts';
import { qrPicture } from '../qr-picture.ts';
import { Refusal } from '../refusal.ts';
import type { Service } from '../service.ts';
import { hindrance } from './copy.ts';
import { EXCHANGE_MINUTES, exchangeLink } from './exchange.ts';

interface Invitation {
  link: string;
  minutes: number;
  txCode?: string;
}

function invite(service: Service, site: Site, award: Award, wallet?: string): Invitation {
  if (wallet === 'vc-api') return { link: exchangeLink(service, site, award), minutes: EXCHANGE_MINUTES };
  if (wallet !== 'openid4vci') throw new Refusal(422, 'refused');
  const { offer, txCode } = offersOf(service).make(award);
  return { link: offer, txCode, minutes: OFFER_MINUTES };
}

export function walletPages(service: Service): Hono<Env> {
  const invitations = rateLimit(60, 60);

  async function read(c: PageContext, id: string) {
    const standing = await service.standing();
    const [{ catalog }, award] = [standing, ownAward(c, standing, id)];
    const view = { site: catalog.site, award: awardView(c, catalog.site, award) };
    return { award, view, refusal: hindrance(service, catalog, award) };
  }

  const routes = new Hono<Env>();
  routes
    .get('/me/awards/:id/wallet', async (c) => {
      const { award, view, refusal } = await read(c, c.req.param('id'));
      const isEarly = !refusal && (await undeployed(service, [award])).length > 0;
      return page(c, 'service/wallets/choose.njk', { ...view, hindrance: refusal?.code, isEarly });
    })

    .post('/me/awards/:id/wallet', async (c) => {
      const { award, view, refusal } = await read(c, c.req.param('id'));
      if (refusal)
        return page(c, 'service/wallets/choose.njk', { ...view, hindrance: refusal.code }, refusal.status);
      const wallet = (await readForm(c)).text('wallet');
      await invitations.take(emailOf(c));
      const invitation = invite(service, view.site, award, wallet);
      const picture = await qrPicture(invitation.link);
      return page(c, 'service/wallets/scan.njk', { ...view, ...invitation, wallet, picture });
    });
  return routes;
}
