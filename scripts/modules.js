// The code that runs in Node.
import { join } from 'node:path';
import { compile, filesIn } from './dist.js';

// One output per source file keeps `import()` lazy and stack traces readable.
const keepModulesApart = {
  name: 'keep-modules-apart',
  setup({ onResolve }) {
    onResolve({ filter: /./ }, ({ kind, path }) =>
      kind === 'entry-point' ? null : { path: path.replace(/^(\..*)\.ts$/, '$1.js'), external: true },
    );
  },
};

export function compileModules() {
  const sources = filesIn('plugins').filter((file) => /(?<!\.d)\.ts$/.test(file));
  return compile({
    entryPoints: sources.filter((file) => !file.startsWith(join('plugins', 'browser'))),
    outbase: 'plugins',
    outdir: 'dist',
    bundle: true,
    platform: 'node',
    target: 'node20.19',
    plugins: [keepModulesApart],
  });
}
