import type { FromSchema } from 'json-schema-to-ts';
import type { Schema } from './schema.ts';

export const endorsementSchema = {
  type: 'object',
  description: "The issuer's endorsement of somebody's badge, award or profile.",
  required: ['subject', 'issued'],
  additionalProperties: false,
  properties: {
    subject: { type: 'string', format: 'iri', description: 'The "id" in the JSON of what you endorse.' },
    comment: { type: 'string', description: 'What you say about it.' },
    issued: { type: 'string', format: 'date', description: 'When you endorsed it, such as 2026-05-04.' },
    revoked: { type: 'string', description: 'true, or a reason, which is published.' },
  },
} as const satisfies Schema;

export type EndorsementKeys = FromSchema<typeof endorsementSchema>;
