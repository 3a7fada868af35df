import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { folder as vectors } from './test/conformance/vectors.js';

const root = import.meta.dirname;
const apart = ['install', 'conformance', 'hosts', 'server', 'service', 'wallets'];
const filesAt = (path) =>
  statSync(join(root, path)).isDirectory()
    ? readdirSync(join(root, path)).flatMap((name) => filesAt(`${path}/${name}`))
    : [path];
const product = readdirSync(join(root, 'test'))
  .flatMap((name) => (apart.includes(name) ? [] : filesAt(`test/${name}`)))
  .filter((file) => file.endsWith('.test.js'));

const startsAProcess = /support\/(browser|watched)\.js|child_process|hostSite|\.(build|call|run)\(|execPath/;
// Property tests, RSA keys and pictures: each of these takes as long as many of the others.
const slow = [
  /content\/(properties|ledger\/(histories|keys))/,
  /issuing\/(import|keys|telling)/,
  /site\/signatures/,
  /verify\/(damaged|mdoc\/response|qr-|tampering)/,
];
const isQuick = (file) =>
  !slow.some((name) => name.test(file)) && !startsAProcess.test(readFileSync(join(root, file), 'utf8'));

// Node loads the compiled module itself: nothing is transformed twice, and a test shares its classes with dist/.
// The browser's code is compiled into bundles only.
const compiled = { find: /^(?:\.\.\/)+plugins\/(?!browser\/)(.+)\.ts$/, replacement: `${root}/dist/$1.js` };

const project = (name, include) => ({
  resolve: { alias: [compiled] },
  test: {
    name,
    include,
    // Most tests run real builds or a real browser, also on small and busy machines.
    testTimeout: 180_000,
    hookTimeout: 300_000,
    // A worker keeps its modules, its warm command and its Chromium from one file to the next.
    isolate: false,
    // Fewer collections of short-lived objects.
    execArgv: ['--max-semi-space-size=64', '--min-semi-space-size=32'],
    setupFiles: 'test/support/setup.js',
    server: { deps: { external: [`${root}/dist/`] } },
  },
});

export default defineConfig({
  // Else compiling a change would start the tests a second time.
  server: { watch: { ignored: [`${root}/dist/**`] } },
  test: {
    globalSetup: 'test/support/global-setup.js',
    // One more than a small machine has cores, as a worker often waits for a page, a lock or a timer.
    maxWorkers: 3,
    // The watcher cannot tell which tests a file reaches through dist/, or by being read from disk.
    forceRerunTriggers: ['plugins', 'templates', 'content', 'public'].map((name) => `${root}/${name}/**`),
    projects: [
      project('product', product),
      project('quick', product.filter(isQuick)),
      project('conformance', [`test/conformance/${existsSync(vectors) ? '**/*.test.js' : 'skipped.js'}`]),
      project('server', ['test/server/**/*.test.js']),
      project('service', ['test/service/**/*.test.js']),
      // Under Vite's condition "development", LearnCard exports its TypeScript instead of what it ships.
      { ...project('wallets', ['test/wallets/*.test.js']), ssr: { resolve: { conditions: ['node'] } } },
      project('hosts', ['test/hosts/**/*.test.js']),
      project('install', ['test/install/**/*.test.js']),
    ],
  },
});
