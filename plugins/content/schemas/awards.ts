import type { FromSchema } from 'json-schema-to-ts';
import { extendingKeys } from './extensions.ts';
import type { Schema } from './schema.ts';

const evidence = {
  type: 'object',
  shorthand: 'url',
  additionalProperties: false,
  properties: {
    url: { type: 'string', format: 'url', description: 'Where the work can be seen.' },
    name: { type: 'string', description: 'A title for the work.' },
    description: { type: 'string', description: 'What the work is.' },
    narrative: { type: 'string', description: 'How it came about, in Markdown.' },
    genre: { type: 'string', description: 'Its kind, such as Video or Journal.' },
    audience: { type: 'string', description: 'Whom it is meant for.' },
    meets: {
      type: 'array',
      commas: true,
      items: { type: 'integer', minimum: 1 },
      description: "The numbers of the badge's criteria that it meets.",
    },
    private: { type: 'boolean', description: 'Keep it for your records and never publish it.' },
  },
} as const satisfies Schema;

/** The keys that a list can set for all of its entries. */
const sharedKeys = {
  badge: { type: 'string', description: "The badge's slug: its file's name without .md." },
  issued: { type: 'string', format: 'date', description: 'When it was awarded, such as 2026-05-04.' },
  email: {
    type: 'string',
    format: 'mailbox',
    description: "The earner's address. Only its hash is published.",
  },
  name: { type: 'string', description: "The earner's name, shown on the award's page." },
  person: { type: 'string', description: 'Tells apart people who share an email address. Never published.' },
  handle: {
    type: 'string',
    format: 'handle',
    description: 'Gives the earner a page, earners/<handle>/, with all their listed awards.',
  },
  language: {
    type: 'string',
    format: 'language',
    description: "The language of the award's page and badge. Default: the badge's.",
  },
  listed: { type: 'boolean', description: 'Show the award in rolls, feeds and the sitemap. Default: false.' },
  expires: {
    type: 'string',
    format: 'expiry',
    description: 'Its last day, or "never". Default: from validFor.',
  },
  result: { type: 'string', description: 'How well they did, such as Distinction or 87%. It is published.' },
  narrative: { type: 'string', description: 'What the earner did, in Markdown.' },
  evidence: {
    type: 'array',
    items: evidence,
    description: 'Addresses of the work, or entries that describe it.',
  },
  revoked: { type: 'string', description: 'true, or a reason, which is published.' },
  ...extendingKeys,
} as const satisfies Schema['properties'];

export const entrySchema = {
  type: 'object',
  shorthand: 'email',
  additionalProperties: false,
  properties: {
    ...sharedKeys,
    id: { type: 'string', format: 'id', description: "The award's folder in the site. Default: derived." },
    recipient: { type: 'string', format: 'recipient', description: 'In a sealed entry, the hashed address.' },
    earner: {
      type: 'string',
      format: 'earner',
      description: "In a sealed entry, the key of the earner's address.",
    },
    did: {
      type: 'string',
      format: 'did',
      description: "The earner's DID, published as the credential's subject.",
    },
    suspended: { type: 'string', description: 'Pauses the award: true, or a reason, which is published.' },
    code: { type: 'string', format: 'id', description: 'The id of the claim code that gave the award.' },
    erased: { type: 'boolean', description: 'With only an id: all that is left of an erased award.' },
  },
} as const satisfies Schema;

/** The loader validates entries one by one, so that a faulty one hides nothing in the others. */
export const listSchema = {
  type: 'object',
  description: 'A list of awards. Keys beside "awards" are defaults for its entries.',
  additionalProperties: false,
  properties: { ...sharedKeys, awards: { type: 'array', description: 'One entry for each award.' } },
} as const satisfies Schema;

export type Entry = FromSchema<typeof entrySchema>;
export type AwardList = FromSchema<typeof listSchema>;
