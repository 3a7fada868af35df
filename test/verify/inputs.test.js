import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { bake } from '../../plugins/formats/baking/index.ts';
import { verify } from '../../plugins/verify/index.ts';
import { address, documents, fetchFrom, home, now, outcome } from './issuer.js';

const json = JSON.stringify(documents()[address], null, 2);
const png = PNG.sync.write(new PNG({ width: 2, height: 2 }));
const svg = Buffer.from('<?xml version="1.0"?><!-- <html> --><svg xmlns="http://www.w3.org/2000/svg"/>');
const hBadge = (id, href) =>
  `<div class="h-badge" id="${id}"><a class="u-assertion" href="${href}">x</a></div>`;

const fetch = fetchFrom({
  ...documents(),
  [`${home}picture`]: bake(png, json),
  [`${home}award/`]: hBadge('a', '../assertion.json'),
  [`${home}head-only/`]: '<link rel="openbadges-assertion" href="../assertion.json">',
  [`${home}roll/`]: `<div class="h-feed">${hBadge('a', address)}${hBadge('b', '../lost.json')}</div>`,
  [`${home}links-file/`]: hBadge('a', 'file:///assertion.json'),
  'https://elsewhere.example/': hBadge('a', address),
  [`${home}error-page/`]: '<h1>Sorry</h1>',
  [`${home}loop`]: `${home}loop`,
});

test.each([
  ['an address with spaces around it', ` ${address}\n`, 'valid'],
  ['an address without https://', address.slice(8), 'valid'],
  ['JSON', json, 'valid'],
  ['JSON with a byte-order mark', Buffer.from(`\ufeff${json}`), 'valid'],
  ['JSON in UTF-16', Buffer.from(`\ufeff${json}`, 'utf16le'), 'valid'],
  ['a baked PNG', bake(png, json), 'valid'],
  ['a PNG baked with an address', bake(png, address), 'valid'],
  ['a baked SVG', bake(svg, json), 'valid'],
  ['the address of a baked picture', `${home}picture`, 'valid'],
  ['an award page', `${home}award/`, 'valid'],
  ['a page with only a link in its head', `${home}head-only/`, 'valid'],
  ['one badge of a roll', `${home}roll/#a`, 'valid'],
  ['another badge of a roll', `${home}roll/#b`, 'undetermined fetch.not-found'],
  ['a badge that is not on the roll', `${home}roll/#c`, 'undetermined page.no-such-badge'],
  ['a whole roll', `${home}roll/`, 'undetermined page.several'],
  ['a host’s error page', `${home}error-page/`, 'undetermined page.no-badge'],
  ['a saved page with a relative link', hBadge('a', 'assertion.json'), 'undetermined page.saved'],
  ['a page that links a file', `${home}links-file/`, 'undetermined fetch.refused'],
  ['an address that leads to itself', `${home}loop`, 'undetermined input.too-deep'],
  ['a badge class', `${home}badge.json`, 'invalid ob2.not-an-award'],
  [
    'an unknown kind of credential',
    { '@context': 'https://example.org/v9' },
    'undetermined input.unsupported',
  ],
  ['a plain picture', png, 'invalid image.not-baked'],
  ['a picture cut short', bake(png, json).slice(0, 60), 'invalid image.truncated'],
  ['JSON cut short', json.slice(0, 60), 'invalid input.broken-json'],
  ['prose', 'Hello there', 'invalid input.unrecognised'],
  ['nothing', '', 'invalid input.empty'],
])('%s', async (_, input, expected) => {
  expect(outcome(await verify(input, { fetch, now }))).toBe(expected);
});

test('a page from elsewhere that links a real record draws a warning', async () => {
  expect((await verify(`${home}award/`, { fetch, now })).warnings).toEqual([]);
  expect((await verify('https://elsewhere.example/', { fetch, now })).warnings).toMatchObject([
    { code: 'page.elsewhere' },
  ]);
});
