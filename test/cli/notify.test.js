import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { simpleParser } from 'mailparser';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { erase, seal } from '../../plugins/library/issuing.ts';
import { startMailServer } from '../support/mail-server.js';
import { hostSite } from '../support/server.js';
import { command, makeSite } from '../support/site.js';

const files = {
  'content/awards/spring.yaml': `badge: first-robot
issued: 2026-05-04
awards:
  - {id: ada, email: ada@example.org, name: Zoë & "Ada" O'Example}
  - {id: bob, email: bob@example.org}
  - {id: cy, email: cy@example.org}
  - {id: di, email: di@example.org, revoked: true}
  - {id: ed, email: ed@example.org, expires: 2026-05-05}
`,
  'roster.csv': 'E-mail;Name\nADA@example.org;\nbob@example.org;Bob\ncy@example.org;\nada@example.org;\n',
};
const everyone = ['ada@example.org', 'bob@example.org', 'cy@example.org'];
const send = ['--from', 'roster.csv', '--send'];

let host, site, server;
beforeAll(async () => {
  host = await hostSite((url) => makeSite(files, url));
});
beforeEach(async () => {
  [site, server, host.routes] = [makeSite(files, host.url), await startMailServer(), {}];
});

async function notify(args, start = site.call) {
  const { status, stdout } = await start(['notify', '--json', ...args], { env: server.env });
  return [status, ...JSON.parse(stdout).outcomes.map(({ status }) => status)];
}

test('writes a file for each standing award, and sends nothing', async () => {
  site.write({
    'roster.csv': `${files['roster.csv']}di@example.org;\ned@example.org;\nnobody@example.org;\n`,
  });
  const { status, stdout } = await site.call(['notify', '--from', 'roster.csv'], { env: server.env });
  expect(stdout).toMatch(
    /No award found \(1\):\s+nobody@.*revoked.*di@.*expired.*ed@.*Wrote 3 messages.*--send/s,
  );
  expect([status, server.logins]).toEqual([1, 0]);
  expect(site.files('.badgewright/outbox')).toEqual(['ada.eml', 'bob.eml', 'cy.eml']);
  expect(site.read('.badgewright/.gitignore')).toBe('*\n');

  const mail = await simpleParser(site.bytes('.badgewright/outbox/ada.eml'));
  expect(mail.to.value).toEqual([{ address: 'ada@example.org', name: `Zoë & "Ada" O'Example` }]);
  expect([mail.subject, mail.headers.get('x-unsent')]).toEqual([
    'Your badge from Example Club: First Robot',
    '1',
  ]);
  expect(mail.text).toContain(`Hello Zoë & "Ada" O'Example,`);
  expect(mail.text).toContain(`\n${host.url}awards/ada/\n`);
  expect(mail.attachments[0].content.equals(host.site.bytes('_site/awards/ada/badge.png'))).toBe(true);
});

test('two commands at once send each message once, and the record holds no address', async () => {
  const runs = await Promise.all([notify(send, site.run), notify(send, site.run)]);
  expect(runs.sort()).toEqual([
    [0, 'already-sent', 'already-sent', 'already-sent'],
    [0, 'sent', 'sent', 'sent'],
  ]);
  expect([server.recipients(), server.logins]).toEqual([everyone, 1]);
  expect(site.read('content/notified.log')).not.toContain('@');
});

test('a refusal or an unpublished award stops no other, and is tried again', async () => {
  server.refuse = ['ada@example.org'];
  host.routes['/awards/bob/assertion.json'] = (_, response) => response.writeHead(404).end();
  expect(await notify(send)).toEqual([1, 'refused', 'not-published', 'sent']);
  [server.refuse, host.routes] = [[], {}];
  expect(await notify(send)).toEqual([0, 'sent', 'sent', 'already-sent']);
  expect(server.recipients().sort()).toEqual(everyone);
});

test('an address that answers with anything but this award gets no message', async () => {
  const answers = { ada: 'index.html', bob: 'awards/di/assertion.json', cy: 'awards/ada/assertion.json' };
  for (const [id, file] of Object.entries(answers)) {
    host.routes[`/awards/${id}/assertion.json`] = (_, response) =>
      response.end(host.site.read(`_site/${file}`));
  }
  expect(await notify(send)).toEqual([1, 'not-published', 'not-published', 'not-published']);
  expect(server.logins).toBe(0);
});

test('a kill in mid-message leaves that one in doubt until it is forced', async () => {
  const child = spawn(process.execPath, [command, 'notify', ...send], { cwd: site.root, env: server.env });
  const exited = once(child, 'exit');
  server.beforeAnswer = async () => server.mail.length === 2 && child.kill('SIGKILL') && exited;
  await exited;
  expect(await notify(send)).toEqual([1, 'already-sent', 'doubtful', 'sent']);
  expect(server.recipients()).toEqual(everyone);
  expect(await notify([...send, '--again', 'bob'])).toEqual([0, 'already-sent', 'sent', 'already-sent']);
});

test('so does a broken connection, and --mark-sent settles it', async () => {
  server.beforeAnswer = async () => server.mail.length === 1 && server.hangUp();
  expect(await notify(send)).toEqual([1, 'doubtful', 'sent', 'sent']);
  expect(await notify(['ada@example.org', '--mark-sent'])).toEqual([0, 'marked']);
  expect(site.read('content/notified.log')).toMatch(/^ada sent/m);
});

test('a wrong password is tried once, never printed, and leaves nothing in doubt', async () => {
  const env = {
    SMTP_URL: '',
    SMTP_HOST: '127.0.0.1',
    SMTP_PORT: server.port,
    SMTP_USER: 'club',
    SMTP_PASS: 'hunter2',
  };
  const { status, output } = await site.call(['notify', ...send], { env });
  expect(output).toMatch(/Wrong password \*\*\*.*3 messages not tried/s);
  expect([status, server.logins]).toEqual([1, 1]);
  expect(site.files('content')).not.toContain('notified.log');
});

test('a dry run changes nothing', async () => {
  const before = site.files();
  expect(await notify([...send, '--dry-run'])).toEqual([0, 'sent', 'sent', 'sent']);
  expect([site.files(), server.logins]).toEqual([before, 0]);
});

test('files are not written where the site would publish them', async () => {
  const { status, stderr } = await site.call(['notify', 'ada@example.org', '--out', 'public/mail']);
  expect([status, stderr]).toEqual([2, expect.stringContaining('could be published')]);
});

test('alone, it tells everyone whose address this computer has, and names the others', async () => {
  await seal(site.workspace);
  site.write({ '.badgewright/address-book/addresses.tsv': 'ada\tada@example.org\n' });
  const { status, stdout } = await site.call(['notify', '--send', '--rate', '600'], { env: server.env });
  expect(stdout).toMatch(/no email address for them \(2\):\s+bob\s+cy\s.*Sent 1 message/s);
  expect([status, server.recipients()]).toEqual([1, ['ada@example.org']]);
});

test.each([[[]], [['--dry-run']], [['3 months']]])('--expiring %j writes reminders', async (more) => {
  const day = new Date(Date.now() + 10 * 86_400_000).toISOString().slice(0, 10);
  site.write({
    'content/awards/spring.yaml': files['content/awards/spring.yaml'].replace('2026-05-05', day),
  });
  expect(await notify(['--expiring', ...more])).toEqual([0, 'written']);
});

test('an old spreadsheet brings no advice to award someone who was erased', async () => {
  await erase(site.workspace, ['bob@example.org']);
  const { stdout } = await site.call(['notify', '--from', 'roster.csv']);
  expect(stdout).toMatch(
    /bob@example.org\n {2}Check the spelling. If someone asked to be erased, take them out/,
  );
  expect(site.read('.badgewright/address-book/addresses.tsv')).not.toContain('bob');
});
