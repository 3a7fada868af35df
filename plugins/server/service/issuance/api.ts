import { findAward } from '../../../issuing/awards/index.ts';
import { operation, type Operation } from '../api/operation.ts';
import { described, id, object, record, text, titled } from '../api/schema.ts';
import type { Service } from '../service.ts';
import { hindrance } from '../wallets/copy.ts';
import { OFFER_MINUTES, offersOf } from './offers.ts';

const offer = titled(
  'Offer',
  record({
    offer: described(text, 'The link for the wallet, to show as a QR code or a button.'),
    txCode: described(text, 'The digits that the wallet asks for. Send them by another way than the offer.'),
  }),
);

export const offerOperations = (service: Service): Operation[] => [
  operation(
    {
      id: 'offerAward',
      route: 'POST /api/awards/:id/offers',
      summary: 'Offer an award to a wallet',
      description: `By OpenID4VCI. The offer works once, for ${OFFER_MINUTES} minutes.`,
      params: { id },
      body: object({}),
      answers: { 201: offer },
    },
    async ({ params, concerns }) => {
      await service.queue.refresh(0);
      const { catalog } = await service.standing();
      const award = findAward(catalog, params.id);
      concerns({ award: award.id });
      const refusal = hindrance(service, catalog, award);
      if (refusal) throw refusal;
      return { status: 201, body: await offersOf(service).make(award) };
    },
  ),
];
