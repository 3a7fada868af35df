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
export async function withNginx({ server, port, root }, use) {
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (name) => `${name}_temp_path ${name};`,
  );
  const local = swap(swap(server, 'listen 80;', `listen 127.0.0.1:${port};`), '/var/www/badges', root);
  // One process, so that it stays the test's own user, who can read the test's folders.
  const prefix = makeFolder({
    'nginx.conf': `daemon off; master_process off; pid nginx.pid; events {}
      http { access_log off; default_type application/octet-stream; ${temporary.join(' ')} ${local} }`,
  });
  const nginx = spawn('nginx', ['-p', prefix.root, '-c', 'nginx.conf', '-e', 'error.log'], {
    env: { PATH: [process.env.PATH, '/usr/sbin'].join(delimiter) },
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  await once(nginx, 'spawn');
  const exited = once(nginx, 'exit');
  try {
    // nginx writes this file once it listens.
    await vi.waitFor(() => prefix.read('nginx.pid'), { timeout: 20_000 });
    return await use();
  } finally {
    nginx.kill();
    await exited;
  }
}
