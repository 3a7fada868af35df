/** SVG art against Chromium's drawing of the same file, and the warnings for what cannot match it. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync, inflateSync } from 'node:zlib';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { ART_SIZE, drawArt } from '../../plugins/site/art/draw.ts';
import { openPage } from '../support/browser.js';
import { makeFolder, makeSite, repository } from '../support/site.js';

const file = 'content/badges/art.svg';
const artFrom = (bytes) => drawArt({ name: 'Example', image: { file, bytes: Buffer.from(bytes) } });
const svgWith = (content, attributes = 'viewBox="0 0 200 200"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}><circle cx="100" cy="100" r="95" fill="#9cf"/>${content}</svg>`;
const dataUrl = (type, bytes) => `data:${type};base64,${Buffer.from(bytes).toString('base64')}`;
const fontFile = (name) => readFileSync(join(repository, 'node_modules', name));
/** The TrueType font that a WOFF wraps: the same tables, inflated, behind a plainer directory. */
function trueTypeOf(woff) {
  const count = woff.readUInt16BE(12);
  const ttf = Buffer.alloc(woff.readUInt32BE(16));
  woff.copy(ttf, 0, 4, 8);
  ttf.writeUInt16BE(count, 4);
  for (let index = 0, at = 12 + count * 16; index < count; index++) {
    const [tag, start, stored, length, checksum] = [0, 4, 8, 12, 16].map((field) =>
      woff.readUInt32BE(44 + index * 20 + field),
    );
    [tag, checksum, at, length].forEach((value, field) =>
      ttf.writeUInt32BE(value, 12 + index * 16 + field * 4),
    );
    const table = woff.subarray(start, start + stored);
    (stored < length ? inflateSync(table) : table).copy(ttf, at);
    at += Math.ceil(length / 4) * 4;
  }
  return ttf;
}
const fontFace = (family, bytes, more = '') =>
  `@font-face{font-family:"${family}";src:url(${dataUrl('font/woff2', bytes)});${more}}`;
const shipped = (name) => readFileSync(join(repository, `dist/fonts/${name}.woff2`));
const text = (content, attributes = '') =>
  `<text x="15" y="115" font-size="44" ${attributes}>${content}</text>`;
const box = (style) => `<rect x="50" y="60" width="100" height="60" style="${style}"/>`;
const picture = (type, bytes) =>
  `<image x="40" y="40" width="120" height="120" href="${dataUrl(type, bytes)}"/>`;
const red = () => sharp({ create: { width: 16, height: 8, channels: 3, background: 'red' } });

/** Chromium gets our fonts under the names that they stand in for, and is kept from rounding the width of letters. */
const sameFonts = () => `<style>text{text-rendering:geometricPrecision}
  ${fontFace('Arial', shipped('arimo-latin-400-normal'))}${fontFace('Arial', shipped('arimo-latin-700-normal'), 'font-weight:700')}
  ${fontFace('Times', shipped('tinos-latin-400-italic'), 'font-style:italic')}${fontFace('Courier', shipped('cousine-latin-400-normal'))}
  ${fontFace('DejaVu Sans', shipped('dejavu-sans-latin-400-normal'))}</style>`;

let page;
async function inChromium(svg) {
  page ??= await openPage(undefined, { viewport: { width: ART_SIZE, height: ART_SIZE } });
  const source = svg.includes('<text') ? svg.replace(/<\/svg>$/, `${sameFonts()}</svg>`) : svg;
  await page.setContent(
    `<body style="margin:0"><img style="display:block;width:100vw;height:100vh;object-fit:contain" src="${dataUrl('image/svg+xml', source)}">`,
  );
  return page.screenshot();
}

/** In percent. The edges of shapes are smoothed differently, so a pixel may be a little off. */
async function differingPixels(...pictures) {
  const [a, b] = await Promise.all(
    pictures.map((png) => sharp(png).flatten({ background: '#fff' }).raw().toBuffer()),
  );
  const differs = (at) => Math.abs(a[at] - b[at]) > 64;
  let count = 0;
  for (let at = 0; at < a.length; at += 3) if (differs(at) || differs(at + 1) || differs(at + 2)) count++;
  return (count * 100) / ART_SIZE ** 2;
}

describe('looks as in Chromium, as PNG and as SVG', () => {
  const embedded = (name, attributes = '', convert = (bytes) => bytes) =>
    `<style>${fontFace('Own', convert(fontFile(name)))}</style>${text('Office', `font-family="Own" ${attributes}`)}`;
  const cases = {
    'curved text':
      () => `<path id="arc" d="M30 100a70 70 0 0 1 140 0" fill="none" transform="translate(0 20)"/>
      <text font-family="Arial" font-size="26" text-anchor="middle" letter-spacing="2"><textPath href="#arc" startOffset="50%">EXAMPLE <tspan dy="8">CLUB</tspan></textPath></text>`,
    // Chromium rounds baselines to pixels, and a font's height to units. These numbers need no rounding.
    'spans, anchors and baselines': () => `<g font-family="Arial" font-size="32">
      <text x="50%" y="50" text-anchor="middle" dominant-baseline="central"> Top  <tspan font-weight="bold" fill="red">Mentor</tspan></text>
      <text x="20 60" y="125" rotate="0 20 0" style="font:italic 40px Times">Robot<tspan baseline-shift="super" font-size="50%">2</tspan></text>
      <text x="20" y="175" font-family="Courier" textLength="160" lengthAdjust="spacingAndGlyphs">2026</text></g>`,
    'raised and lowered text': () =>
      `<text x="10" y="100" font-family="Arial" font-size="64">1<tspan font-size="32" baseline-shift="super">WIN</tspan><tspan font-size="32" baseline-shift="sub">WIN</tspan></text>`,
    'symbols and right-to-left text': () => text('★ شارة 1', 'font-family="DejaVu Sans"'),
    'text with a gradient, through use, and as a clipping path':
      () => `<linearGradient id="g" x2="0" y2="1"><stop offset=".5" stop-color="red"/><stop offset=".5"/></linearGradient>
      <defs><text id="t" x="20" y="80">Gold</text></defs><use href="#t" font-family="Arial" font-size="70" fill="url(#g)"/>
      <clipPath id="c"><text x="20" y="160" font-family="Arial" font-size="70">Clip</text></clipPath><rect width="200" height="200" clip-path="url(#c)"/>`,
    'an embedded WOFF': () => embedded('@fontsource/inter/files/inter-latin-900-normal.woff'),
    'an embedded WOFF2, slanted': () =>
      embedded('@fontsource/inter/files/inter-latin-500-normal.woff2', 'font-style="italic"'),
    'an embedded TTF': () => embedded('@fontsource/arimo/files/arimo-latin-700-italic.woff', '', trueTypeOf),
    'CSS variables':
      () => `<style>:root{--ring:#1d4f91;--core:var(--none,#fc3);--loop:var(--loop)}circle{fill:var(--ring)}</style>
      <symbol id="s"><rect width="60" height="60" fill="var(--core)" stroke="var(--loop,red)" stroke-width="9"/></symbol>
      <use href="#s" x="30" y="70"/><use href="#s" x="110" y="70" style="--core:light-dark(white,black)"/>`,
    'the cascade':
      () => `<style>#a{fill:red}rect.b{fill:blue}[data-edge]{stroke:green!important;stroke-width:20}
      @media (prefers-color-scheme:dark){#a{fill:white}}</style><rect id="a" class="b" data-edge="" x="50" y="50" width="90" height="90" style="stroke:red"/>`,
    'classes, in the order of their rules': () =>
      `<style>.b{fill:red}.a{fill:blue;stroke:red}[class]{stroke:green}svg .b{stroke-width:20}g .a{fill:red}</style>
      <rect class=" a  b" x="50" y="50" width="90" height="90"/>`,
    'blend modes': () => `<filter id="f"><feBlend mode="multiply" in2="BackgroundImage"/></filter>
      <circle cx="100" cy="150" r="30" style="fill:#fff;filter:url(#f)"/>${box('fill:#fc3;mix-blend-mode:difference')}`,
    'a hidden clipping path': () =>
      `<clipPath id="c" display="none"><circle cx="100" cy="90" r="20"/></clipPath>${box('clip-path:url(#c)')}`,
    'CSS transforms': () =>
      box('transform:translate(10%) rotate(.1turn);transform-origin:center;transform-box:fill-box;scale:.8'),
    'dashes by pathLength': () =>
      '<circle cx="100" cy="100" r="60" fill="none" stroke="red" stroke-width="20" pathLength="100" stroke-dasharray="75 25"/>',
    'a WebP picture': async () => picture('image/webp', await red().webp().toBuffer()),
    'a GIF picture': async () => picture('image/gif', await red().gif().toBuffer()),
    'an AVIF picture': async () => picture('image/avif', await red().avif().toBuffer()),
    'a photograph on its side': async () =>
      picture('image/jpeg', await red().withMetadata({ orientation: 6 }).jpeg().toBuffer()),
    'an SVG within it': () =>
      picture('image/svg+xml', svgWith(`<style>*{--a:red}</style>${box('fill:var(--a)')}`)),
  };

  async function expectAsInChromium(svg) {
    const art = await artFrom(svg);
    const expected = await inChromium(svg);
    expect(art.warnings).toEqual([]);
    expect(await differingPixels(expected, art.png)).toBeLessThan(0.5);
    expect(await differingPixels(expected, await inChromium(Buffer.from(art.svg).toString()))).toBeLessThan(
      0.5,
    );
    return expected;
  }

  test.each(Object.keys(cases))('%s', async (name) => {
    const expected = await expectAsInChromium(svgWith(await cases[name]()));
    expect(await differingPixels(expected, (await artFrom(svgWith(''))).png)).toBeGreaterThan(1);
  });

  test.each([
    'viewBox="0 0 200 140" style="background:#fc3"',
    'viewBox="0 0 200 200" width="200" height="100" preserveAspectRatio="none"',
  ])('a root with %s', (attributes) => expectAsInChromium(svgWith('', attributes)));
});

test('a gzipped SVG is the same as a plain one', async () => {
  expect(await artFrom(gzipSync(svgWith('')))).toEqual(await artFrom(svgWith('')));
});

test.each([
  ['sans-serif', 'Arial'],
  ['Helvetica', 'Arial'],
  ['serif', 'Times'],
  ["'Times New Roman'", 'Times'],
  ['monospace', 'Courier'],
  ['Arial-BoldMT', 'Arial;font-weight:bold'],
])('%s is drawn as %s', async (...families) => {
  const [a, b] = await Promise.all(
    families.map((one) => artFrom(svgWith(text('Żółw ★', `style="font-family:${one}"`)))),
  );
  expect(a.warnings).toEqual([]);
  expect(Buffer.compare(a.png, b.png)).toBe(0);
});

test('an SVG within an SVG is sanitised too', async () => {
  const inner = svgWith('<script>unwanted()</script><image href="unwanted.png"/>');
  const { svg, warnings } = await artFrom(svgWith(picture('application/octet-stream', inner)));
  const [, encoded] = /svg\+xml;base64,([^"]+)/.exec(Buffer.from(svg).toString());
  expect(atob(encoded)).toMatch(/^<svg(?!.*unwanted).*<circle/);
  expect(warnings.map(({ code }) => code)).toEqual(['svg-removed', 'svg-linked-file']);
});

test.each([
  ['svg-missing-font', /"Example Sans".*Arial/, text('A', 'font-family="Example Sans, sans-serif"')],
  [
    'svg-missing-font',
    /"Own".*Times/,
    `<style>${fontFace('Own', 'no font')}</style>${text('A', 'font-family="Own"')}`,
  ],
  ['svg-missing-glyph', /"机器😀"/, text('A机器😀')],
  [
    'svg-removed',
    /foreignObject/,
    '<foreignObject><p xmlns="http://www.w3.org/1999/xhtml">A</p></foreignObject>',
  ],
  ['svg-removed', /flowRoot/, '<flowRoot><flowPara>A</flowPara></flowRoot>'],
  ['svg-removed', /meshgradient/, '<meshgradient/>'],
  ['svg-removed', /@layer/, '<style>@layer a{circle{fill:red}}</style>'],
  ['svg-linked-file', /"photo.png"/, '<image href="photo.png"/>'],
  ['svg-linked-file', /"fonts.css"/, '<style>@import url(fonts.css);</style>'],
  ['svg-linked-file', /"other.svg#a"/, '<rect fill="url(other.svg#a)"/>'],
  ['svg-animation', /animation/, '<set attributeName="opacity" to="0"/>'],
  ['svg-animation', /animation/, '<style>circle{animation:spin 1s}</style>'],
  ['svg-not-drawn', /cannot be read/, picture('image/png', 'no PNG')],
  ['svg-not-drawn', /vertical text/, text('A', 'writing-mode="tb"')],
  ['svg-not-drawn', /clip-path: circle/, box('clip-path:circle(30%)')],
  ['svg-not-drawn', /feImage/, '<filter><feImage/></filter>'],
  [
    'svg-not-drawn',
    /pattern/,
    '<pattern patternUnits="userSpaceOnUse" width="20" height="40" viewBox="0 0 40 40"/>',
  ],
  ['svg-not-drawn', /oklch/, box('fill:oklch(70% 0.2 30)')],
  ['svg-not-drawn', /three-dimensional/, box('transform:rotateY(40deg)')],
])('warns with %s of %s', async (code, message, content) => {
  expect((await artFrom(svgWith(content))).warnings).toEqual([
    { file, code, message: expect.stringMatching(message), remedy: expect.stringMatching(/\w/) },
  ]);
});

test('what shows nowhere draws no warning', async () => {
  const content = `<metadata>A</metadata><a href="https://example.org/"/><flowRoot><flowPara/></flowRoot>
    <switch><foreignObject requiredExtensions="urn:ai"><data/></foreignObject><g/></switch>
    <g display="none">${text('A', 'font-family="Example Sans"')}</g>${box('fill:red;fill:color(display-p3 1 0 0)')}`;
  expect((await artFrom(svgWith(content))).warnings).toEqual([]);
});

describe('a site', () => {
  const badges = (images) =>
    Object.fromEntries(
      Object.entries(images).flatMap(([name, bytes]) => [
        [
          `content/badges/${name.split('.')[0]}.md`,
          `---\nname: Badge ${name}\ndescription: An example.\nimage: ${name}\n---\nDo it.\n`,
        ],
        [`content/badges/${name}`, bytes],
      ]),
    );

  test('is warned of its art, logo and signatures by check and by every build', async () => {
    const svg = svgWith(text('A', 'font-family="Example Sans"'));
    const site = makeSite({
      ...badges({ 'a.svgz': gzipSync(svg) }),
      'content/logo.svg': svg,
      'content/badges/pen.svg': svg,
    });
    site.write({
      'content/site.yaml': `${site.read('content/site.yaml')}logo: logo.svg\n`,
      'content/badges/a.md': site
        .read('content/badges/a.md')
        .replace(
          'image:',
          'signatories:\n  - { name: Ada Example, title: Chair, signature: pen.svg }\nimage:',
        ),
    });
    for (const command of ['check', 'build', 'build']) {
      const { status, output } = await site.call([command]);
      expect(status, output).toBe(0);
      expect(output.match(/\S+(?=: The font "Example Sans")/g)).toEqual([
        'content/logo.svg',
        'content/badges/a.svgz',
        'content/badges/pen.svg',
      ]);
    }
  });

  test('is told of all unusable images at once', async () => {
    const blank = '<svg viewBox="0 0 9 9"/>';
    const site = makeSite(
      badges({
        'a.svg': blank,
        'b.svg': blank,
        'c.png': 'words',
        'd.svg': gzipSync(blank).subarray(0, 20),
        'e.svg': gzipSync(svgWith('')),
      }),
    );
    const { problems } = JSON.parse((await site.call(['check', '--json'])).stdout);
    expect(problems.map(({ file, code }) => `${file.split('/').at(-1)} ${code}`).sort()).toEqual([
      'a.svg unusable-image',
      'b.svg unusable-image',
      'c.md bad-image',
      'd.md bad-image',
    ]);
  });

  test("has the same bytes without the machine's fonts, and in another language", async () => {
    const choice = `<switch><rect systemLanguage="de" width="99" height="99"/>${text('Aa ★ 机', 'font-family="Liberation Sans Narrow, sans-serif"')}</switch>`;
    const site = makeSite(badges({ 'a.svg': svgWith(choice) }));
    const noFonts = makeFolder({ 'fonts.conf': '<fontconfig/>' }).path('fonts.conf');
    const drawn = [];
    for (const env of [{}, { FONTCONFIG_FILE: noFonts, LANG: 'de_DE.UTF-8', LANGUAGE: 'de' }]) {
      await site.write({ '.badgewright/cache': null, _site: null }).build({ env });
      drawn.push(site.bytes('_site/badges/a/badge.png'));
    }
    expect(Buffer.compare(...drawn)).toBe(0);
  });
});
