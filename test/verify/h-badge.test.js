import { expect, test } from 'vitest';
import { bridge } from '../../plugins/verify/bridge.ts';
import { verify } from '../../plugins/verify/index.ts';
import { hBadge, hex, properties, site } from './h-badge-pages.js';
import { address, documents, fetchFrom, home, now, outcome } from './issuer.js';

const page = `${site}ada`;
const check = (html, { input = page, web, ...options } = {}) =>
  verify(input, { fetch: fetchFrom({ ...documents(), [page]: html, ...web }), now, ...options });
const recipient = (href) => ({ 'p-recipient': `<a class="p-recipient h-card" href="${href}">Bo</a>` });
const issued = (date) => ({ 'dt-issuance': `<time class="dt-issuance" datetime="${date}"></time>` });
const linked = { assertion: `<a class="u-assertion" href="${address}">Record</a>` };
const codes = ({ warnings }) => warnings.map(({ code }) => code);

test('the address of its page vouches for an h-badge', async () => {
  expect(await check(hBadge(), { email: 'A@example.com' })).toMatchObject({
    verdict: 'valid',
    format: 'h-badge',
    recipient: 'match',
    vouchedBy: page,
    badge: { name: 'First Robot', image: `${site}robot.png`, issuedOn: '2026-05-04T00:00:00.000Z' },
    issuer: { name: 'Example Club', url: site },
    earner: { name: 'Ada' },
  });
  expect((await check(hBadge(), { email: 'b@example.com' })).recipient).toBe('mismatch');
  const plain = hBadge(recipient('MAILTO:bo%2Bx@example.org?subject=Hi'));
  expect((await check(plain, { email: 'bo+x@example.org' })).recipient).toBe('match');
});

const details = ['u-image', 'p-description', 'p-issuer-name'];

test.each(details)('a page without %s holds with a warning, but cannot be bridged', async (name) => {
  const html = hBadge({ [name]: '' });
  expect(await check(html)).toMatchObject({
    verdict: 'valid',
    warnings: [{ code: 'h-badge.incomplete', params: { fields: name } }],
  });
  const { report } = await bridge(page, '2.0', { fetch: fetchFrom({ [page]: html }) });
  expect(outcome(report)).toBe('invalid structure.missing');
});

test.each(Object.keys(properties).filter((name) => !details.includes(name)))(
  '%s is required',
  async (name) => {
    const { verdict, checks } = await check(hBadge({ [name]: '' }));
    expect(verdict).toBe('invalid');
    expect(checks).toContainEqual(
      expect.objectContaining({ code: 'structure.missing', params: { fields: name } }),
    );
  },
);

test('an implied name does not count', async () => {
  const { checks } = await check('<div class="h-badge">First Robot</div>');
  expect(checks[0].params.fields).toMatch(/^p-name, /);
});

test.each([
  ['a web address as recipient', hBadge(recipient('https://bo.example/')), 'invalid structure.malformed'],
  ['a hash cut short', hBadge(recipient('hmailto:ab?hashfunc=sha256')), 'invalid structure.malformed'],
  ['the 30th of February', hBadge(issued('2026-02-30')), 'invalid structure.malformed'],
  ['a time with a space and a zone', hBadge(issued('2026-05-04 10:00+0200')), 'valid'],
  ['a date to come', hBadge(issued('2027-01-01')), 'not-yet-valid dates.not-yet'],
  [
    'an issuer on another port',
    hBadge({ 'u-issuer': '<a class="u-issuer" href="//club.example.org:8443/">x</a>' }),
    'invalid h-badge.other-origin',
  ],
  [
    'a base on another site',
    `<base href="https://bank.example/">${hBadge()}`,
    'invalid h-badge.other-origin',
  ],
  ['a relative base and a broken link', `<base href="/x/"><a href="//">x</a>${hBadge()}`, 'valid'],
  [
    'nofollow among other values',
    hBadge({ more: '<a rel="ugc\tNoFollow" href="/">x</a>' }),
    'invalid h-badge.nofollow',
  ],
  ['nofollow on the root', hBadge({}, 'rel=nofollow'), 'invalid h-badge.nofollow'],
  ['nofollow beside a sound record', hBadge(linked, 'rel=nofollow'), 'valid'],
  ['nofollow outside the badge', `<a rel="nofollow" href="/">x</a>${hBadge()}`, 'valid'],
  ['a badge inside an entry', `<div class="h-entry"><div class="e-content">${hBadge()}</div></div>`, 'valid'],
  ['a badge in a template', `<template>${hBadge()}</template>`, 'undetermined page.no-badge'],
  ['a template beside a badge', `<template><p>x</p></template>${hBadge()}`, 'valid'],
  [
    'a record that is the page itself',
    hBadge({ more: '<a class="u-assertion" href="ada">x</a>' }),
    'undetermined input.too-deep',
  ],
])('%s', async (_, html, expected) => {
  expect(outcome(await check(html))).toBe(expected);
});

test('the origin is that of the page reached, not of a redirect to it', async () => {
  const forged = hBadge({ 'u-issuer': `<a class="u-issuer" href="${site}">x</a>` });
  const report = await check(
    { redirect: 'https://other.example/' },
    { web: { 'https://other.example/': forged } },
  );
  expect(outcome(report)).toBe('invalid h-badge.other-origin');
  expect(report.vouchedBy).toBeUndefined();
});

test.each([
  ['club/ada', 'club/', 'valid'],
  ['club/ada', 'club', 'valid'],
  ['club/ada', 'club/index.html', 'valid'],
  ['other/ada', 'club/', 'undetermined h-badge.other-folder'],
  ['other/ada', 'club', 'undetermined h-badge.other-folder'],
  ['club2/ada', 'club', 'undetermined h-badge.other-folder'],
  ['club/..%2fother/ada', 'club/', 'undetermined h-badge.other-folder'],
  ['club/..;/other/ada', 'club/', 'undetermined h-badge.other-folder'],
])('on a shared host, a page at /%s that names the issuer at /%s is %s', async (path, issuer, expected) => {
  const html = hBadge({ 'u-issuer': `<a class="u-issuer" href="/${issuer}">x</a>` });
  const report = await check(undefined, { input: site + path, web: { [site + path]: html } });
  expect(outcome(report)).toBe(expected);
  expect(report.earner).toEqual(expected === 'valid' ? { name: 'Ada' } : undefined);
});

test('a card that shows only an email address gives no name', async () => {
  const card = '<a class="p-recipient h-card" href="mailto:bo@example.org">bo@example.org</a>';
  expect(await check(hBadge({ 'p-recipient': card }))).toMatchObject({ verdict: 'valid', earner: undefined });
});

test('only the issuer’s own page adds a name to a record that has none', async () => {
  const at = (input, html = hBadge(linked)) => check(undefined, { input, web: { [input]: html } });
  expect(await at(`${home}ada`)).toMatchObject({ earner: { name: 'Ada' }, warnings: [] });
  for (const report of [
    await at(new URL('/other/ada', home).href),
    await at(`${home}..%2fother/ada`),
    await at(`${home}comments`, hBadge(linked, 'rel=nofollow')),
  ]) {
    expect(report).toMatchObject({ verdict: 'valid', earner: undefined });
    expect(codes(report)).toEqual(['page.elsewhere', 'page.name-unconfirmed']);
  }
  const someoneElse = hBadge({ ...linked, ...recipient('mailto:bo@example.org') });
  expect((await at(`${home}ada`, someoneElse)).earner).toBeUndefined();
});

test.each([
  [issued('2025-05-04'), { shown: '2025-05-04', recorded: '2026-05-04' }],
  [{ 'p-issuer-name': '<b class="p-issuer-name">A University</b>' }, { shown: 'A University' }],
])('a page with another date or issuer than its record is called a copy', async (change, params) => {
  const input = `${home}ada`;
  const { warnings } = await check(undefined, { input, web: { [input]: hBadge({ ...linked, ...change }) } });
  expect(warnings).toMatchObject([{ code: 'page.differs', params }]);
});

test('several badges are a question, which a fragment answers', async () => {
  const html = `<main id="all">${hBadge({}, 'id="ädä"')}<p id="b"></p>${hBadge({ ...recipient('mailto:bo@example.org'), more: '<i id="bo"></i>' })}</main>`;
  const pick = (fragment) => check(html, { input: page + fragment, email: 'a@example.com' });
  const { choices } = await pick('');
  expect(choices).toEqual([
    { url: `${page}#%C3%A4d%C3%A4`, label: 'First Robot · Ada · 2026-05-04' },
    { label: 'First Robot · Bo · 2026-05-04' },
  ]);
  expect(outcome(await pick('#%C3%A4d%C3%A4'))).toBe('valid');
  expect(outcome(await pick('#bo'))).toBe('invalid recipient.mismatch');
  expect(outcome(await pick('#all'))).toBe('undetermined page.several');
  expect(outcome(await check(hBadge(), { input: `${page}#cy` }))).toBe('undetermined page.no-such-badge');
});

test('a saved page is judged by its permalink alone', async () => {
  const permalink = { url: `<a class="u-url" href="${page}">Link</a>` };
  const edited = hBadge({
    ...permalink,
    ...recipient('mailto:bo@example.org'),
    'p-name': '<b class="p-name">PhD</b>',
  });
  const report = await check(hBadge(), { input: edited });
  expect(report).toMatchObject({ verdict: 'valid', badge: { name: 'First Robot' } });
  expect(codes(report)).toEqual(['h-badge.other-name', 'h-badge.other-recipient', 'page.differs']);
  expect(report.earner).toEqual({ name: 'Ada' });

  const canonical = `<link rel="canonical" href="${page}">${hBadge({}, 'id="b"')}`;
  expect(outcome(await check(hBadge({}, 'id="a"') + hBadge({}, 'id="b"'), { input: canonical }))).toBe(
    'valid',
  );
  expect(outcome(await check(undefined, { input: canonical }))).toBe('undetermined fetch.not-found');
  expect(outcome(await check(hBadge(), { input: `<base href="${page}">${hBadge(linked)}` }))).toBe(
    'undetermined page.saved',
  );
});

test('a linked record decides, and a page that says otherwise draws warnings', async () => {
  const input = `${home}ada`;
  const at = (html) => check(undefined, { input, web: { [input]: html } });
  expect(await at(hBadge(linked))).toMatchObject({ verdict: 'valid', format: 'ob2', warnings: [] });
  expect(codes(await at(hBadge({ ...linked, ...recipient('mailto:a@example.com') })))).toEqual([]);
  const other = hBadge({
    ...linked,
    ...recipient('mailto:bo@example.org'),
    'p-name': '<b class="p-name">PhD</b>',
  });
  expect(codes(await at(other))).toEqual(['h-badge.other-name', 'h-badge.other-recipient']);
});

test('a bridged 0.5 assertion takes its criteria and evidence from the page', async () => {
  const { assertion } = await bridge(page, '0.5', { fetch: fetchFrom({ [page]: hBadge() }) });
  expect(assertion).toEqual({
    recipient: `sha256$${hex}`,
    salt: 'Kosher',
    evidence: page,
    issued_on: '2026-05-04',
    badge: {
      version: '0.5.0',
      name: 'First Robot',
      image: `${site}robot.png`,
      description: 'Built a robot.',
      criteria: page,
      issuer: { origin: 'https://club.example.org', name: 'Example Club' },
    },
  });
});

test('bridging keeps the expiry of a linked record, and refuses a revoked one', async () => {
  const over = (assertion) =>
    bridge(page, '2.0', { now, fetch: fetchFrom({ ...documents({ assertion }), [page]: hBadge(linked) }) });
  expect((await over({ expires: '2026-05-05T00:00:00Z' })).assertion.expires).toBe(
    '2026-05-05T00:00:00.000Z',
  );
  expect((await over({ revoked: true })).report.verdict).toBe('revoked');
});

test.each([
  ['', 'Röbot'],
  ['<meta charset="windows-1251">', 'Rцbot'],
])('a page in an old encoding keeps its letters %s', async (meta, name) => {
  const bytes = Buffer.from(meta + hBadge({ 'p-name': '<b class="p-name">R\xf6bot</b>' }), 'latin1');
  expect((await check(bytes)).badge.name).toBe(name);
});
