import { boolean, commaList, listOf, object, text } from './schema.ts';

export const relyingApplicationSchema = object({
  required: ['id'],
  properties: {
    id: text('What its requests call it.', 'id'),
    name: text('A note for whoever reads these settings.'),
    redirectUris: listOf(
      text(undefined, 'app-address'),
      'Where a wallet may send its user back to, letter for letter.',
    ),
    docTypes: commaList(
      'The mDocs that it may ask for without the API token. Default: none, so only badges.',
    ),
    resultAvailableInFrontChannel: boolean(
      'With false, only the API gives the results of requests that the app starts. Default: true.',
    ),
    staff: listOf(
      text(undefined, 'mailbox'),
      'Who, besides the admins, may sign in and ask for mDocs on a page.',
    ),
  },
});
