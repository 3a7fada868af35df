import { findAward } from '../../../issuing/awards/index.ts';
import { operation, type Operation } from '../api/operation.ts';
import { described, id, object, text, titled } from '../api/schema.ts';
import type { Service } from '../service.ts';
import { hindrance } from '../wallets/copy.ts';
import { OFFER_MINUTES, offersOf } from './offers.ts';

const offer = titled(
  'Offer',
  object(
    {
      offer: described(text, 'The link for the wallet, to show as a QR code or a button.'),
      txCode: described(
        text,
        'The digits that the wallet asks for. Send them by another way than the offer.',
      ),
    },
    'offer',
  ),
);

export const offerOperations = (service: Service): Operation[] => [
  operation(
    {
      id: 'offerAward',
      route: 'POST /api/awards/:id/offers',
      summary: 'Offer an award to a wallet',
      description: `By OpenID4VCI. The offer works once, for ${OFFER_MINUTES} minutes.`,
      params: { id },
      body: object({
        grant: described(
          { type: 'string', enum: ['pre-authorized_code', 'authorization_code'] } as const,
          'With the second there is no txCode: the earner signs in, from a wallet that the settings name.',
        ),
      }),
      answers: { 201: offer },
    },
    async ({ params, body, concerns }) => {
      await service.queue.refresh(0);
      const { catalog } = await service.standing();
      const award = findAward(catalog, params.id);
      concerns({ award: award.id });
      const refusal = hindrance(service, catalog, award);
      if (refusal) throw refusal;
      const { make, makeForSignIn } = offersOf(service);
      return { status: 201, body: (body.grant === 'authorization_code' ? makeForSignIn : make)(award) };
    },
  ),
];
