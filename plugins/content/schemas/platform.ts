import type { FromSchema } from 'json-schema-to-ts';
import { commaList, object, text } from './schema.ts';

export const platformSchema = object({
  required: ['id', 'url', 'badges'],
  properties: {
    id: text(
      'Its name here, and its consumer key in LTI 1.1. Never change it: courses are filed under it.',
      'id',
    ),
    name: text('What people call it.'),
    url: text('Where teachers and students open it, such as https://moodle.example.org/.', 'secure-url'),
    otherUrls: {
      ...commaList('Other hosts of its own, which may frame the course pages or hold its rosters.'),
      items: text(undefined, 'secure-url'),
    },
    badges: commaList('The slugs of the badges that its teachers may award.'),
    trustEmail: {
      type: 'boolean',
      description:
        "Take its word for its students' email addresses. Only where no student can change theirs. Default: each proves it by a mailed link.",
    },
    issuer: text('LTI 1.3: its issuer, letter for letter. Moodle calls it "Platform ID".'),
    clientId: text('LTI 1.3: the id that it gave the service. In Canvas, the number of the developer key.'),
    deployments: commaList('LTI 1.3: the ids of the deployments that may launch. They share their courses.'),
    loginUrl: text('LTI 1.3: its authentication request URL.', 'secure-url'),
    tokenUrl: text('LTI 1.3: its access token URL.', 'secure-url'),
    keySetUrl: text('LTI 1.3: the URL of its public key set.', 'secure-url'),
    tokenAudience: text('LTI 1.3: its OAuth 2 audience, where it names one. Default: tokenUrl.'),
    secretVersion: {
      type: 'integer',
      minimum: 1,
      description: 'LTI 1.1: raise it to replace the shared secret. Default: 1.',
    },
  },
});

export type Platform = FromSchema<typeof platformSchema>;

/** A platform has all of these and speaks LTI 1.3, or none and speaks 1.1. */
export const REGISTRATION_KEYS = [
  'issuer',
  'clientId',
  'deployments',
  'loginUrl',
  'tokenUrl',
  'keySetUrl',
] as const;

export type RegisteredPlatform = Platform & Required<Pick<Platform, (typeof REGISTRATION_KEYS)[number]>>;

export const isRegistered = (platform: Platform): platform is RegisteredPlatform =>
  REGISTRATION_KEYS.every((key) => platform[key]?.length);
