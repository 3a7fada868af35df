import type { FromSchema } from 'json-schema-to-ts';
import { extendingKeys } from './extensions.ts';
import type { Schema } from './schema.ts';

export const siteSchema = {
  type: 'object',
  description: 'The settings of a Badgewright site.',
  required: ['url', 'issuer'],
  additionalProperties: false,
  properties: {
    url: {
      type: 'string',
      format: 'site-url',
      description:
        'Where the site is published, such as https://badges.example.org/. Every badge holds this address.',
    },
    host: {
      type: 'string',
      description: 'github, gitlab, netlify or cloudflare. A build warns near its limits.',
    },
    idSeed: {
      type: 'string',
      description: 'Random text that makes derived ids unguessable. Never change it.',
    },
    language: {
      type: 'string',
      format: 'language',
      description: "The site's language as a BCP 47 tag. Default: en.",
    },
    timezone: {
      type: 'string',
      format: 'timezone',
      description: 'The IANA zone of dates without one. Default: UTC.',
    },
    accent: {
      type: 'string',
      format: 'colour',
      description: 'The colour of links and buttons, such as "#0b6e4f".',
    },
    logo: { type: 'string', description: "Another name for the issuer's image." },
    lists: {
      type: 'array',
      items: { type: 'string', format: 'url' },
      description: "Addresses of other badge lists that this site's index points to.",
    },
    pageSize: {
      type: 'integer',
      minimum: 1,
      description: "Earners on each page of a badge's roll. Default: 50.",
    },
    formEndpoint: {
      type: 'string',
      format: 'url',
      description:
        'Where the claim and application forms post to. Without it, they offer an email or a file.',
    },
    webhook: {
      type: 'string',
      format: 'url',
      description: 'Is posted the id of each submission that changes. Never published.',
    },
    addressBook: {
      type: 'boolean',
      description: 'Whether commands keep email addresses in .badgewright/, for notify. Default: true.',
    },
    issuer: {
      type: 'object',
      description: 'Who awards the badges: at least "name" and "email", indented below it.',
      required: ['name', 'email'],
      additionalProperties: false,
      properties: {
        name: { type: 'string', description: 'The name of the organisation or person.' },
        email: { type: 'string', format: 'mailbox', description: 'A contact address. It is published.' },
        url: {
          type: 'string',
          format: 'url',
          description: "The issuer's home page. Default: the site's url.",
        },
        description: { type: 'string', description: 'A sentence or two about the issuer.' },
        image: { type: 'string', description: 'A logo, relative to this file: PNG, SVG, JPEG or WebP.' },
        linkedin: {
          type: 'string',
          format: 'linkedin',
          description: "LinkedIn's numeric id of the organisation.",
        },
        ...extendingKeys,
      },
    },
  },
} as const satisfies Schema;

export type SiteSettings = FromSchema<typeof siteSchema>;
