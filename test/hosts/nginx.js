import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { vi } from 'vitest';
import { makeFolder, repository } from '../support/site.js';

export const documented = /```nginx\n(.*?)```/s.exec(
  readFileSync(join(repository, 'docs/nginx.md'), 'utf8'),
)[1];

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Like `replace`, but a change in the documentation cannot turn it into nothing unnoticed. */
export function swap(text, from, to) {
  if (text.replace(from, to) === text) throw new Error(`The configuration has no ${from}`);
  return text.replace(from, to);
}

/** Runs `use` while a private nginx serves `root` on loopback with the `server` block. */
export const withNginx = ({ server, port, root }, use) =>
  runNginx(swap(swap(server, 'listen 80;', `listen 127.0.0.1:${port};`), '/var/www/badges', root), () =>
    use(),
  );

/** `use` gets a function that gives all that nginx has logged. */
export async function runNginx(server, use) {
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${name};`,
  );
  // One process, so that it stays the test's own user, who can read the test's folders.
  const prefix = makeFolder({
    'nginx.conf': `daemon off; master_process off; pid nginx.pid; events {}
      http { access_log access.log; default_type application/octet-stream; ${temporary.join(' ')} ${server} }`,
  });
  const nginx = spawn('nginx', ['-p', prefix.root, '-c', 'nginx.conf', '-e', 'error.log'], {
    env: { PATH: [process.env.PATH, '/usr/sbin'].join(delimiter) },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let said = '';
  nginx.stderr.on('data', (chunk) => (said += chunk));
  await once(nginx, 'spawn');
  const exited = once(nginx, 'exit');
  try {
    // nginx writes this file once it listens.
    await vi
      .waitFor(() => prefix.read('nginx.pid'), { timeout: 20_000 })
      .catch(() => {
        throw new Error(said);
      });
    return await use(() => said + prefix.read('access.log') + prefix.read('error.log'));
  } finally {
    nginx.kill();
    await exited;
  }
}
