import fc from 'fast-check';
import MailComposer from 'nodemailer/lib/mail-composer/index.js';
import { describe, expect, test } from 'vitest';
import {
  parseRequests,
  RequestError,
  requestFromFields,
  requestToFields,
  requestToFile,
  requestToMailText,
} from '../../plugins/formats/request.ts';

const claim = {
  type: 'claim',
  code: 'ABCD-1234',
  email: 'zoe@example.org',
  name: 'Zoë Example',
  listed: true,
};
const reflection = `Größer [end] > than <https://example.org> \\ ¶ = 100%.\n\n> A quote.\n--\n${'Line. '.repeat(40)}Done.`;
const application = {
  type: 'application',
  badge: 'first-robot',
  email: 'ada@example.org',
  evidence: [
    { url: `https://example.org/${'long/'.repeat(30)}?a[]=1`, reflection },
    { url: 'https://example.org/2', reflection: 'صنعت روبوتًا' },
  ],
};
const image = `data:image/png;base64,${btoa('\x89PNG\r\n\x1a\n\0\0\0\rIHDR')}`;
const pictured = { ...application, evidence: [{ image, reflection: 'Mine.' }] };

const parse = (text) => parseRequests(Buffer.from(text));
const compose = (mail) => new MailComposer({ from: 'a@example.org', ...mail }).compile().build();
const wrap = (text, width = 30) => text.replace(new RegExp(`(.{1,${width}})( |$)`, 'gm'), '$1\n');
const quote = (text) => text.replace(/^/gm, '> > ');
const html = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('\n', '<br>');

describe.each([claim, application])('a request of type $type', (request) => {
  const text = requestToMailText(request);

  test.each([
    ['a file', () => requestToFile(request)],
    ['a file saved as UTF-16', () => Buffer.from(`\ufeff${requestToFile(request)}`, 'utf16le')],
    ['mail text', () => text],
    ['a greeting and a signature', () => `Hello [team],\n${text}\n-- \nAda\n[email] other@example.org`],
    ['wrapping and quoting', () => quote(wrap(text)).replaceAll('\n', '\r\n')],
    ['a reply that repeats it', () => text + quote(text)],
    ['links added after addresses', () => text.replace(request.email, `$&<mailto:$&>`)],
    ['a link broken in two', () => text.replace('long/', 'lo\nng/')],
    ['quoted-printable', () => compose({ text, textEncoding: 'quoted-printable' })],
    ['base64', () => compose({ text, textEncoding: 'base64' })],
    ['HTML alone', () => compose({ html: html(text) })],
    ['text and HTML', () => compose({ text, html: html(text) })],
    [
      'an attachment',
      () => compose({ text: 'Hi', attachments: [{ filename: 'a.json', content: requestToFile(request) }] }),
    ],
    [
      'forwarding',
      async () =>
        compose({ text: 'FYI', attachments: [{ filename: 'a.eml', content: await compose({ text }) }] }),
    ],
    ['UTF-8 that is called ASCII', () => `Content-Type: text/plain;\r\n charset="US-ASCII"\r\n\r\n${text}`],
    ['a plain part that only points to the HTML', () => compose({ text: 'See the HTML.', html: html(text) })],
    [
      'other attachments in any encoding',
      () => compose({ text, attachments: [{ filename: 'a.txt', content: Buffer.from('Zoë', 'latin1') }] }),
    ],
    [
      'an attachment saved as UTF-16',
      () =>
        compose({
          attachments: [{ filename: 'a.txt', content: Buffer.from(`\ufeff${text}`, 'utf16le') }],
          text: 'Hi',
        }),
    ],
    ['a form export', () => JSON.stringify([{ id: 7, ...requestToFields(request) }])],
    ['a nested export', () => JSON.stringify({ submissions: [{ data: requestToFields(request) }] })],
  ])('survives %s', async (_, write) => {
    expect(await parse(await write())).toEqual([request]);
  });
});

test('any reflection survives wrapping and quoting', async () => {
  const word = fc.string({ unit: fc.constantFrom(...'a[]<>\\¶é=', '[end]', '[url]'), minLength: 1 });
  const lines = fc.array(
    fc.array(word, { minLength: 1 }).map((words) => words.join(' ')),
    { minLength: 1, maxLength: 4 },
  );
  await fc.assert(
    fc.asyncProperty(lines, async (texts) => {
      const request = {
        ...application,
        evidence: [{ url: 'https://example.org/', reflection: texts.join('\n') }],
      };
      expect(await parse(quote(wrap(requestToMailText(request))))).toEqual([request]);
    }),
  );
});

test('a mailbox gives every request, each in its own charset', async () => {
  const message = (charset, request) =>
    `From a@example.org Mon May  4 10:00:00 2026\nContent-Type: text/plain; charset=${charset}\n\n${requestToMailText(request)}\n`;
  const mailbox = [
    Buffer.from(message('iso-8859-1', claim), 'latin1'),
    Buffer.from(message('utf-8', application)),
  ];
  expect(await parse(Buffer.concat(mailbox))).toEqual([claim, application]);
});

test('images go by file or fields, and never silently missing from mail', async () => {
  expect(await parse(requestToFile(pictured))).toEqual([pictured]);
  expect(requestFromFields(requestToFields(pictured))).toEqual(pictured);
  expect(() => requestToMailText(pictured)).toThrow(/as a file/);
});

test('an image of the largest size is read', async () => {
  const large = {
    ...pictured,
    evidence: [{ image: image.slice(0, 38) + 'A'.repeat(7_900_000), reflection: 'Big.' }],
  };
  expect((await parse(requestToFile(large)))[0].evidence[0].image).toHaveLength(7_900_038);
});

test('headings may be in any case, and control characters go', () => {
  expect(
    requestFromFields({ Code: 12, ' Email': 'a@example.org', NAME: 'A\x1b\u202e\nB', Listed: 'No' }),
  ).toEqual({
    type: 'claim',
    code: '12',
    email: 'a@example.org',
    name: 'A B',
    listed: false,
  });
});

const withPiece = (piece) => requestToFile({ ...application, evidence: [{ reflection: 'Mine.', ...piece }] });

test.each([
  ['', /No request/],
  [Buffer.from(requestToFile(claim), 'latin1'), /not UTF-8/],
  [Buffer.from(`Content-Type: text/plain\n\n${requestToMailText(claim)}`, 'latin1'), /not UTF-8/],
  ['Content-Type: message/rfc822\n\n'.repeat(12), /nested too deeply/],
  [`Content-Type: multipart/mixed; boundary=b\n\n${'--b\n\n'.repeat(10_001)}`, /too many parts/],
  ['{"type":', /damaged/],
  [JSON.stringify({ ...claim, badgeRequest: 2 }), /Update/],
  [requestToMailText(claim).replace('request-1', 'request-2'), /Update/],
  [requestToMailText(claim).replace('[end]', ''), /cut short/],
  [JSON.stringify([claim, { ...claim, code: '' }]), /Entry 2: .*"code"/],
  [requestToFile({ ...claim, email: 'a@example.org, b@example.org' }), /"email"/],
  [requestToFile({ ...claim, name: {} }), /"name" is not text/],
  [requestToFile({ ...claim, name: 'a'.repeat(201) }), /longer than 200/],
  [requestToFile({ ...claim, listed: 'maybe' }), /"listed"/],
  [requestToFile({ ...application, badge: '../x' }), /"badge"/],
  [requestToFile({ ...application, evidence: [] }), /"evidence"/],
  [withPiece({}), /neither a link nor an image/],
  [withPiece({ url: 'javascript:alert(1)' }), /http or https/],
  [withPiece({ url: 'https://example.org/', reflection: ' ' }), /"reflection"/],
  [withPiece({ image: image.replace('png', 'svg+xml') }), /PNG, JPEG or WebP/],
  [withPiece({ image: image.replace('png', 'jpeg') }), /PNG, JPEG or WebP/],
])('bad input %# is refused with its cause', async (text, cause) => {
  await expect(parse(text)).rejects.toThrow(RequestError);
  await expect(parse(text)).rejects.toThrow(cause);
});
