// The code that runs in Node.
import { join, resolve } from 'node:path';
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

export function compileModules() {
  const programs = [join('plugins', 'cli', 'main.ts'), join('plugins', 'site', 'worker.ts')];
  const isForNode = (file) => /(?<!\.d)\.ts$/.test(file) && !file.startsWith(join('plugins', 'browser'));
  const modules = filesIn('plugins').filter((file) => isForNode(file) && !programs.includes(file));
  return Promise.all([
    compile({ ...forNode, entryPoints: modules, plugins: [keepModulesApart] }),
    // Node spends most of a short command on loading modules one by one, so these have them joined into chunks.
    compile({
      ...forNode,
      entryPoints: programs,
      packages: 'external',
      splitting: true,
      // As deep in dist/ as the module that finds the package's folder.
      chunkNames: 'chunks/[name]-[hash]',
      plugins: [skipEntryFiles],
    }),
  ]);
}
