import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { createPool, poolLimits } from '../../../plugins/server/service/verifying/pool.ts';
import { pushAll } from '../../server/support/publishing.js';
import { badgeCredential, newSigner, presentation, sign } from '../../support/credentials.js';
import { makePaperIssuer, stumblingClaims } from '../../support/paper.js';
import { codePng, pdf } from '../../support/qr-codes.js';
import { startHost } from '../../support/server.js';
import { siteYaml } from '../../support/site.js';
import { makeWallet, mdl } from '../../support/wallet.js';
import { documentedApi, gistOf } from '../api/client.js';
import { API_TOKEN, openService } from '../support/service.js';

const [wallet, issuer, holder] = [await makeWallet(), await newSigner(), await newSigner()];
const credential = await sign(badgeCredential(issuer, {}, { id: holder.id }), issuer);
let running, client, hosted, paper;

// The site's own host is the one private address that the service opens, so whatever is fetched lies there.
beforeAll(async () => {
  running = await openService({ files: { 'content/trust/iaca.pem': wallet.iaca } });
  client = await documentedApi(running);
  await running.deploy();
  hosted = `${running.siteUrl}awards/ada/`;
  paper = makePaperIssuer(encodeURIComponent(new URL(running.siteUrl).host));
  running.host.routes['/.well-known/did.json'] = (_, response) =>
    response.end(JSON.stringify(paper.document));
});

async function reportOn(question) {
  const { verified, report } = await client.expecting(200, 'POST', 'verify', question);
  expect(verified).toBe(report.verdict === 'valid');
  return report;
}
const verdictOn = async (question) => (await reportOn(question)).verdict;
const codesOf = ({ checks }) => checks.map(({ code }) => code);
const base64 = (bytes) => Buffer.from(bytes).toString('base64');

async function post(body, type, path = 'verify') {
  const headers = { authorization: `Bearer ${API_TOKEN}`, 'content-type': type };
  const response = await fetch(`${running.url}api/${path}`, { method: 'POST', body, headers });
  const answer = { status: response.status, headers: response.headers, body: await response.json() };
  client.check('POST', path, answer);
  return answer;
}

/** A link whose host never answers. `asked` resolves to the answer that it holds back. */
function silence(name) {
  const asked = new Promise((resolve) => (running.host.routes[`/${name}`] = (_, held) => resolve(held)));
  return { url: running.siteUrl + name, asked };
}

test('a hosted badge, by its link or its picture, with email, at and trust', async () => {
  expect(await reportOn({ input: hosted })).toMatchObject({
    verdict: 'valid',
    earner: { name: 'Ada Example' },
  });
  const picture = running.colleague().bytes('_site/awards/ada/badge.png');
  expect((await post(picture, 'image/png')).body.verified).toBe(true);
  const file = base64(picture);
  expect(await reportOn({ file, email: 'ada@example.org' })).toMatchObject({
    verdict: 'valid',
    recipient: 'match',
  });
  expect(await verdictOn({ file, email: 'bo@example.org' })).toBe('invalid');
  expect(await verdictOn({ file, at: '2026-01-01' })).toBe('not-yet-valid');
  expect(await verdictOn({ file, trust: [running.siteUrl] })).toBe('valid');
  expect(await verdictOn({ file, trust: ['example.org'] })).toBe('invalid');
  expect(await verdictOn({ file, trust: [] })).toBe('invalid');
});

test('a credential, as an object, as text or as a file', async () => {
  const text = JSON.stringify(credential);
  expect(await reportOn({ input: credential })).toMatchObject({ verdict: 'valid', format: 'ob3' });
  expect(await verdictOn({ input: text })).toBe('valid');
  expect((await post(text, 'application/vc')).body.verified).toBe(true);
  expect(await verdictOn({ input: { ...credential, name: 'Second Robot' } })).toBe('invalid');
});

test('a presentation is held to the caller’s challenge and domain, and never to its own', async () => {
  const asked = { challenge: 'one-time', domain: 'jobs.example.org' };
  const input = await sign(presentation(holder, [credential]), holder, asked);
  const fresh = await reportOn({ input, ...asked });
  expect(fresh).toMatchObject({ verdict: 'valid', warnings: [] });
  expect(codesOf(fresh)).toEqual(expect.arrayContaining(['challenge.match', 'domain.match']));
  expect(await verdictOn({ input, ...asked, challenge: 'another' })).toBe('invalid');
  expect(await verdictOn({ input, ...asked, domain: 'example.org' })).toBe('invalid');
  expect(await verdictOn({ input: credential, ...asked })).toBe('invalid');

  const unasked = await reportOn({ input });
  expect(unasked.checks.find(({ id }) => id === 'challenge').status).toBe('skipped');
  expect(unasked.warnings).toMatchObject([{ code: 'challenge.not-fresh' }]);
});

test('a compact credential, as text, a picture or a PDF', async () => {
  const token = paper.issue();
  expect(await reportOn({ input: token })).toMatchObject({ verdict: 'valid', format: 'cwt' });
  const files = { 'text/plain': token, 'image/png': await codePng(token), 'application/pdf': pdf([[token]]) };
  for (const [type, file] of Object.entries(files))
    expect((await post(file, type)).body, type).toMatchObject({ verified: true, report: { format: 'cwt' } });
});

test.for(stumblingClaims)('skip turns off %s', async ([check, claim, verdict]) => {
  const list = new Map().set(2, 0).set(3, `${running.siteUrl}gone.json`);
  const input = paper.issue(check === 'revocation' ? [claim[0], list] : claim);
  expect(await verdictOn({ input })).toBe(verdict);
  expect(await verdictOn({ input, skip: [check] })).toBe('valid');
});

test('an mDoc, with its session and request, from the site’s authorities or the caller’s', async () => {
  const session = { kind: 'dc-api', origin: 'https://jobs.example.org', nonce: 'one-time' };
  const file = base64(await wallet.respond({ session }));
  const mdoc = { session, docType: mdl.docType, requested: { [mdl.namespace]: ['age_over_18', 'height'] } };
  const report = await reportOn({ file, mdoc });
  expect([report.verdict, codesOf(report)]).toEqual(['valid', expect.arrayContaining(['mdoc.possession'])]);
  expect(report.warnings.map(({ message }) => message).join()).toMatch(/not shared: [\w./]*height\./);
  expect(await verdictOn({ file, mdoc: { session: { ...session, nonce: 'another' } } })).toBe('invalid');
  expect(await verdictOn({ file, mdoc: { session, docType: 'org.example.ticket' } })).toBe('invalid');

  const foreign = await makeWallet();
  const input = base64(await foreign.respond({ session }));
  expect(await verdictOn({ input })).toBe('undetermined');
  expect(await verdictOn({ input, trust: [foreign.iaca] })).toBe('valid');
});

test('text is never the name of a file', async () => {
  const path = running.colleague().path('_site/awards/ada/assertion.json');
  expect(await verdictOn({ input: readFileSync(path, 'utf8') })).toBe('valid');
  for (const input of [path, `file://${path}`])
    expect(codesOf(await reportOn({ input }))).toEqual(['input.unrecognised']);
});

test.for([
  [{}, 'missing-field /input'],
  [{ input: 7 }, 'bad-value /input'],
  [{ input: 'a', file: 'YQ==' }, 'bad-value /file'],
  [{ file: 'data:image/png;base64,YQ==' }, 'bad-value /file'],
  [{ input: 'a', challenge: ' ' }, 'bad-value /challenge'],
  [{ input: 'a', at: '2026-02-30' }, 'bad-value /at'],
  [{ input: 'a', trust: ['example.org', './iaca.pem'] }, 'bad-value /trust/1'],
  [{ input: 'a', skip: ['signature'] }, 'bad-value /skip/0'],
  [{ input: 'a', mdoc: { session: { kind: 'nfc' } } }, 'bad-value /mdoc/session'],
  [{ input: credential, mdoc: { docType: mdl.docType } }, 'bad-value /mdoc'],
  [{ input: 'a', deadlineSeconds: 31 }, 'bad-value /deadlineSeconds'],
  [{ input: 'a', allowPrivate: true }, 'unknown-field /allowPrivate'],
])('bad question %# is refused at its place', async ([question, fault]) => {
  expect(gistOf(await client.expecting(422, 'POST', 'verify', question))).toEqual([fault]);
});

test('a body that cannot be read is refused, as is an option in the query', async () => {
  expect((await post('{', 'application/json')).status).toBe(400);
  expect((await post('a', 'application/zip')).status).toBe(415);
  expect(gistOf((await post('a', 'text/plain', 'verify?email=a')).body)).toEqual(['unknown-field email']);
});

describe('a private address is not opened', () => {
  test('by its number, by its name, by a redirect or from within a credential', async () => {
    const inner = await startHost();
    running.host.routes['/away'] = (_, response) => response.writeHead(302, { location: inner.url }).end();
    const signer = await newSigner(`${inner.url}issuer.json`);
    for (const input of [
      inner.url,
      inner.url.replace('127.0.0.1', 'localhost'),
      `${running.siteUrl}away`,
      await sign(badgeCredential(signer), signer),
    ]) {
      const report = await reportOn({ input });
      expect(inner.requests).toEqual([]);
      expect([report.verdict, JSON.stringify(report)]).toEqual([
        'undetermined',
        expect.stringContaining('fetch.private'),
      ]);
    }
  });

  test('beside the folder of a site that shares its host', async () => {
    const shared = await startHost();
    const standing = async () => ({ catalog: { site: { url: `${shared.url}club/` }, iacas: [] } });
    const verify = createPool({ ...running.service, standing });
    for (const path of ['admin', 'club/..%2fadmin', 'club/award']) await verify(shared.url + path);
    expect(shared.requests).toEqual(['/club/award']);
  });
});

test('at the deadline a check is undetermined and stops, and the next one works', async () => {
  const { url, asked } = silence('slow');
  const hungUp = asked.then((held) => once(held, 'close')).then(() => 'hung up');
  const report = await reportOn({ input: url, deadlineSeconds: 3 });
  expect([report.verdict, ...codesOf(report)]).toEqual(['undetermined', 'input.out-of-time']);
  // Left running, it would hold the connection for the 15 seconds that a fetch may take.
  const next = verdictOn({ input: hosted });
  expect(await Promise.race([hungUp, next])).toBe('hung up');
  expect(await next).toBe('valid');
});

test('only so many checks wait, of only so many bytes, for only so long', async () => {
  const limits = { ...poolLimits, atOnce: 1, waiting: 2, waitingBytes: 100, waitingSeconds: 1 };
  const verify = createPool(running.service, limits);
  const busy = { status: 503, code: 'verifier-busy', retryAfter: 5 };
  const { url, asked } = silence('held');
  const first = verify(url);
  await expect(verify('late')).rejects.toMatchObject(busy);
  const held = await asked;
  const [a, large, b, third] = ['a', 'x'.repeat(100), 'b', 'c'].map((input) =>
    verify(input).then(codesOf, ({ code }) => code),
  );
  expect(await Promise.race([Promise.all([large, third]), a])).toEqual([busy.code, busy.code]);
  held.end();
  expect((await first).verdict).toBe('undetermined');
  await Promise.all([a, b]);
  expect(codesOf(await verify('d'))).toEqual(['input.unrecognised']);
});

describe('the page’s route', () => {
  const ask = (origin, body = JSON.stringify({ input: hosted })) =>
    fetch(`${running.url}verify`, { method: 'POST', body, headers: { origin } });

  test('is closed until the site names the service, and then open to the site’s pages alone', async () => {
    const { origin } = running.host;
    expect((await ask(origin)).status).toBe(404);
    const settings = siteYaml(running.siteUrl, `service: ${running.url}\n`);
    pushAll(running.colleague().write({ 'content/site.yaml': settings }));
    await running.service.queue.refresh(0);
    const answer = await ask(origin);
    expect(answer.headers.get('access-control-allow-origin')).toBe(origin);
    expect(await answer.json()).toMatchObject({ verified: true, report: { format: 'ob2' } });
    const foreign = await ask('https://example.org');
    expect([foreign.status, foreign.headers.get('access-control-allow-origin')]).toEqual([403, null]);
  });

  test('lets a room ask several times, and then no more', async () => {
    const statuses = [];
    while (statuses.length < 1000) {
      const batch = Array.from({ length: 50 }, async () => {
        const response = await ask(running.host.origin, '{');
        return response.arrayBuffer().then(() => response.status);
      });
      statuses.push(...(await Promise.all(batch)));
    }
    expect(new Set(statuses.slice(0, 950))).toEqual(new Set([422]));
    expect(statuses).toContain(429);
  });
});

test('nothing of it is kept or logged, even under an idempotency key', async () => {
  await running.api('POST', 'verify', { input: credential, email: holder.id }, { 'idempotency-key': 'one' });
  expect(running.service.database.get('SELECT count(*) AS kept FROM api_requests').kept).toBe(0);
  expect(running.log.join('\n')).not.toMatch(/did:|Ada|awards\/ada|one-time|email address|Fault/);
});

test('a check that outgrows its memory is undetermined, and the next one works', async () => {
  const verify = createPool(running.service, { ...poolLimits, heapMegabytes: 32 });
  expect(codesOf(await verify(`<html>${'<p a=b c=d>e'.repeat(190_000)}`))).toEqual(['input.interrupted']);
  expect(running.log.at(-1)).toContain('ERR_WORKER_OUT_OF_MEMORY');
  expect(codesOf(await verify('a'))).toEqual(['input.unrecognised']);
});
