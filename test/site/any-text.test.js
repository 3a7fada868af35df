import fc from 'fast-check';
import { mf2 } from 'microformats-parser';
import { expect, test } from 'vitest';
import { unbake } from '../../plugins/formats/baking/index.ts';
import { htmlElements, xmlElements, xmlTexts } from '../support/markup.js';
import { makeSite } from '../support/site.js';

const syntax = [
  '<',
  '>',
  '&',
  '"',
  "'",
  '\\',
  ']]>',
  '-->',
  '<!--',
  '</script>',
  '<intruder>',
  '" intruder="',
  "' intruder='",
  '&amp;',
  '{{ 7*7 }}',
  '{% endblock %}',
  '{#',
  '{name}',
  '$&',
  '%s',
  '`',
  '*',
  '#',
];
const piece = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...syntax) },
  fc.stringMatching(/^[a-zéßжش语]{1,4}$/),
  fc.constant('😀'),
);
const texts = fc.sample(
  fc.array(piece, { minLength: 3, maxLength: 10 }).map((pieces) => `a${pieces.join('')}z`),
  { seed: 9, numRuns: 60 },
);

test('any text stays text in every output', async () => {
  const files = {
    'content/site.yaml': JSON.stringify({
      url: 'https://example.org/',
      issuer: { name: texts[0], description: texts[1], email: 'club@example.org' },
    }),
    'content/badges/art.svg':
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle r="4"/></svg>',
    'content/awards/spring.yaml': JSON.stringify(
      texts.map((text, n) => ({
        id: `a${n}`,
        badge: `b${n % 6}`,
        issued: '2026-05-04',
        email: `e${n}@example.org`,
        listed: true,
        handle: `h${n}`,
        name: text,
        narrative: text,
        evidence: [{ name: text, genre: text, description: text }],
      })),
    ),
  };
  for (let n = 0; n < 6; n++) {
    const [name, description, tag, item] = texts.slice(n * 4 + 2);
    const keys = {
      name,
      description,
      tags: [tag],
      rubric: [item],
      image: 'art.svg',
      alignment: [{ name: tag, url: 'https://example.com/' }],
    };
    files[`content/badges/b${n}.md`] = `---\n${JSON.stringify(keys)}\n---\n1. ${item}\n`;
  }
  const site = await makeSite(files).build();

  for (const file of site.files('_site')) {
    const read = () => site.read(`_site/${file}`);
    if (file.endsWith('.html')) {
      expect(
        htmlElements(read()).filter(({ tag, attributes }) => tag === 'intruder' || 'intruder' in attributes),
        file,
      ).toEqual([]);
    } else if (/\.(xml|atom|rss|svg)$/.test(file)) {
      expect(
        xmlElements(read()).filter(({ path }) => path.includes('intruder')),
        file,
      ).toEqual([]);
    }
  }
  for (const [n, text] of texts.entries()) {
    const { properties } = mf2(site.read(`_site/awards/a${n}/index.html`), {
      baseUrl: 'https://example.org/',
    }).items[0];
    expect([
      properties.recipient[0].properties.name[0],
      properties.name[0],
      properties['issuer-name'][0],
    ]).toEqual([text, texts[(n % 6) * 4 + 2], texts[0]]);
    for (const type of ['png', 'svg'])
      expect(JSON.parse(unbake(site.bytes(`_site/awards/a${n}/badge.${type}`)).text).narrative).toBe(text);
  }
  const names = [0, 1, 2, 3, 4, 5].map((n) => texts[n * 4 + 2]);
  expect(xmlTexts(site.read('_site/feed.atom'), '/feed/entry/title')).toEqual(expect.arrayContaining(names));
  expect(xmlTexts(site.read('_site/feed.rss'), '/rss/channel/item/title')).toEqual(
    expect.arrayContaining(names),
  );
});
