/**
 * Mozilla's good and bad field values, each put into an otherwise sound 0.5 or 1.0 badge. What is compared is whether
 * the fault is noticed. The source refuses such a badge; here it is a warning or undetermined, and never invalid.
 */
import { expect } from 'vitest';
import { verify } from '../../plugins/verify/index.ts';
import { address, fetchFrom } from '../verify/issuer.js';
import { version05, version1 } from '../verify/legacy-issuer.js';
import { files, now } from './open-badges.js';
import { family } from './scoreboard.js';

const recipient = { type: 'email', hashed: false, identity: 'a@example.com' };
const hash = `sha256$${'0'.repeat(64)}`;

const badgeWith = {
  STRINGS: (name) => version1({ badge: { name } }),
  EMAILS: (recipient) => version05({ assertion: { recipient } }),
  HASHES: (recipient) => version05({ assertion: { recipient } }),
  URLS: (criteria) => version05({ badge: { criteria } }),
  TIMES: (issued_on) => version05({ assertion: { issued_on } }),
  ISO8601: (issuedOn) => version1({ assertion: { issuedOn } }),
  OBJECTS: (more) => {
    const { badge } = version05()[address];
    return version05({ assertion: { badge: more.constructor === Object ? { ...badge, ...more } : more } });
  },
  VERSIONS: (version) => version05({ badge: { version } }),
  IDENTITY_TYPES: (type) => version1({ assertion: { recipient: { ...recipient, type } } }),
  VERIFY_TYPES: (type) => version1({ assertion: { verify: { type, url: address } } }),
  ORIGINS: (origin) => version05({ issuer: { origin } }),
  BOOLEANS: (hashed) =>
    version1({
      assertion: { recipient: { ...recipient, hashed, ...(/true/i.test(hashed) && { identity: hash }) } },
    }),
  ABSOLUTE_URLS: (criteria) => version1({ badge: { criteria } }),
  IMAGE_DATA_URLS: (image) => version1({ badge: { image } }),
  TAGLIST: (tags) => version1({ badge: { tags } }),
  ALIGNMENTS: (alignment) => version1({ badge: { alignment } }),
};

const rows = Object.entries(files.json('mozilla-openbadges-validator/test-data.json')).flatMap(
  ([kind, groups]) =>
    Object.entries(groups).flatMap(([theirs, values]) =>
      values.map((value, at) => ({ file: `${kind} ${theirs} ${at + 1}`, kind, value, theirs })),
    ),
);

async function run({ kind, value, theirs }) {
  const web = badgeWith[kind](value);
  // A badge that says it is signed has its structure read only inside a JWS. The signature plays no part here.
  const token = [{ alg: 'RS256' }, web[address], {}].map((part) =>
    Buffer.from(JSON.stringify(part)).toString('base64url'),
  );
  const input = kind === 'VERIFY_TYPES' && /signed/i.test(value) ? token.join('.') : address;
  const { checks } = await verify(input, { fetch: fetchFrom(web), now });
  expect(checks).not.toContainEqual(expect.objectContaining({ id: 'structure', status: 'failed' }));
  expect(checks.map(({ code }) => code)).not.toContain('input.interrupted');
  return { ours: checks.some(({ code }) => code === 'structure.complete') ? 'good' : 'bad', theirs };
}

family('Open Badges 0.5 and 1.x field values (Mozilla validator)', {
  rows,
  run,
  differences: {
    'ISO8601 bad 5': {
      ours: 'good',
      reason: 'Thirteen digits can only be Unix milliseconds, so the date is read.',
    },
  },
});
