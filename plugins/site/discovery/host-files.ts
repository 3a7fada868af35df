/** Files that hosts and crawlers read. They hold addresses only, never an issuer's text. */
import type { Site } from '../../content/model/index.ts';
import { paths, urlOf } from '../../formats/addresses.ts';
import type { OutputFile } from '../output/file.ts';

function robots(site: Site): string {
  return `User-agent: *
Allow: /

Sitemap: ${urlOf(site, paths.sitemap)}
Badges: ${urlOf(site, paths.badgeIndex.json)}
`;
}

/** The format of Netlify and Cloudflare Pages. Wildcards only, since Cloudflare allows 100 rules. */
function headers(site: Site): string {
  const base = new URL(site.url).pathname;
  const links = [
    `<${urlOf(site, paths.badgeIndex.json)}>; rel="badgeindex"; type="application/json"`,
    `<${urlOf(site, paths.badgeList.json)}>; rel="badgelist"; type="application/json"`,
    `<${urlOf(site, paths.feeds.atom)}>; rel="alternate"; type="application/atom+xml"`,
  ];
  return `${base}*
  Access-Control-Allow-Origin: *
  Access-Control-Expose-Headers: Link
  X-Content-Type-Options: nosniff
  Link: ${links.join(', ')}

${base}${paths.feeds.atom}
  Content-Type: application/atom+xml; charset=utf-8

${base}${paths.feeds.awards}
  Content-Type: application/atom+xml; charset=utf-8

${base}${paths.feeds.rss}
  Content-Type: application/rss+xml; charset=utf-8
`;
}

export function hostFiles(site: Site): OutputFile[] {
  return [
    { path: paths.robots, contents: () => robots(site) },
    { path: '_headers', contents: () => headers(site) },
    // Without it, GitHub Pages drops `.well-known`.
    { path: '.nojekyll', contents: () => '' },
  ];
}
