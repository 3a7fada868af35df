import type { FromSchema } from 'json-schema-to-ts';
import type { Schema } from './schema.ts';

export const keysSchema = {
  type: 'object',
  description: 'The public halves of the signing keys. "badgewright keys" writes this file.',
  additionalProperties: false,
  properties: {
    keys: {
      type: 'array',
      description: 'Every key that the site has had, oldest first.',
      items: {
        type: 'object',
        required: ['name', 'state', 'publicKey'],
        additionalProperties: false,
        properties: {
          name: { type: 'string', description: 'Derived from the key. It ends the id of the key.' },
          state: { type: 'string', description: 'active, retired or compromised.' },
          since: { type: 'string', format: 'date', description: 'When the key entered that state.' },
          publicKey: { type: 'string', description: 'A SubjectPublicKeyInfo, in base64.' },
        },
      },
    },
  },
} as const satisfies Schema;

export type KeysFile = FromSchema<typeof keysSchema>;
