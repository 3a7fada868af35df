import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { erase } from '../../dist/issuing/awards/erase.js';
import { readSmtpSettings } from '../../dist/issuing/notify/smtp-settings.js';
import { makeCertificate, startMailServer } from '../support/mail-server.js';
import { statusesOf, tell } from '../support/notifying.js';
import { startHost } from '../support/server.js';
import { makeFolder, makeSite, repository, run } from '../support/site.js';

/** The clock moves only by sleeping, and `sleeps` lists each in seconds. */
async function sending({ people = 3, certificate } = {}) {
  const entries = Array.from({ length: people }, (_, n) => `  - {id: p${n}, email: p${n}@example.org}\n`);
  const site = makeSite({
    'content/awards/spring.yaml': `badge: first-robot\nissued: 2026-05-04\nawards:\n${entries.join('')}`,
  });
  const server = await startMailServer(certificate);
  const sleeps = [];
  const clock = {
    now: () => sleeps.reduce((sum, seconds) => sum + seconds * 1000, 0),
    sleep: async (time) => sleeps.push(time / 1000),
  };
  function send(env, changes) {
    const settings = { ...readSmtpSettings({ ...server.env, ...env }), ...changes };
    return tell(site, { way: { by: 'smtp', settings, clock, whyNotPublished: async () => undefined } });
  }
  return { site, server, sleeps, clock, send };
}

const allSent = ['sent', 'sent', 'sent'];
const noneTried = ['not-tried', 'not-tried', 'not-tried'];

describe('the rate', () => {
  test('spaces messages evenly, on one login', async () => {
    const { server, sleeps, send } = await sending();
    expect(statusesOf(await send({ SMTP_RATE: '30' }))).toEqual(allSent);
    expect([sleeps, server.logins]).toEqual([[2, 2], 1]);
  });

  test('is 30 a minute, but for loopback, and a flag wins over the variable', () => {
    const rateOf = (SMTP_HOST, SMTP_RATE, flag) => readSmtpSettings({ SMTP_HOST, SMTP_RATE }, flag).rate;
    const rates = [rateOf('mail.example.org', ''), rateOf('localhost'), rateOf('localhost', '5', '7')];
    expect(rates).toEqual([30, Infinity, 7]);
    for (const wrong of ['0', '-1', 'fast']) expect(() => rateOf('localhost', wrong)).toThrow(/a minute/);
  });
});

describe('a 4xx', () => {
  test.each([
    ['connect', '421 4.4.5 Server busy, try again later', 1],
    ['login', '454 4.7.0 Cannot authenticate due to temporary system problem', 3],
    ['from', '421 4.4.2 Message submission rate for this client has exceeded the configured limit', 3],
    ['to', '450 4.2.1 Peak SMTP relay limit exceeded for customer', 1],
    ['data', '432 4.3.2 Concurrent connections limit exceeded', 1],
  ])('at %s is waited out: %s', async (at, reply, logins) => {
    const { server, sleeps, clock, send } = await sending();
    server.reply = (step) => step === at && clock.now() < 10_000 && reply;
    expect(statusesOf(await send())).toEqual(allSent);
    expect([sleeps, server.mail.length, server.logins]).toEqual([[2, 8], 3, logins]);
  });

  test('that lasts stops the run, and leaves everyone due', async () => {
    const { server, sleeps, send } = await sending({ people: 70 });
    server.reply = (step) => step === 'from' && server.mail.length === 1 && '421 4.7.0 Try again later';
    expect(statusesOf(await send())).toEqual(['sent', ...Array(69).fill('not-tried')]);
    expect([sleeps, server.logins]).toEqual([[2, 8, 20, 45], 5]);
    server.reply = () => {};
    expect(statusesOf(await send())).toEqual(['already-sent', ...Array(69).fill('sent')]);
    expect(server.logins).toBe(6);
  });

  test('for one full mailbox holds up no other, but for every mailbox stops the run', async () => {
    const { server, sleeps, send } = await sending({ people: 8 });
    const full = '452 4.2.2 The email account that you tried to reach is over quota';
    server.reply = (step) => step === 'to' && full;
    expect(statusesOf(await send())).toEqual([...Array(4).fill('deferred'), ...Array(4).fill('not-tried')]);
    expect([sleeps.length, server.logins]).toEqual([4, 1]);
    server.reply = (step, address) => step === 'to' && address === 'p0@example.org' && full;
    expect(statusesOf(await send())).toEqual(['deferred', ...Array(7).fill('sent')]);
  });
});

test.each([
  ['limit', 'data', '550 5.4.5 Daily user sending limit exceeded. - gsmtp'],
  ['limit', 'from', '550 5.7.1 Daily SMTP relay sending limit exceeded for this customer.'],
  ['limit', 'data', '554 5.2.0 STOREDRV.Submission.Exception:SubmissionQuotaExceededException'],
  ['limit', 'to', "550 5.1.90 Your message can't be sent because you've reached your daily limit"],
  ['limit', 'data', '454 Throttling failure: Daily message quota exceeded.'],
  ['unusable', 'data', '554 5.2.2 mailbox full; STOREDRV.Submission.Exception:QuotaExceededException'],
  ['unusable', 'data', '550 5.2.252 Sender throttled due to continuous send as denied errors.'],
  ['unusable', 'from', '553 5.7.1 Sender address rejected: not owned by user'],
])('stops as %s at %s, and calls nobody refused: %s', async (stop, at, reply) => {
  const { site, server, sleeps, send } = await sending();
  server.reply = (step) => step === at && server.mail.length === 1 && reply;
  const stopped = { status: 'not-tried', stop };
  expect(await send()).toMatchObject([{ status: 'sent' }, stopped, stopped]);
  expect([sleeps, server.logins]).toEqual([[], 1]);
  expect(site.read('content/notified.log')).not.toContain('refused');
  server.reply = () => {};
  expect(statusesOf(await send())).toEqual(['already-sent', 'sent', 'sent']);
});

test.each([
  '550 5.1.1 <daily.limit@example.org>: User unknown',
  '552 5.2.2 The email account that you tried to reach is over quota',
])("a recipient's own fault is not taken for a limit: %s", async (reply) => {
  const { server, send } = await sending();
  server.reply = (step, address) => step === 'to' && address === 'p0@example.org' && reply;
  expect(statusesOf(await send())).toEqual(['refused', 'sent', 'sent']);
});

describe('STARTTLS', () => {
  test('is used on loopback where it is offered', async () => {
    const { server, send } = await sending({ certificate: await makeCertificate() });
    expect(statusesOf(await send())).toEqual(allSent);
    expect(server.mail.map(({ secure }) => secure)).toEqual([true, true, true]);
  });

  test('where it is required, no password goes without it or to an unknown certificate', async () => {
    for (const certificate of [undefined, await makeCertificate()]) {
      const { server, send } = await sending({ certificate });
      const outcomes = await send({}, { tls: 'starttls' });
      expect([statusesOf(outcomes), server.logins]).toEqual([noneTried, 0]);
      expect(outcomes[0].reason).toMatch(certificate ? /self.signed/ : /TLS/);
    }
  });

  test('where it is required, a trusted certificate lets the message through', async () => {
    const certificate = await makeCertificate();
    const server = await startMailServer(certificate);
    const settings = JSON.stringify({ ...readSmtpSettings(server.env), tls: 'starttls' });
    // Node reads further authorities only as it starts.
    const script = `import { Smtp } from './dist/issuing/notify/smtp.js';
      const smtp = new Smtp(${settings});
      await (await smtp.connect())({ from: 'a@example.org', to: 'b@example.org', bytes: 'Subject: x' });
      smtp.close();`;
    const env = { NODE_EXTRA_CA_CERTS: makeFolder({ 'ca.pem': certificate.cert }).path('ca.pem') };
    await run(process.execPath, ['--input-type=module', '-e', script], { cwd: repository, env });
    expect(server.mail).toMatchObject([{ secure: true, recipients: ['b@example.org'] }]);
  });
});

describe('OAuth 2', () => {
  async function tokenEndpoint(status, answer) {
    const host = await startHost();
    const forms = [];
    host.routes['/token'] = async (request, response) => {
      forms.push(Object.fromEntries(new URLSearchParams(await text(request))));
      response.writeHead(status).end(JSON.stringify(answer));
    };
    const env = {
      SMTP_REFRESH_TOKEN: 'example-refresh',
      SMTP_CLIENT_ID: 'example-client',
      SMTP_CLIENT_SECRET: 'example-secret',
      SMTP_TOKEN_URL: `${host.url}token`,
    };
    return { forms, env };
  }

  test('logs in with an access token, and never prints a wrong one', async () => {
    const { server, send } = await sending();
    server.tokens = ['example-access'];
    const [{ reason }] = await send({ SMTP_ACCESS_TOKEN: 'example-stale' });
    expect([reason, server.logins]).toEqual([expect.stringMatching(/Wrong password \*\*\*$/), 1]);
    expect(statusesOf(await send({ SMTP_ACCESS_TOKEN: 'example-access' }))).toEqual(allSent);
  });

  test('gets one token from a refresh token, for all connections', async () => {
    const { server, sleeps, send } = await sending();
    const { forms, env } = await tokenEndpoint(200, { access_token: 'example-access', expires_in: 3600 });
    server.tokens = ['example-access'];
    server.reply = (step) => step === 'from' && sleeps.length === 0 && '421 4.7.0 Try again later';
    expect([statusesOf(await send(env)), server.logins]).toEqual([allSent, 2]);
    expect(forms).toEqual([
      {
        grant_type: 'refresh_token',
        refresh_token: 'example-refresh',
        client_id: 'example-client',
        client_secret: 'example-secret',
      },
    ]);
  });

  test('says once why the token endpoint refused', async () => {
    const { send } = await sending();
    const refusal = { error: 'invalid_grant', error_description: 'example-refresh has expired' };
    const { forms, env } = await tokenEndpoint(400, refusal);
    const outcomes = await send(env);
    expect([statusesOf(outcomes), forms.length]).toEqual([noneTried, 1]);
    expect(outcomes[0].reason).toContain('invalid_grant: *** has expired');
  });
});

test('an erasure during the wait for its turn stops that message', async () => {
  const { site, server, clock, send } = await sending();
  clock.sleep = async () => {
    clock.sleep = async () => {};
    await erase(site.workspace, 'p1@example.org', async () => {});
  };
  const outcomes = await send({ SMTP_RATE: '30' });
  expect(statusesOf(outcomes)).toEqual(['sent', 'changed', 'sent']);
  expect(server.recipients()).toEqual(['p0@example.org', 'p2@example.org']);
  expect(JSON.stringify(outcomes)).not.toContain('p1@');
});
