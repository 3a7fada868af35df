// The code that runs in Node.
import { readFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { useBundled } from './bundled.js';
import { compile, filesIn } from './dist.js';

const forNode = { bundle: true, platform: 'node', target: 'node20.19', outbase: 'plugins', outdir: 'dist' };

// One output per source file keeps `import()` lazy and stack traces readable.
const keepModulesApart = {
  name: 'keep-modules-apart',
  setup({ onResolve }) {
    onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === 'entry-point' ? null : { path: path.replace(/^(\..*)\.ts$/, '$1.js'), external: true },
    );
  },
};

// Importing one name from a folder's entry file then loads only the module that has it.
const skipEntryFiles = {
  name: 'skip-entry-files',
  setup({ onResolve }) {
    onResolve({ filter: /^\..*\/index\.ts$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path),
      sideEffects: false,
    }));
  },
};

// A module in a chunk finds files from where it lies on its own. Programs and chunks are one folder deep in dist/.
const keepModuleUrls = {
  name: 'keep-module-urls',
  setup({ onLoad }) {
    onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const own = relative('plugins', path).replaceAll(sep, '/').replace(/ts$/, 'js');
      const url = `new URL('../${own}', import.meta.url).href`;
      return { contents: readFileSync(path, 'utf8').replaceAll('import.meta.url', url), loader: 'ts' };
    });
  },
};

export function compileModules() {
  const programs = [join('plugins', 'cli', 'main.ts'), join('plugins', 'site', 'worker.ts')];
  const isForNode = (file) => /(?<!\.d)\.ts$/.test(file) && !file.startsWith(join('plugins', 'browser'));
  const modules = filesIn('plugins').filter((file) => isForNode(file) && !programs.includes(file));
  return Promise.all([
    compile({ ...forNode, entryPoints: modules, plugins: [useBundled, keepModulesApart] }),
    // Node spends most of a short command on loading modules one by one, so these have them joined into chunks.
    compile({
      ...forNode,
      entryPoints: programs,
      packages: 'external',
      splitting: true,
      chunkNames: 'chunks/[name]-[hash]',
      plugins: [useBundled, skipEntryFiles, keepModuleUrls],
    }),
  ]);
}
