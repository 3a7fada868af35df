import { beforeAll, expect, test } from 'vitest';
import { makeSite } from '../support/site.js';
import { documented, freePort, swap, withNginx } from './nginx.js';

let port, site;
beforeAll(async () => {
  port = await freePort();
  site = await makeSite({}, `http://127.0.0.1:${port}/`).build();
});

const serving = (server, use) => withNginx({ server, port, root: site.path('_site') }, use);
const adding = (line) => swap(documented, 'absolute_redirect off;', `$& ${line}`);

async function doctor(folder = site, ...flags) {
  const { status, stdout } = await folder.run(['doctor', '--json', ...flags]);
  const diagnosis = JSON.parse(stdout);
  return { ...diagnosis, status, codes: diagnosis.findings.map(({ code }) => code) };
}

test('the documented configuration is sound, and hides hidden files', () =>
  serving(documented, async () => {
    expect(await doctor()).toMatchObject({ status: 0, codes: [], verified: { verdict: 'valid' } });
    const hidden = await fetch(`http://127.0.0.1:${port}/.nojekyll`);
    expect([hidden.status, hidden.headers.get('access-control-allow-origin')]).toEqual([404, '*']);
    expect(await hidden.text()).toBe(site.read('_site/404.html'));
  }));

test('it is sound under a path too', async () => {
  const club = await makeSite({}, `http://127.0.0.1:${port}/club/`).build();
  club.write(
    Object.fromEntries(club.files('_site').map((file) => [`www/club/${file}`, club.bytes(`_site/${file}`)])),
  );
  const server = swap(documented, '/404.html', '/club/404.html');
  const diagnosis = await withNginx({ server, port, root: club.path('www') }, () => doctor(club));
  expect(diagnosis).toMatchObject({ status: 0, codes: [] });
});

test.each([
  ['no CORS header', swap(documented, /add_header Access.*/, ''), ['cors']],
  ['two CORS headers', adding('add_header Access-Control-Allow-Origin "*";'), ['cors']],
  ['a header in a location', adding('location /awards/ { add_header X-Robots-Tag noindex; }'), ['cors']],
  ['no types', swap(documented, /include .*/, 'types { text/html html; }'), ['content-type', 'feed-type']],
  ['all dot names denied', adding('location ~ /\\. { deny all; }'), ['well-known']],
  ['a single-page fallback', adding('location / { try_files $uri $uri/ /index.html; }'), ['catch-all']],
  [
    'pages without their slash',
    adding('location / { try_files $uri $uri/index.html =404; }'),
    ['trailing-slash'],
  ],
  ['unbaked images', adding('rewrite ^/awards/.*png$ /badges/first-robot/badge.png;'), ['stripped-image']],
  ['the wrong folder', swap(documented, '/var/www/badges', '$&/badges'), ['not-deployed']],
])('%s', async (_, server, codes) => {
  expect(await serving(server, doctor)).toMatchObject({ status: 1, codes });
});

test('a redirect to another host', async () => {
  const server = adding(`if ($host != localhost) { return 301 http://localhost:${port}$request_uri; }`);
  const { status, codes } = await serving(server, () => doctor(site, '--allow-host', 'localhost'));
  expect([status, codes[0]]).toEqual([1, 'redirect-host']);
});

test('a stopped server is unreachable', async () => {
  expect(await doctor()).toMatchObject({ status: 3, codes: ['no-answer'] });
});
