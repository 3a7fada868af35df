import type { FromSchema } from 'json-schema-to-ts';
import type { Schema } from './schema.ts';

export const codeSchema = {
  type: 'object',
  additionalProperties: false,
  required: ['id', 'badge', 'hash'],
  properties: {
    id: { type: 'string', format: 'id', description: 'What awards and commands call the code.' },
    badge: { type: 'string', description: 'The slug of the badge that it gives.' },
    hash: { type: 'string', description: 'The hash that "badgewright codes new" wrote.' },
    multiuse: { type: 'boolean', description: 'Any number of people may claim it. Default: one.' },
    limit: { type: 'integer', minimum: 1, description: 'The most awards that it may give.' },
    expires: { type: 'string', format: 'date', description: 'The last day on which it can be claimed.' },
    recipient: { type: 'string', format: 'recipient', description: 'The hashed address that it is for.' },
  },
} as const satisfies Schema;

export type CodeEntry = FromSchema<typeof codeSchema>;
