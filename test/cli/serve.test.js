import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { get } from 'node:http';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { openPage } from '../support/browser.js';
import { command, makeSite } from '../support/site.js';
import { startNode } from '../support/watched.js';

/** Makes the process report every socket that it listens on. */
const reportListening = `
  const { Server } = require('node:net'), { listen } = Server.prototype;
  Server.prototype.listen = function (...args) {
    this.once('listening', () => console.log('listening on', this.address().address));
    return listen.apply(this, args);
  };`;

async function serve(site, ...flags) {
  site.write({ 'report.cjs': reportListening });
  const server = startNode(site, ['-r', './report.cjs', command, 'serve', '--port', '0', ...flags]);
  const [, url, port] = await server.said(/Server at (http:\/\/localhost:(\d+)\/)/);
  // Unlike fetch, this sends the path as it is.
  const request = (path, headers) => get({ host: '127.0.0.1', port, path, headers, agent: false });
  const statusOf = async (path) => (await once(request(path), 'response'))[0].resume().statusCode;
  return { ...server, url, request, statusOf, addresses: server.output().match(/(?<=listening on )\S+/g) };
}

test('the preview reloads when a badge or an award list changes, and outlives a mistake', async () => {
  const site = makeSite();
  const { url, said, output } = await serve(site);
  const edit = (file, from, to) => site.write({ [file]: site.read(file).replace(from, to) });

  const page = await openPage();
  const showAfter = async (change, text) => {
    const connected = page.waitForEvent('console', (line) => line.text().includes('Connected'));
    await change();
    await connected;
    await page.getByText(text).first().waitFor();
  };
  await showAfter(() => page.goto(`${url}awards/ada/`), 'First Robot');
  await showAfter(() => edit('content/badges/first-robot.md', 'First Robot', 'Second Robot'), 'Second Robot');
  await showAfter(() => edit('content/awards/spring.yaml', 'Ada Example', 'Ada Renamed'), 'Ada Renamed');

  site.write({ 'content/awards/bad.yaml': '- nobody\n' });
  await said(/bad\.yaml:1/);
  await showAfter(() => site.write({ 'content/awards/bad.yaml': null }), 'Ada Renamed');
  expect(output()).not.toContain('stack trace');
  expect(existsSync(site.path('_site'))).toBe(false);
});

test('it listens on loopback alone, and no bad request ends it or leaves the preview', async () => {
  const site = makeSite({ '.badgewright/preview-notes.txt': 'Private', 'public/50% off.txt': 'Public' });
  const { addresses, output, request, statusOf } = await serve(site);
  expect(addresses.filter((address) => address !== '::1')).toEqual(['127.0.0.1']);
  expect(output()).not.toContain('network');

  const badPaths = [
    ...['/..%2fx', '/%', '/%00', '/%ff', '//', '/.//awards/ada', '/index.html/x', `/${'a'.repeat(5000)}`],
    ...['/..%2fpreview-notes.txt', '/%2e%2e%2fpreview-notes.txt', '/..%5cpreview-notes.txt'],
    ...['/../../content/site.yaml', '/awards/..%2f..%2f..%2fcontent/site.yaml'],
  ];
  for (const path of badPaths) expect(await statusOf(path), path).toBe(404);

  const handshake = {
    Connection: 'Upgrade',
    Upgrade: 'websocket',
    'Sec-WebSocket-Version': 13,
    'Sec-WebSocket-Key': Buffer.alloc(16).toString('base64'),
  };
  const [, socket] = await once(request('/', handshake), 'upgrade');
  await once(socket.end('not a frame').resume(), 'close');

  for (const path of ['/', '/50%25%20off.txt', '/verify/?url=http://localhost/../%'])
    expect(await statusOf(path), path).toBe(200);
});

test('--host opens it to the network, and says so', async () => {
  const { addresses, output, statusOf } = await serve(makeSite(), '--host', '0.0.0.0');
  expect(addresses).toEqual(['0.0.0.0']);
  expect(output()).toContain('open to the network on 0.0.0.0');
  expect(await statusOf('/')).toBe(200);
});

test('it ends with a reason when it cannot start', async () => {
  const other = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => other.close());
  await once(other, 'listening');
  const site = makeSite({ 'content/awards/bad.yaml': '- nobody\n' });
  for (const [flag, status, reason] of [
    [`--port=${other.address().port}`, 2, 'is in use'],
    ['--host=', 2, 'needs an IP address'],
    ['--port=0', 1, 'bad.yaml'],
  ])
    expect(await site.run(['serve', flag])).toMatchObject({
      status,
      stderr: expect.stringContaining(reason),
    });
});
