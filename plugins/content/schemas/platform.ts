import type { FromSchema } from 'json-schema-to-ts';
import { commaList, object, text } from './schema.ts';

export const platformSchema = object({
  required: ['id', 'badges'],
  properties: {
    id: text('What the service calls this platform. Never change it: courses are filed under it.', 'id'),
    name: text('What people call it.'),
    badges: commaList('The slugs of the badges that its teachers may award.'),
  },
});

export type Platform = FromSchema<typeof platformSchema>;
