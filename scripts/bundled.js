// Libraries whose packages hold many times the code that we use. They are devDependencies, and dist/bundled/ has that
// code alone. The compiled modules reach it through "imports" in package.json.
import { readdirSync, readFileSync } from 'node:fs';
import { compile, write } from './dist.js';

const importPaths = {
  // The verifier's, which must also run in a browser.
  browser: [
    '@cfworker/json-schema',
    ...['ed25519', 'nist', 'utils'].map((name) => `@noble/curves/${name}.js`),
    ...['hkdf', 'hmac', 'legacy', 'scrypt', 'sha2', 'utils'].map((name) => `@noble/hashes/${name}.js`),
    '@peculiar/x509',
    'css-select',
    'css-what',
    'fflate',
    // Node takes longer to load its 70 files than a build takes to run them.
    'markdown-it',
    'microformats-parser',
    'postal-mime',
    'qr',
    'qr/decode.js',
    'reflect-metadata',
  ],
  node: [
    ...['oauth2', 'openid4vci', 'openid4vp', 'utils'].map((name) => `@openid4vc/${name}`),
    'dcql',
    'csv-parse/sync',
    'fontkit',
    'fontkit/core',
    'fontkit/formats/WOFFFont',
    'openid-client',
    'rate-limiter-flexible/lib/RateLimiterMemory.js',
    'read-excel-file/node',
  ],
};

// CommonJS code in a bundle asks for Node's own modules with `require`.
const REQUIRE = "import { createRequire as _cr } from 'node:module'; const require = _cr(import.meta.url);";

export const useBundled = {
  name: 'use-bundled',
  setup({ onResolve }) {
    const paths = Object.values(importPaths).flat();
    onResolve({ filter: /^[^.]/ }, ({ path }) =>
      paths.includes(path) ? { path: `#bundled/${path}`, external: true } : null,
    );
  },
};

function writeLicences(inputs) {
  const folders = new Set(
    inputs.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []),
  );
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    return `== ${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : ''}`;
  });
  write('dist/bundled/LICENSES.txt', notices.join('\n'));
}

export async function bundleLibraries() {
  const results = await Promise.all(
    Object.entries(importPaths).map(([platform, paths]) =>
      compile({
        entryPoints: paths.map((path) => ({ in: path, out: path })),
        outdir: 'dist/bundled',
        platform,
        bundle: true,
        splitting: true,
        metafile: true,
        banner: { js: platform === 'node' ? REQUIRE : '' },
      }),
    ),
  );
  // fontkit's unicode-properties reads this from beside its own code.
  write('dist/bundled/data.trie', readFileSync('node_modules/unicode-properties/data.trie'));
  writeLicences(results.flatMap(({ inputs }) => Object.keys(inputs)));
}
