import { defineConfig } from 'vitest/config';

const slow = ['install', 'conformance', 'hosts'];
const project = (name, include, exclude = []) => ({
  test: {
    name,
    include,
    exclude,
    // Most tests run real builds or a real browser, also on small and busy machines.
    testTimeout: 180_000,
    hookTimeout: 300_000,
    // A worker keeps its modules, its warm command and its Chromium from one file to the next.
    isolate: false,
    setupFiles: 'test/support/setup.js',
    server: { deps: { external: [`${import.meta.dirname}/dist/`] } },
  },
});

export default defineConfig({
  test: {
    globalSetup: 'test/support/compile.js',
    maxWorkers: 2,
    projects: [
      project(
        'product',
        ['test/**/*.test.js'],
        slow.map((name) => `test/${name}/**`),
      ),
      ...slow.map((name) => project(name, [`test/${name}/**/*.test.js`])),
    ],
  },
});
