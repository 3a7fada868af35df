import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { command, makeSite } from '../support/site.js';
import { expectSoundPage, openStudio } from '../support/studio.js';

const site = makeSite();
const studio = await openStudio(site);
const { origin, port, pathname } = new URL(studio.url);

/** Unlike `fetch`, it sends any `Host` and leaves the path as it is. */
async function statusOf(path, { method, ...headers } = {}) {
  const [response] = await once(
    request({ host: '127.0.0.1', port, path, method, headers }).end(),
    'response',
  );
  return response.resume().statusCode;
}

const style = `${pathname}assets/styles/site.css`;

test.each([
  ['the key', style, {}, 200],
  ['the name localhost', style, { host: `localhost:${port}` }, 200],
  ['no key', '/', {}, 403],
  ['no key, for a stylesheet', '/assets/styles/site.css', {}, 403],
  ['a longer key', `${pathname.slice(0, -1)}x/`, {}, 403],
  ["a stranger's name that leads here", style, { host: `rebound.example:${port}` }, 403],
  ['another origin', style, { origin: 'https://example.org' }, 403],
  ['a post from another port', `${pathname}none`, { method: 'POST', origin: 'http://127.0.0.1:1' }, 403],
  ['a post from a sandbox', `${pathname}none`, { method: 'POST', origin: 'null' }, 403],
  ['a post with no origin', `${pathname}none`, { method: 'POST' }, 403],
  ['a post from its own page', `${pathname}none`, { method: 'POST', origin }, 404],
  ['a path out of its assets', `${pathname}assets/..%2Fpackage.json`, {}, 404],
])('a request with %s', async (_, path, options, status) => {
  expect(await statusOf(path, options)).toBe(status);
});

test('no page of another origin may frame it, or learn its address', async () => {
  const { headers } = await studio.get('none');
  expect(headers.get('content-security-policy')).toContain("frame-ancestors 'self'");
  expect(headers.get('referrer-policy')).toBe('same-origin');
});

test('a body past the limit is refused with a page', async () => {
  const headers = { method: 'POST', origin, 'content-length': 70_000_000 };
  expect(await statusOf(`${pathname}awarding`, headers)).toBe(413);
});

test('a body without a length is taken', async () => {
  const headers = { method: 'POST', origin, 'transfer-encoding': 'chunked' };
  expect(await statusOf(`${pathname}none`, headers)).toBe(404);
});

test('an unknown page has the menu', async () => {
  const page = await studio.open('none');
  expect(await page.getByRole('link', { name: 'Awards', exact: true }).count()).toBe(1);
  await expectSoundPage(page, 'not-found');
});

test('the command prints one line, with a new key, and names a port that is taken', async () => {
  const child = spawn(process.execPath, [command, 'studio', site.root, '--no-open']);
  onTestFinished(() => child.kill());
  const [printed] = await once(child.stdout, 'data');
  const [, url] = /^Studio at (http:\/\/127\.0\.0\.1:\d+\/[\w-]{32}\/)\n$/.exec(printed);
  expect(url).not.toContain(pathname);
  expect((await fetch(`${url}assets/icon.svg`)).status).toBe(200);

  expect(await site.run(['studio', '--no-open', '--port', port])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`Port ${port} is in use`),
  });
});
