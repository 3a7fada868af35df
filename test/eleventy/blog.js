/** A site with the shape of eleventy-base-blog, and the badges in its content folder. */
import { symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import sharp from 'sharp';
import { makeSite, repository, run, SHORT_LIVED } from '../support/site.js';

export const eleventyCommand = `${repository}/node_modules/@11ty/eleventy/cmd.cjs`;
export const pluginUrl = pathToFileURL(`${repository}/dist/index.js`);

export const eleventy = (site, ...args) =>
  run(process.execPath, [SHORT_LIVED, eleventyCommand, ...args], { cwd: site.root });

const config = (options) => `
import { HtmlBasePlugin, IdAttributePlugin } from '@11ty/eleventy';
import { eleventyImageTransformPlugin } from '@11ty/eleventy-img';
import badgewright from '${pluginUrl}';

export default function (eleventy) {
  eleventy.addPassthroughCopy({ './public/': '/' });
  eleventy.addBundle('js', { toFileDirectory: 'dist', bundleHtmlContentFromSelector: 'script' });
  eleventy.addFilter('shout', (text) => text.toUpperCase());
  eleventy.addPlugin(badgewright, ${JSON.stringify(options)});
  eleventy.addPlugin(HtmlBasePlugin);
  eleventy.addPlugin(eleventyImageTransformPlugin, { formats: ['webp'] });
  eleventy.addPlugin(IdAttributePlugin);
}

export const config = {
  templateFormats: ['md', 'njk', 'liquid'],
  markdownTemplateEngine: 'njk',
  pathPrefix: '/blog/',
  dir: { input: 'content', includes: '../_includes', data: '../_data' },
};`;

const layout = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<title>{{ title }} | {{ metadata.title }}</title>
<style>
body { max-width: 40em; margin: 0 auto; font-family: serif; }
header { display: flex; border-bottom: 5px dashed; }
a[href] { color: rgb(200, 0, 0); }
</style>
<script>document.title += "";</script>
</head>
<body>
<header id="masthead">
<a href="/">{{ metadata.title | shout }}</a> <img src="/logo.png" alt="">
{% for post in collections.posts %}<a href="{{ post.url }}">{{ post.data.title }}</a>{% endfor %}
</header>
<main id="main">{{ content | safe }}</main>
<footer data-url="{{ page.url }}" data-lang="{{ lang }}">{{ pagination.href.next }} {{ pagination.href.previous }}</footer>
<script type="module" src="{% getBundleFileUrl 'js' %}"></script>
</body>
</html>`;

const feed = `---
permalink: /feed.xml
layout: false
eleventyExcludeFromCollections: true
---
<feed xmlns="http://www.w3.org/2005/Atom"><title>{{ metadata.title }}</title>
{% for post in collections.posts %}<entry><title>{{ post.data.title }}</title>
<content type="html">{{ post.content | renderTransforms(post.data.page, metadata.url) }}</content></entry>{% endfor %}
</feed>`;

const logo = await sharp({ create: { width: 8, height: 8, channels: 3, background: 'red' } })
  .png()
  .toBuffer();

export function makeBlog(options, files = {}, url = 'https://example.org/blog/club/') {
  const site = makeSite(
    {
      'eleventy.config.mjs': config({ directory: 'club', ...options }),
      '_data/metadata.json': JSON.stringify({ title: 'Our Blog', url: 'https://example.org/' }),
      '_includes/layouts/base.njk': layout,
      'content/content.11tydata.json': '{"layout": "layouts/base.njk"}',
      'content/index.njk': '---\ntitle: Home\n---\n<h1>Welcome</h1>',
      'content/logo.png': logo,
      'content/posts/news.md':
        '---\ntitle: News\ntags: posts\n---\n{% badge "first-robot" %}\n\n{% award "ada" %}',
      'content/feed.njk': feed,
      'content/sitemap.njk':
        '---\npermalink: /sitemap.txt\nlayout: false\n---\n{% for page in collections.all %}{{ page.url }}\n{% endfor %}',
      'public/robots.txt': 'theirs',
      ...files,
    },
    url,
  );
  symlinkSync(`${repository}/node_modules`, site.path('node_modules'), 'junction');
  return site;
}
