import { crc32, deflateSync } from 'node:zlib';
import fc from 'fast-check';
import extractChunks from 'png-chunks-extract';
import { PNG } from 'pngjs';
import { SaxesParser } from 'saxes';
import { describe, expect, test } from 'vitest';
import {
  bake,
  BakingError,
  createBaker,
  imageType,
  stripBaking,
  unbake,
} from '../../plugins/formats/baking/index.ts';

const V2 = 'http://openbadges.org';
const V3 = 'https://purl.imsglobal.org/ob/v3p0';
const url = 'https://example.org/assertion.json?a=1&b=2';
const assertion = { type: 'Assertion', id: url, narrative: 'Привет 🤖' };
const credential = { type: ['VerifiableCredential', 'OpenBadgeCredential'], id: url };
const jws = (payload) =>
  `eyJhbGciOiJSUzI1NiJ9.${Buffer.from(JSON.stringify(payload)).toString('base64url')}.c2ln`;

const png = PNG.sync.write(Object.assign(new PNG({ width: 2, height: 2 }), { data: Buffer.alloc(16, 200) }));
const svgWith = (content = '', attributes = '') =>
  Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg"${attributes}>${content}<circle r="1"/></svg>`);
const svg = svgWith();
const textOf = (bytes) => Buffer.from(bytes).toString();

function pngWith(type, ...data) {
  const body = Buffer.concat([type, ...data].map((part) => Buffer.from(part)));
  const chunk = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)]);
  chunk.writeUInt32BE(body.length - 4);
  chunk.writeUInt32BE(crc32(body), chunk.length - 4);
  return Buffer.concat([png.subarray(0, -12), chunk, png.subarray(-12)]);
}

/** The elements in document order, as a strict parser sees them. */
function elementsOf(bytes) {
  const elements = [];
  const parser = new SaxesParser({ xmlns: true });
  parser.on('opentag', ({ name, uri, attributes }) =>
    elements.push({ name, uri, verify: attributes.verify?.value, cdata: [] }),
  );
  parser.on('cdata', (text) => elements.at(-1).cdata.push(text));
  parser.write(textOf(bytes)).close();
  return elements;
}

function codeOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof BakingError) return error.code;
    throw error;
  }
}

const awkward = fc.constantFrom(
  ']]>',
  ']',
  '>',
  '\r',
  '\n',
  '\t',
  ' ',
  '&amp;',
  '<',
  '"',
  '\uFEFF',
  '\u0085',
  'ж',
  '🤖',
);

describe('in a PNG', () => {
  test.each([
    ['openbadges', assertion],
    ['openbadgecredential', credential],
  ])('the badge is one uncompressed %s chunk after the header', (keyword, badge) => {
    const baked = bake(png, badge);
    const chunks = extractChunks(baked);
    expect(chunks.map(({ name }) => name)).toEqual(['IHDR', 'iTXt', 'IDAT', 'IEND']);
    expect(textOf(chunks[1].data)).toBe(`${keyword}\0\0\0\0\0${JSON.stringify(badge)}`);
    expect(PNG.sync.read(Buffer.from(baked)).data).toEqual(Buffer.alloc(16, 200));
  });

  test('any text comes back as it went in', () => {
    const text = fc.string({
      unit: fc.oneof(awkward, fc.string({ unit: 'binary', maxLength: 1 }), fc.constant('\0')),
    });
    fc.assert(fc.property(text, (badge) => unbake(bake(png, badge)).text === badge));
  });

  test('the legacy chunk is read, and replaced by baking', () => {
    const legacy = pngWith('tEXt', 'openbadges\0', url);
    expect(unbake(legacy)).toEqual({ text: url, version: 2 });
    expect(bake(legacy, assertion)).toEqual(bake(png, assertion));
  });

  test('a language tag and translated keyword are skipped', () => {
    expect(unbake(pngWith('iTXt', 'openbadges\0\0\0de\0Abzeichen\0{}')).text).toBe('{}');
  });

  test('other text chunks are left alone', () => {
    const image = pngWith('tEXt', 'openbadges-note\0hello');
    expect(unbake(image)).toBeUndefined();
    expect(Buffer.from(stripBaking(image))).toEqual(image);
  });

  test.each([
    ['compressed', pngWith('iTXt', 'openbadges\0\x01\0\0\0', deflateSync('{}'))],
    ['compressed', pngWith('zTXt', 'openbadges\0\0', deflateSync('{}'))],
    ['bad-encoding', pngWith('iTXt', 'openbadges\0\0\0\0\0', [0xff])],
    ['malformed', pngWith('iTXt', 'openbadges\0\0\0en')],
    ['bad-crc', bake(png, assertion).with(70, 0x21)],
  ])('a %s chunk cannot be read but can be replaced', (code, image) => {
    expect(codeOf(() => unbake(image))).toBe(code);
    expect(bake(image, assertion)).toEqual(bake(png, assertion));
  });
});

describe('in an SVG', () => {
  test.each([
    ['a hosted assertion', assertion, 'assertion', V2, url, [JSON.stringify(assertion)]],
    ['a 1.x assertion', { verify: { url } }, 'assertion', V2, url, [JSON.stringify({ verify: { url } })]],
    ['an address', url, 'assertion', V2, url, []],
    ['a signed assertion', jws(assertion), 'assertion', V2, jws(assertion), []],
    ['a credential', credential, 'credential', V3, undefined, [JSON.stringify(credential)]],
    ['a credential as a JWS', jws(credential), 'credential', V3, jws(credential), []],
    ['a credential inside `vc`', jws({ vc: credential }), 'credential', V3, jws({ vc: credential }), []],
  ])('%s takes the form that the standard gives it', (_, badge, element, uri, verify, cdata) => {
    const baked = bake(svg, badge);
    expect(elementsOf(baked)[1]).toEqual({ name: `openbadges:${element}`, uri, verify, cdata });
    expect(unbake(baked)).toEqual({
      text: cdata[0] ?? verify,
      version: uri === V2 ? 2 : 3,
      url: verify === url ? url : undefined,
    });
  });

  test('any text that XML can carry comes back as it went in', () => {
    fc.assert(
      fc.property(fc.string({ unit: awkward }), (text) => {
        fc.pre(!/^\s*"[^]*"\s*$/.test(text));
        const baked = bake(svg, text, { url });
        expect(elementsOf(baked)).toHaveLength(3);
        expect(unbake(baked).text).toBe(text);
      }),
    );
  });

  test('JSON stays the same JSON, in one CDATA section', () => {
    const json = '{\r\n"narrative": "a]]>b \uFFFF \uD800"}';
    const { cdata } = elementsOf(bake(svg, json))[1];
    expect(cdata.map((text) => JSON.parse(text))).toEqual([JSON.parse(json)]);
  });

  test('other text that XML cannot carry is refused by name', () => {
    expect(() => bake(svg, 'bell \x07')).toThrow(/U\+0007/);
  });

  test('the element is matched by namespace, not by prefix', () => {
    const body = '\n  <![CDATA[{}]]>\n';
    expect(unbake(svgWith(`<b:assertion>${body}</b:assertion>`, ` xmlns:b="${V2}"`))).toEqual({
      text: '{}',
      version: 2,
    });
    expect(unbake(svgWith(`<credential xmlns="${V3}">{&quot;a&#34;:1}</credential>`)).text).toBe('{"a":1}');
    expect(
      unbake(svgWith('<openbadges:assertion verify="a.b.c"/>', ' xmlns:openbadges="urn:x"')),
    ).toBeUndefined();
    expect(unbake(svgWith(`<g xmlns:b="${V2}"/><b:assertion verify="a.b.c"/>`))).toBeUndefined();
    expect(unbake(svgWith(`<!-- <assertion xmlns="${V2}" verify="a.b.c"/> -->`))).toBeUndefined();
  });

  test('a signature outranks an unsigned copy beside it', () => {
    expect(unbake(svgWith(`<assertion xmlns="${V2}" verify="a.b.c">{}</assertion>`)).text).toBe('a.b.c');
  });

  test('the root comes within 256 bytes, and a licence comment is kept', () => {
    const comment = `<!-- ${'licence '.repeat(50)}-->`;
    const baked = bake(Buffer.from(`\uFEFF<?xml version="1.0"?>\n${comment}<!DOCTYPE svg>${svg}`), assertion);
    expect(textOf(baked).indexOf('<svg')).toBeLessThan(250);
    expect(textOf(baked)).toContain(comment);
    expect(elementsOf(baked)).toHaveLength(3);
  });

  test('an empty root is opened', () => {
    expect(elementsOf(bake(Buffer.from('<svg a=">"/>'), url))[1].verify).toBe(url);
  });

  test.each([
    ['ISO-8859-1', 'latin1', ''],
    ['UTF-16', 'utf16le', '\uFEFF'],
  ])('a file in %s becomes UTF-8', (label, encoding, bom) => {
    const image = Buffer.from(
      `${bom}<?xml version="1.0" encoding="${label}"?><svg><title>é</title></svg>`,
      encoding,
    );
    expect(textOf(bake(image, assertion))).toMatch(
      /^<\?xml version="1.0" encoding="UTF-8".*Привет.*<title>é/,
    );
  });

  test('deep nesting and many badges do not exhaust the stack', () => {
    const nested = '<g xmlns:a="urn:x">'.repeat(50_000) + '</g>'.repeat(50_000);
    expect(
      unbake(svgWith(nested + '<b:assertion verify="a.b.c"/>'.repeat(50_000), ` xmlns:b="${V2}"`)).text,
    ).toBe('a.b.c');
  });
});

describe.each([
  ['png', png],
  ['svg', svg],
])('a %s', (type, image) => {
  test('is recognised, and has no badge until baked', () => {
    expect(imageType(image)).toBe(type);
    expect(unbake(image)).toBeUndefined();
  });

  test('holds only the latest badge, and strips back to the original', () => {
    const twice = bake(bake(image, credential), assertion);
    expect(twice).toEqual(bake(image, assertion));
    expect(Buffer.from(stripBaking(twice))).toEqual(image);
  });

  test('gives each call of one baker its own bytes, in the version asked for', () => {
    const baker = createBaker(image);
    expect([baker('{"a":1}', { version: 3 }), baker('{"a":2}')].map(unbake)).toEqual([
      { text: '{"a":1}', version: 3 },
      { text: '{"a":2}', version: 2 },
    ]);
  });

  test('cut short anywhere is reported as such', () => {
    const baked = bake(image, { id: url });
    for (let length = 8; length < baked.length; length++) {
      expect(codeOf(() => unbake(baked.subarray(0, length)))).toBe('truncated');
    }
  });

  test('garbled gives a BakingError or else can be baked again', () => {
    const baked = bake(image, assertion);
    const edits = fc.array(fc.tuple(fc.nat(baked.length - 1), fc.nat(255)), { maxLength: 4 });
    const survives = (changes) => {
      const garbled = changes.reduce((bytes, [at, byte]) => bytes.with(at, byte), baked);
      if (!codeOf(() => unbake(garbled))) expect(unbake(bake(garbled, '{}')).text).toBe('{}');
    };
    fc.assert(fc.property(edits, survives), { numRuns: 2000 });
  });
});

test.each([
  ['\uFEFF<?xml version="1.0"?><!-- <a> --><!DOCTYPE svg [<!-- \' --><!ENTITY a "]>">]>\n<svg/>', 'svg'],
  ['<s:svg xmlns:s="http://www.w3.org/2000/svg"/>', 'svg'],
  ['<!DOCTYPE html><html><svg/></html>', undefined],
  ['{"image":"<svg/>"}', undefined],
  ['<svgs/>', undefined],
  ['', undefined],
])('the type of %j is %s', (text, type) => {
  expect(imageType(Buffer.from(text))).toBe(type);
  expect(codeOf(() => unbake(Buffer.from(text)))).toBe(type ? undefined : 'not-an-image');
});
