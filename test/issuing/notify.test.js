import { execFileSync } from 'node:child_process';
import { simpleParser } from 'mailparser';
import { describe, expect, test } from 'vitest';
import { loadCatalog } from '../../plugins/content/index.ts';
import { compose } from '../../plugins/issuing/notify/compose.ts';
import { NotificationRecord } from '../../plugins/issuing/notify/record.ts';
import { readSmtpSettings } from '../../plugins/issuing/notify/smtp-settings.ts';
import { Smtp } from '../../plugins/issuing/notify/smtp.ts';
import { loadWording } from '../../plugins/issuing/notify/wording.ts';
import { startMailServer } from '../support/mail-server.js';
import { makeFolder, makeSite, repository } from '../support/site.js';

const states = ({ root }, ...ids) => ids.map((id) => new NotificationRecord(root).stateOf(id));

describe('the record', () => {
  test("merges in git, and one clone's refusal does not settle another's doubt", () => {
    const site = makeFolder();
    const git = (...args) =>
      execFileSync('git', ['-c', 'user.name=Example', '-c', 'user.email=a@example.org', ...args], {
        cwd: site.root,
        stdio: 'pipe',
      });
    const branch = (name, change) => {
      git('switch', '-c', name, 'start');
      change(new NotificationRecord(site.root));
      git('add', '.');
      git('commit', '-m', name);
    };
    git('init', '-b', 'start');
    git('commit', '--allow-empty', '-m', 'Start');
    branch('one', (record) => [record.begin('a')('sent'), record.begin('c')]);
    branch('two', (record) => [
      record.begin('b')('sent'),
      record.begin('c')('refused'),
      record.begin('d')('refused'),
    ]);
    git('merge', 'one', '-m', 'Merge');
    expect(states(site, 'a', 'b', 'c', 'd')).toEqual(['sent', 'sent', 'doubtful', 'unsent']);
  });

  test('survives another encoding and a line cut short', () => {
    const site = makeFolder({ 'content/notified.log': Buffer.from('\uFEFFa sent 1\r\nb sen', 'utf16le') });
    new NotificationRecord(site.root).begin('c')('sent');
    expect(states(site, 'a', 'b', 'c')).toEqual(['sent', 'doubtful', 'sent']);
  });
});

describe('the settings', () => {
  test.each([
    [{ SMTP_HOST: 'mail.example.org' }, { port: 587, tls: 'starttls' }],
    [{ SMTP_HOST: 'mail.example.org', SMTP_PORT: '465' }, { tls: 'implicit' }],
    [{ SMTP_HOST: '127.0.0.1.example.org', SMTP_PORT: '25' }, { tls: 'starttls' }],
    [{ SMTP_URL: 'smtp://[::1]:2525' }, { host: '::1', port: 2525, tls: 'none' }],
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
  ])('%j is refused without the password', (env) => {
    expect(() => readSmtpSettings(env)).toThrow(/^(?!.*secret).*SMTP_/s);
  });

  test('a server that cannot start TLS never gets the password', async () => {
    const server = await startMailServer();
    const smtp = new Smtp({ ...readSmtpSettings(server.env), tls: 'starttls' });
    await expect(smtp.ready()).rejects.toThrow(/TLS/);
    smtp.close();
    expect(server.logins).toBe(0);
  });
});

describe('the wording', () => {
  async function mailFrom(template, name) {
    const folder = makeSite({ 'templates/notification.njk': template });
    const { site, awards } = await loadCatalog(folder.root, { checkImages: false });
    const wording = loadWording(site, folder.path('templates'), `${repository}/templates`);
    const stationery = {
      sender: site.issuer,
      issuer: site.issuer,
      wording,
      bakedImage: async () => new Uint8Array(1),
    };
    return simpleParser(
      (await compose({ award: awards[0], email: 'ada@example.org', name }, stationery)).bytes,
    );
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
