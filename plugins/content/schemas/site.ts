import type { FromSchema } from 'json-schema-to-ts';
import { extendingKeys, webAddress } from './extensions.ts';
import { boolean, listOf, object, text } from './schema.ts';

export const siteSchema = object({
  description: 'The settings of a Badgewright site.',
  required: ['url', 'issuer'],
  properties: {
    url: text(
      'Where the site is published, such as https://badges.example.org/. Every badge holds this address.',
      'site-url',
    ),
    host: text('github, gitlab, netlify or cloudflare. A build warns near its limits.'),
    idSeed: text('Random text that makes derived ids unguessable. Never change it.'),
    language: text("The site's language as a BCP 47 tag. Default: en.", 'language'),
    timezone: text('The IANA zone of dates without one. Default: UTC.', 'timezone'),
    accent: text('The colour of links and buttons, such as "#0b6e4f".', 'colour'),
    logo: text("Another name for the issuer's image."),
    lists: listOf(webAddress, "Addresses of other badge lists that this site's index points to."),
    pageSize: {
      type: 'integer',
      minimum: 1,
      description: "Earners on each page of a badge's roll. Default: 50.",
    },
    formEndpoint: text(
      'Where the claim and application forms post to. Without it, they offer an email or a file.',
      'url',
    ),
    service: text('The URL of "badgewright service", to which those forms then post.', 'service-url'),
    webhook: text('Is posted the id of each submission that changes. Never published.', 'url'),
    addressBook: boolean(
      'Whether commands keep email addresses in .badgewright/, for notify. Default: true.',
    ),
    issuer: object({
      description: 'Who awards the badges: at least "name" and "email", indented below it.',
      required: ['name', 'email'],
      properties: {
        name: text('The name of the organisation or person.'),
        email: text('A contact address. It is published.', 'mailbox'),
        url: text("The issuer's home page. Default: the site's url.", 'url'),
        description: text('A sentence or two about the issuer.'),
        image: text('A logo, relative to this file: PNG, SVG, JPEG or WebP.'),
        linkedin: text("LinkedIn's numeric id of the organisation.", 'linkedin'),
        ...extendingKeys,
      },
    }),
  },
});

export type SiteSettings = FromSchema<typeof siteSchema>;
