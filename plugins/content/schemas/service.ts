import type { FromSchema } from 'json-schema-to-ts';
import { platformSchema } from './platform.ts';
import { relyingApplicationSchema } from './relying-application.ts';
import { walletSchema } from './wallet.ts';
import { commaList, listOf, object, text } from './schema.ts';

export const serviceSchema = object({
  description: 'The settings of "badgewright service". They are never published, and hold no secret.',
  properties: {
    admins: listOf(text(undefined, 'mailbox'), "Who may use the whole studio. Default: the issuer's email."),
    login: object({
      description: 'An OpenID Connect provider to sign in with. Its secret is BADGEWRIGHT_LOGIN_SECRET.',
      required: ['issuer', 'clientId'],
      properties: {
        issuer: text("The provider's issuer URL.", 'secure-url'),
        clientId: text('The id that the provider gave the service.'),
        name: text('What the button calls it.'),
      },
    }),
    webhooks: listOf(
      object({
        shorthand: 'url',
        required: ['url'],
        properties: {
          url: text('Where events are posted to.', 'secure-url'),
          events: {
            ...commaList('The types of event that it gets. Default: all.'),
            items: text(undefined, 'event-type'),
          },
        },
      }),
      'Who hears of changes. Each message is signed with BADGEWRIGHT_WEBHOOK_SECRET.',
    ),
    wallets: listOf(walletSchema, 'The wallets that may ask an earner for a badge by signing in.'),
    relyingApplications: listOf(relyingApplicationSchema, 'Those that may ask a wallet for proof.'),
    platforms: listOf(platformSchema, 'The learning platforms that may launch the service by LTI.'),
  },
});

export type ServiceKeys = FromSchema<typeof serviceSchema>;
