// The pages' scripts. All of dist/public/ is copied into every site.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transform } from 'esbuild';
import yaml from 'js-yaml';
import { compile, filesIn } from './dist.js';

// An award page has a weight to keep to, so its script is built apart: shared parts would hold code that it never runs.
const awardEntry = join('plugins', 'browser', 'entries', 'award.ts');

// displayer.js carries its words and styles, since a page elsewhere may not be allowed to fetch them.
async function displayerConstants() {
  const read = (file) => readFileSync(file, 'utf8');
  const [tokens] = read('public/styles/site.css').match(/^:root[^]*?(?=\/\* Elements)/m);
  const rules = ['plugins/browser/displayer/displayer.css', 'public/styles/report.css'].map(read);
  const css = [tokens.replaceAll(':root', '.displayer'), ...rules].join('');
  // A shadow root does not shield `rem` from the font size of the page's root.
  const inPixels = css.replace(/([\d.]+)rem\b/g, (_, size) => `${size * 16}px`);
  const { code } = await transform(inPixels, { loader: 'css', minify: true });
  return {
    DISPLAYER_STRINGS: JSON.stringify(yaml.load(read('templates/strings/verify.en.yaml'))),
    DISPLAYER_STYLES: JSON.stringify(code),
  };
}

const serverFolders = ['studio', 'service'].map((name) => join('plugins', 'browser', name));

export async function compileScripts() {
  // The microformats parser brings an older parse5 of its own, and one copy is enough.
  const alias = { parse5: 'parse5' };
  const browser = { alias, bundle: true, minify: true, platform: 'browser', target: 'es2022' };
  await Promise.all([
    // Each file in entries/ is one page's script.
    compile({
      ...browser,
      entryPoints: filesIn('plugins/browser/entries').filter((file) => file !== awardEntry),
      outdir: 'dist/public/scripts',
      splitting: true,
      chunkNames: 'parts/[name]-[hash]',
    }),
    compile({ ...browser, entryPoints: [awardEntry], outdir: 'dist/public/scripts' }),
    // Likewise for the studio and the service, whose scripts are no part of a site. What they share lies in folders below them.
    compile({
      ...browser,
      entryPoints: filesIn('plugins/browser').filter((file) => serverFolders.includes(dirname(file))),
      entryNames: '[name]',
      outdir: 'dist/studio',
    }),
    // A classic script, since other people's pages load it with a plain script tag and need no CORS for it.
    compile({
      ...browser,
      entryPoints: ['plugins/browser/displayer/index.ts'],
      outdir: 'dist/public',
      entryNames: 'displayer',
      format: 'iife',
      define: await displayerConstants(),
    }),
  ]);
}
