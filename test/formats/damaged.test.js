import { base32nopad } from '@scure/base';
import { encode } from 'cborg';
import fc from 'fast-check';
import MailComposer from 'nodemailer/lib/mail-composer/index.js';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import { bake, BakingError, stripBaking, unbake } from '../../plugins/formats/baking/index.ts';
import { CborError, decodeCbor } from '../../plugins/formats/cbor/decode.ts';
import { claimLink, hashRandomCode } from '../../plugins/formats/claim-code.ts';
import { readSign1, writeSign1 } from '../../plugins/formats/cbor/cose.ts';
import { CompactError, readCompact } from '../../plugins/formats/cbor/cwt.ts';
import * as identity from '../../plugins/formats/identity.ts';
import {
  parseRequests,
  RequestError,
  requestToFile,
  requestToMailText,
} from '../../plugins/formats/request.ts';
import { decodeStatusList, encodeStatusList, StatusListError } from '../../plugins/formats/status-list.ts';
import { damaged, flood, misshapen, runs } from '../support/damage.js';

const badge = JSON.stringify({ type: 'Assertion', id: 'https://example.org/a.json?a&b', name: 'Zoë ]]>' });
const png = PNG.sync.write(new PNG({ width: 2, height: 2 }));
const svg = Buffer.from(
  '<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY a "b">]><svg a="&#65;"><g/><!-- c --></svg>',
);
const claims = new Map([
  [1, 'did:web:example.org'],
  [-65537, new Map([[2, [1.5, null, Uint8Array.of(1)]]])],
]);
const sign1 = writeSign1(new Map([[1, -7]]), encode(claims), () => new Uint8Array(8));
const hashed = identity.hashEmail('ada@example.org', 'a+b c');
const request = {
  type: 'application',
  badge: 'first-robot',
  email: 'ada@example.org',
  evidence: [{ url: 'https://example.org/', reflection: 'Größer [end]\nthan' }],
};
const text = requestToMailText(request);
const mail = await new MailComposer({
  ...{ text, html: `<p>${text}</p>`, attachments: [{ filename: 'a.json', content: requestToFile(request) }] },
  ...{ baseBoundary: 'b', messageId: 'm@example.org', date: new Date(0) },
})
  .compile()
  .build();
const htmlMail = 'Content-Type: text/html\n\n';

function readImage(bytes) {
  unbake(bytes);
  expect(unbake(stripBaking(bytes))).toBeUndefined();
  expect(unbake(bake(bytes, '{"new":1}')).text).toBe('{"new":1}');
}

/** Each flood is a beginning, and a unit that is repeated after it. */
const parsers = {
  'a PNG': { samples: [bake(png, badge)], read: readImage, errors: [BakingError] },
  'an SVG': {
    samples: [bake(svg, badge), bake(svg, 'eyJh.eyJi.c2ln', { version: 3 })],
    read: readImage,
    errors: [BakingError],
    floods: [
      ...[' ', 'a', ' a=""', ' xmlns:a="b"'].map((unit) => ['<svg ', unit]),
      ...['<g>', '<!--', '<![CDATA[', '<?', '&#'].map((unit) => ['<svg>', unit]),
      ...['[', '"', '<!---->'].map((unit) => ['<!DOCTYPE ', unit]),
    ],
  },
  'an identity': {
    samples: [identity.formatHmailto(hashed), identity.formatIdentityHash(hashed)],
    read(bytes) {
      const found = identity.parseHmailto(`${bytes}`) ?? identity.parseIdentityHash(`${bytes}`);
      if (found) expect(identity.parseHmailto(identity.formatHmailto(found))).toEqual(found);
    },
    floods: [...['a', 'a?', 'a?&%'].map((unit) => ['hmailto:', unit]), ['', 'a$']],
  },
  'a COSE message': { samples: [sign1], read: (bytes) => readSign1(decodeCbor(bytes)), errors: [CborError] },
  'a CWT': {
    samples: [sign1],
    read: (bytes) => readCompact(`CSC:/1/${base32nopad.encode(bytes)}`),
    errors: [CborError, CompactError],
  },
  'the text of a CWT': {
    samples: [`CSC:/1/${base32nopad.encode(sign1)}`],
    read: (bytes) => readCompact(`${bytes}`),
    errors: [CborError, CompactError],
    floods: ['=', 'a ', 'QGAYDAMB'].map((unit) => ['CSC:/1/', unit]),
  },
  'a status list': {
    samples: [Buffer.from(encodeStatusList([1, 500, 70_000]).slice(1), 'base64url')],
    read: (bytes) => decodeStatusList(`u${bytes.toString('base64url')}`),
    errors: [StatusListError],
  },
  'a claim code': {
    samples: [claimLink('https://example.org/', 'ABCD-ÉFGH 1234')],
    read: (bytes) => expect(hashRandomCode(`${bytes}`)).toMatch(/^sha256\$[\da-f]{64}$/),
    floods: [...['/claim/#', '%', '\u0323\u0301'].map((unit) => ['https://', unit]), ['', ' ']],
  },
  'a request': {
    samples: [text, requestToFile(request), mail],
    read: parseRequests,
    errors: [RequestError],
    floods: [
      ...['<http:', '[a', '\\', '[url]', ' ', '\n', '> '].map((unit) => ['[badge-request-1]', unit]),
      ...['<div>', '<span>', '<b>x', '<table><td>', '<template>'].map((unit) => [htmlMail, unit]),
      ...[';', ' ', ';charset="', '\n '].map((unit) => ['Content-Type: text/plain;', unit]),
      ...['\n--', '\nContent-Type: multipart/mixed\n\n--'].map((unit) => [
        'Content-Type: multipart/a\n\n',
        unit,
      ]),
      ...['1:11', 'a '].map((unit) => ['From a b\nContent-Type: text/plain\n\nFrom a ', unit]),
      ['Content-Transfer-Encoding: quoted-printable\n\n=', ' '],
      ['{"submissions":', '['],
    ],
  },
};

describe.each(Object.entries(parsers))('%s', (_, { samples, read, errors = [], floods = [] }) => {
  async function readOrRefuse(bytes) {
    try {
      await read(bytes);
    } catch (error) {
      if (!errors.some((kind) => error instanceof kind)) throw error;
    }
  }

  test('is read when sound, and when damaged is read or refused with its own error', async () => {
    for (const sample of samples) await read(Buffer.from(sample));
    await fc.assert(fc.asyncProperty(damaged(...samples), readOrRefuse), runs(300));
  });

  test.each(floods)('comes to an end with %j and a flood of %j', async (start, unit) => {
    await readOrRefuse(Buffer.from(`${start}${flood(unit, 200_000)}!`));
  });
});

test('a request with a field of the wrong kind is read or refused', async () => {
  const readOrRefuse = async (fields) => {
    try {
      await parseRequests(Buffer.from(JSON.stringify(fields)));
    } catch (error) {
      expect(error).toBeInstanceOf(RequestError);
    }
  };
  await fc.assert(fc.asyncProperty(misshapen({ badgeRequest: 1, ...request }), readOrRefuse), runs(500));
});

test('a mail with too many attributes in a tag is refused', async () => {
  const flooded = `${htmlMail}<p ${Array.from({ length: 501 }, (_, index) => `a${index}`).join(' ')}>`;
  await expect(parseRequests(Buffer.from(flooded))).rejects.toThrow(/too intricate/);
});

describe.each(Object.entries({ png, svg }))('baking a %s', (kind, image) => {
  const awkward = fc.constantFrom(
    ']]>',
    '\r',
    '\n',
    '&',
    '<',
    '"',
    '\0',
    '\uFEFF',
    '\uFFFE',
    '\ud800',
    ' ',
    'a.',
  );
  const anyText = fc.string({ unit: fc.oneof(awkward, fc.string({ unit: 'binary', maxLength: 1 })) });
  const version = fc.constantFrom(2, 3);
  // eslint-disable-next-line no-control-regex
  const unwritable = kind === 'png' ? /\p{Cs}/u : /[\0-\x08\v\f\x0e-\x1f\uFFFE\uFFFF\p{Cs}]/u;

  test('gives back any text inside a badge', () => {
    const roundTrip = (name, version) =>
      void expect(JSON.parse(unbake(bake(image, { name }, { version })).text)).toEqual({ name });
    fc.assert(fc.property(anyText, version, roundTrip), runs(300));
  });

  test('gives back any bare text, or refuses what the image cannot carry', () => {
    const roundTrip = (start, rest, version) => {
      const text = start + rest;
      const baked = () => bake(image, text, { version });
      if (unwritable.test(text)) expect(baked).toThrow(/cannot carry/);
      else expect(unbake(baked())).toMatchObject({ text, version });
    };
    fc.assert(fc.property(fc.constantFrom('x', 'https://', 'a.b.'), anyText, version, roundTrip), runs(300));
  });
});
