import { expect, test } from 'vitest';
import { deriveId } from '../../plugins/content/model/derivations.ts';
import { hashEmail } from '../../plugins/formats/identity.ts';
import { siteYaml } from '../support/site.js';
import { entry, list, listFile, loadAward } from './load.js';

// These values were worked out with Python's hashlib. If one changes, published awards move.
const id = '4n6evd0dt3198hbr';

test('an address and a date give a fixed id, salt, hash and earner', async () => {
  const award = await loadAward(entry());
  expect(award).toMatchObject({
    id,
    earner: 'jcybtq8mbg975',
    recipient: {
      salt: 'hcz45tyr68khbwyb',
      hex: '476da5e08f5870afaf588d7bcde5434902f7ebd39761e7ac750c6e6ae69d512a',
    },
  });
  expect(award.recipient).toEqual(hashEmail('ada@example.org', award.recipient.salt));
});

test.each(['2026-05-04T12:30:00Z', '2026-05-04 14:30 +02:00'])(
  'the time %s gives a fixed id',
  async (time) => {
    expect((await loadAward(entry(`issued: ${time}`))).id).toBe('qttg4wqnbqd92es2');
  },
);

test('a local time, an accent and no seed give a fixed id', () => {
  expect(deriveId('', 'first-robot', 'jörg@example.org', '2026-05-04T14:30:00')).toBe('1qn303bjagz4empn');
});

test.each([
  ['the time zone', { ...entry(), 'content/site.yaml': siteYaml(undefined, 'timezone: Pacific/Kiritimati') }],
  ['the url', { ...entry(), 'content/site.yaml': siteYaml('https://example.com/') }],
  ["the date's spelling", entry('issued: 4 May 2026')],
  ["the address's spelling", list('- " Ada <ADA@Example.org> "')],
  ['the file', { [listFile]: null, 'content/awards/a/b.yml': entry()[listFile] }],
])('%s plays no part in an id', async (_, files) => {
  expect((await loadAward(files)).id).toBe(id);
});

test('parts cannot run into each other', () => {
  expect(deriveId('ab', 'c', 'x', 'y')).not.toBe(deriveId('a', 'bc', 'x', 'y'));
});
