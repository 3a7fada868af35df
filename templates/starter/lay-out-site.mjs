// The host serves its folder at the root of a domain, so this copies _site/ to where the site's url expects it.
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';

const url = new URL('.', JSON.parse(readFileSync('_site/issuer.json', 'utf8')).id);
if (url.hostname === 'localhost') {
  console.error('Set url in content/site.yaml to the address of this site.');
  process.exit(1);
}

rmSync('_host', { recursive: true, force: true });
cpSync('_site', join('_host', decodeURIComponent(url.pathname)), { recursive: true });
// The host looks for these at the top.
for (const file of ['_headers', '404.html']) cpSync(join('_site', file), join('_host', file));
