import type { FromSchema } from 'json-schema-to-ts';
import { extendingKeys } from './extensions.ts';
import { boolean, listOf, object, text, type Schema } from './schema.ts';

const evidence = object({
  shorthand: 'url',
  properties: {
    url: text('Where the work can be seen.', 'url'),
    name: text('A title for the work.'),
    description: text('What the work is.'),
    narrative: text('How it came about, in Markdown.'),
    genre: text('Its kind, such as Video or Journal.'),
    audience: text('Whom it is meant for.'),
    meets: {
      type: 'array',
      commas: true,
      items: { type: 'integer', minimum: 1 },
      description: "The numbers of the badge's criteria that it meets.",
    },
    private: boolean('Keep it for your records and never publish it.'),
  },
});

/** The keys that a list can set for all of its entries. */
const sharedKeys = {
  badge: text("The badge's slug: its file's name without .md."),
  issued: text('When it was awarded, such as 2026-05-04.', 'date'),
  email: text("The earner's address. Only its hash is published.", 'mailbox'),
  name: text("The earner's name, shown on the award's page."),
  person: text('Tells apart people who share an email address. Never published.'),
  handle: text('Gives the earner a page, earners/<handle>/, with all their listed awards.', 'handle'),
  language: text("The language of the award's page and badge. Default: the badge's.", 'language'),
  listed: boolean('Show the award in rolls, feeds and the sitemap. Default: false.'),
  expires: text('Its last day, or "never". Default: from validFor.', 'expiry'),
  result: text('How well they did, such as Distinction or 87%. It is published.'),
  narrative: text('What the earner did, in Markdown.'),
  evidence: listOf(evidence, 'Addresses of the work, or entries that describe it.'),
  revoked: text('true, or a reason, which is published.'),
  ...extendingKeys,
} as const satisfies Schema['properties'];

export const entrySchema = object({
  shorthand: 'email',
  properties: {
    ...sharedKeys,
    id: text("The award's folder in the site. Default: derived.", 'id'),
    recipient: text('In a sealed entry, the hashed address.', 'recipient'),
    earner: text("In a sealed entry, the key of the earner's address.", 'earner'),
    did: text("The earner's DID, published as the credential's subject.", 'did'),
    suspended: text('Pauses the award: true, or a reason, which is published.'),
    code: text('The id of the claim code that gave the award.', 'id'),
    erased: boolean('With only an id: all that is left of an erased award.'),
  },
});

/** The loader validates entries one by one, so that a faulty one hides nothing in the others. */
export const listSchema = object({
  description: 'A list of awards. Keys beside "awards" are defaults for its entries.',
  properties: { ...sharedKeys, awards: { type: 'array', description: 'One entry for each award.' } },
});

export type Entry = FromSchema<typeof entrySchema>;
export type AwardList = FromSchema<typeof listSchema>;
