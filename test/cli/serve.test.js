import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openPage } from '../support/browser.js';
import { command, makeSite } from '../support/site.js';

test('the preview reloads when a badge or an award list changes, and outlives a mistake', async () => {
  const site = makeSite();
  const server = spawn(process.execPath, [command, 'serve', '--port', '0'], { cwd: site.root });
  onTestFinished(() => server.kill());
  let output = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (data) => (output += data));
  const said = (pattern) => vi.waitUntil(() => pattern.exec(output), { timeout: 60_000 });
  const edit = (file, from, to) => site.write({ [file]: site.read(file).replace(from, to) });

  const [, url] = await said(/Server at (http:\/\/localhost:\d+\/)/);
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
  expect(output).not.toContain('stack trace');
  expect(existsSync(site.path('_site'))).toBe(false);
});
