import type { FromSchema } from 'json-schema-to-ts';
import type { Schema } from './schema.ts';

export const pageSchema = {
  type: 'object',
  description: "The front matter of a page's Markdown file.",
  additionalProperties: false,
  properties: {
    title: { type: 'string', description: 'Default: the first heading.' },
    description: { type: 'string', description: 'A sentence for search engines and link previews.' },
    nav: { type: 'boolean', description: 'Link to it from every page. Default: true.' },
  },
} as const satisfies Schema;

export type PageKeys = FromSchema<typeof pageSchema>;
