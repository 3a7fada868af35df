import { execFileSync } from 'node:child_process';
import { simpleParser } from 'mailparser';
import { describe, expect, test } from 'vitest';
import { loadCatalog } from '../../dist/content/index.js';
import { compose } from '../../dist/issuing/notify/compose.js';
import { markNotTold, NotificationRecord } from '../../dist/issuing/notify/record.js';
import { readSmtpSettings } from '../../dist/issuing/notify/smtp-settings.js';
import { stationeryFor } from '../support/notifying.js';
import { makeFolder, makeSite } from '../support/site.js';

const states = ({ workspace }, ...ids) => ids.map((id) => new NotificationRecord(workspace).stateOf(id));

describe('the record', () => {
  function inGit() {
    const site = makeFolder();
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=Example', '-c', 'user.email=a@example.org', ...args], {
        cwd: site.root,
        stdio: 'pipe',
      });
    const branch = (name, change) => {
      git('switch', '-c', name, 'start');
      change(new NotificationRecord(site.workspace));
      git('add', '.');
      git('commit', '-m', name);
    };
    git('init', '-b', 'start');
    git('commit', '--allow-empty', '-m', 'Start');
    return { site, git, branch };
  }

  test("merges in git, and one clone's refusal does not settle another's doubt", () => {
    const { site, git, branch } = inGit();
    branch('one', (record) => [record.begin('a')('sent'), record.begin('c')]);
    branch('two', (record) => [
      record.begin('b')('sent'),
      record.begin('c')('refused'),
      record.begin('d')('refused'),
    ]);
    git('merge', 'one', '-m', 'Merge');
    expect(states(site, 'a', 'b', 'c', 'd')).toEqual(['sent', 'sent', 'doubtful', 'unsent']);
  });

  test('after a correction, counts nothing that any clone sent without knowing of it', () => {
    const { site, git, branch } = inGit();
    branch('one', (record) => {
      record.markSent('a');
      markNotTold(site.workspace, ['a', 'b', 'c']);
      new NotificationRecord(site.workspace).begin('c')('sent');
    });
    const messages = ['a', 'b', 'b/reminder/2027-05-04', 'c', 'd'];
    branch('two', (record) => messages.forEach((message) => record.begin(message)('sent')));
    git('merge', 'one', '-m', 'Merge');
    expect(states(site, ...messages)).toEqual(['unsent', 'unsent', 'unsent', 'sent', 'sent']);
    markNotTold(site.workspace, ['c']);
    expect(states(site, 'c')).toEqual(['unsent']);
  });

  test('survives another encoding and a line cut short', () => {
    const site = makeFolder({ 'content/notified.log': Buffer.from('\uFEFFa sent 1\r\nb sen', 'utf16le') });
    new NotificationRecord(site.workspace).begin('c')('sent');
    expect(states(site, 'a', 'b', 'c')).toEqual(['sent', 'doubtful', 'sent']);
  });
});

describe('the settings', () => {
  test.each([
    [{ SMTP_HOST: 'mail.example.org' }, { port: 587, tls: 'starttls' }],
    [{ SMTP_HOST: 'mail.example.org', SMTP_PORT: '465' }, { tls: 'implicit' }],
    [{ SMTP_HOST: '127.0.0.1.example.org', SMTP_PORT: '25' }, { tls: 'starttls' }],
    [{ SMTP_URL: 'smtp://[::1]:2525' }, { host: '::1', port: 2525, tls: 'if-offered' }],
    [
      { SMTP_URL: 'smtps://a%40b@mail.example.org', SMTP_PASS: '#' },
      { port: 465, tls: 'implicit', login: { user: 'a@b', pass: '#' } },
    ],
  ])('%j', (env, settings) => expect(readSmtpSettings(env)).toMatchObject(settings));

  test.each([
    {},
    { SMTP_URL: 'smtp://a:secret#1@mail.example.org' },
    { SMTP_URL: 'smtp://a:secret%@mail.example.org' },
    { SMTP_HOST: 'smtp://a:secret@mail.example.org' },
    { SMTP_HOST: 'mail.example.org', SMTP_PASS: 'secret' },
    { SMTP_HOST: 'mail.example.org', SMTP_PORT: 'secret' },
    { SMTP_HOST: 'mail.example.org', SMTP_ACCESS_TOKEN: 'secret' },
    { SMTP_URL: 'smtp://a@mail.example.org', SMTP_REFRESH_TOKEN: 'secret' },
    { SMTP_URL: 'smtp://a@mail.example.org', SMTP_CLIENT_SECRET: 'secret' },
    {
      SMTP_URL: 'smtp://a@mail.example.org',
      SMTP_REFRESH_TOKEN: 'secret',
      SMTP_CLIENT_ID: 'a',
      SMTP_TOKEN_URL: 'http://login.example.org/',
    },
  ])('%j is refused without the password', (env) => {
    expect(() => readSmtpSettings(env)).toThrow(/^(?!.*secret).*SMTP_/s);
  });
});

describe('the wording', () => {
  async function mailFrom(template, name) {
    const folder = makeSite({ 'templates/notification.njk': template });
    const { site, awards } = await loadCatalog(folder.root, { checkImages: false });
    const notice = { kind: 'award', award: awards[0], email: 'ada@example.org', name };
    return simpleParser((await compose(notice, stationeryFor(folder, site))).bytes);
  }

  test("the issuer's template replaces ours, and a name adds no header", async () => {
    const mail = await mailFrom(
      '\uFEFFSubject: Für {{ name }}\r\n\r\nSince {{ issued }}',
      'Ada\r\nBcc: eve@example.org',
    );
    expect([mail.subject, mail.text.trim()]).toEqual(['Für Ada Bcc: eve@example.org', 'Since May 4, 2026']);
    expect([mail.bcc, mail.to.value.map(({ address }) => address)]).toEqual([undefined, ['ada@example.org']]);
  });

  test.each(['No subject', 'Subject: x\n\n{{ nmae }}', 'Subject: x\n\n{% if %}'])(
    '%j is refused with its place',
    async (template) => {
      await expect(mailFrom(template)).rejects.toThrow(/^templates\/notification\.njk:\d/);
    },
  );
});
