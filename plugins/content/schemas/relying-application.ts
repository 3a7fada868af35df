import { listOf, object, text } from './schema.ts';

export const relyingApplicationSchema = object({
  required: ['id', 'name'],
  properties: {
    id: text('What its requests call it.', 'id'),
    name: text('What pages call it.'),
    redirectUris: listOf(text(), 'Where a wallet may send its user back to, letter for letter.'),
  },
});
