import { expect, test } from 'vitest';
import { siteYaml } from '../support/site.js';
import { badge, entry, list, listFile, load, problemsOf } from './load.js';

test('letter case and the spelling of a date change no id', async () => {
  const clean = await load({
    ...badge('validFor: 1 year'),
    ...list('- {email: ada@example.org, issued: 2026-05-13}'),
  });
  const typed = await load({
    ...badge('VALIDFOR: 1 year'),
    'content/site.yaml': siteYaml().replace(/\w+: /g, (key) => key.toUpperCase()),
    [listFile]: 'Badge: First-Robot\rAwards:\r- Email: ada@example.org\r  Issued: 13/05/2026\r',
  });
  const essence = ({ site, awards }) => [
    site,
    awards.map(({ id, recipient, expires }) => [id, recipient, expires]),
  ];
  expect(essence(typed)).toEqual(essence(clean));
});

test('a key given in two cases is not chosen between', async () => {
  expect(await problemsOf(entry('name: A', 'Name: B'))).toMatchObject([{ code: 'unknown-key', line: 6 }]);
});

test('a date that could be two days is refused with both', async () => {
  expect(await problemsOf(entry('issued: 04/05/2026'))).toMatchObject([
    { remedy: expect.stringContaining('2026-05-04 or 2026-04-05') },
  ]);
});
