import { listOf, object, text } from './schema.ts';

export const walletSchema = object({
  required: ['clientId', 'name', 'redirectUris'],
  properties: {
    clientId: text('The client id that the wallet sends.'),
    name: text('What the consent page calls it.'),
    redirectUris: listOf(text(undefined, 'app-address'), 'Where it may be sent back to, letter for letter.'),
  },
});
