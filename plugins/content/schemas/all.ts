/** Every schema that content is checked against. The larger ones have files of their own. */
import type { FromSchema } from 'json-schema-to-ts';
import { flagSchema, mentorSchema, reviewSchema, submissionSchema } from '../reviews/schemas.ts';
import { entrySchema, listSchema } from './awards.ts';
import { badgeSchema, translationSchema } from './badge.ts';
import { boolean, object, text } from './schema.ts';
import { serviceSchema } from './service.ts';
import { siteSchema } from './site.ts';

export const codeSchema = object({
  required: ['id', 'badge', 'hash'],
  properties: {
    id: text('What awards and commands call the code.', 'id'),
    badge: text('The slug of the badge that it gives.'),
    hash: text('The hash that "badgewright codes new" wrote.'),
    multiuse: boolean('Any number of people may claim it. Default: one.'),
    limit: { type: 'integer', minimum: 1, description: 'The most awards that it may give.' },
    expires: text('The last day on which it can be claimed.', 'date'),
    recipient: text('The hashed address that it is for.', 'recipient'),
  },
});

export type CodeEntry = FromSchema<typeof codeSchema>;

export const endorsementSchema = object({
  description: "The issuer's endorsement of somebody's badge, award or profile.",
  required: ['subject', 'issued'],
  properties: {
    subject: text('The "id" in the JSON of what you endorse.', 'iri'),
    comment: text('What you say about it.'),
    issued: text('When you endorsed it, such as 2026-05-04.', 'date'),
    revoked: text('true, or a reason, which is published.'),
  },
});

export type EndorsementKeys = FromSchema<typeof endorsementSchema>;

export const keysSchema = object({
  description: 'The public halves of the signing keys. "badgewright keys" writes this file.',
  properties: {
    keys: {
      type: 'array',
      description: 'Every key that the site has had, oldest first.',
      items: object({
        required: ['name', 'state', 'publicKey'],
        properties: {
          name: text('Derived from the key. It ends the id of the key.'),
          state: text('active, retired or compromised.'),
          since: text('When the key entered that state.', 'date'),
          publicKey: text('A SubjectPublicKeyInfo, in base64.'),
        },
      }),
    },
  },
});

export type KeysFile = FromSchema<typeof keysSchema>;

export const pageSchema = object({
  description: "The front matter of a page's Markdown file.",
  properties: {
    title: text('Default: the first heading.'),
    description: text('A sentence for search engines and link previews.'),
    nav: boolean('Link to it from every page. Default: true.'),
  },
});

export type PageKeys = FromSchema<typeof pageSchema>;

/** scripts/schemas.js compiles a validator for each, by its name here. */
export const contentSchemas = {
  site: siteSchema,
  service: serviceSchema,
  badge: badgeSchema,
  translation: translationSchema,
  list: listSchema,
  entry: entrySchema,
  code: codeSchema,
  endorsement: endorsementSchema,
  keys: keysSchema,
  page: pageSchema,
  mentor: mentorSchema,
  submission: submissionSchema,
  review: reviewSchema,
  flag: flagSchema,
};
