import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readCatalog } from '../../../plugins/library/content.ts';
import { listCodes, showCode } from '../../../plugins/library/issuing.ts';
import { crawl } from '../../server/support/crawl.js';
import { addHook, git, pushAll } from '../../server/support/publishing.js';
import { versionIn } from '../../support/studio.js';
import { ADMIN, eventually } from '../support/service.js';
import { openProgramme, pushInBetween, SECOND_ADMIN } from './support.js';

const running = await openProgramme();
const { ids, colleague, remote, service, signIn } = running;
const [admin, second] = [await signIn(ADMIN), await signIn(SECOND_ADMIN)];

const BY_HAND =
  /\bPublish\b|[Pp]ublishing|\byou (have |can |next )?publish|this computer|studio (still )?running/i;
const catalog = () => readCatalog(colleague().workspace);
const list = (pasted) => admin.post('studio/awarding?badge=guide', { pasted });
const confirmIn = ({ text }) => /name="confirm" value="([^"]*)"/.exec(text)[1];
const send = async (path, fields) =>
  admin.post(path, { version: versionIn(await admin.get(path)), ...fields });

const filesIn = (root) =>
  readdirSync(root, { recursive: true })
    .filter((name) => !/^\.badgewright(.cache\b|$)/.test(name))
    .map((name) => [name, statSync(join(root, name)).mtimeMs]);

test('no page has a dead link, speaks of publishing by hand, or changes a file', async () => {
  const state = () => [
    git(remote, 'rev-parse', 'main'),
    git(running.site, 'status', '--porcelain'),
    filesIn(service.queue.workspace.root),
  ];
  const before = state();
  const changes = ['correct', 'renew', 'suspend', 'revoke', 'erase'].map(
    (action) => `awards/change/${action}?id=${ids.Wim}`,
  );
  const more = [...changes, 'badges/guide/expiry', `awards/${ids.Wim}/online.html`];
  const pages = await crawl({ url: `${running.url}studio/`, get: admin.get }, ['', ...more]);
  expect(pages.filter(({ status }) => status !== 200).map(({ path }) => path)).toEqual([]);
  expect(pages.map(({ path }) => path)).toEqual(
    expect.arrayContaining(['applications/mentors', 'codes/new', 'settings', 'tell', 'requests', 'courses']),
  );
  const said = pages.flatMap(({ path, text }) =>
    text
      .split('\n')
      .filter((line) => BY_HAND.test(line))
      .map((line) => `${path}: ${line.trim()}`),
  );
  expect(said).toEqual([]);
  const links = pages.flatMap((page) => page.links);
  expect(links.filter((link) => /^\/studio\/(publish|setup|signing|settings\/)/.test(link))).toEqual([]);
  expect(state()).toEqual(before);
});

test("codes that are made again after a colleague's push are the ones shown, and only to their maker", async () => {
  pushInBetween(running, { 'README.md': 'In between\n' });
  const made = await admin.post('studio/codes/new', { badge: 'guide', kind: 'single', count: '3' });
  const csv = await admin.get(`${made.url}/codes.csv`);
  const codes = csv.text
    .trim()
    .split(/\r?\n/)
    .slice(1)
    .map((line) => line.split(',')[0]);
  const { workspace } = colleague();
  expect(git(remote, 'log', '-1', '--format=%s', 'main~1')).toBe('In between');
  expect(await listCodes(workspace)).toHaveLength(3);
  expect(codes).toHaveLength(3);
  for (const code of codes) expect(await showCode(workspace, code)).toMatchObject({ status: 'open' });
  expect((await second.get(`${made.url}/codes.csv`)).status).toBe(410);
});

test('a badge that a colleague changes while it is saved keeps their change, and the form what was typed', async () => {
  const file = 'content/badges/guide.md';
  const version = versionIn(await admin.get('studio/badges/guide'));
  pushInBetween(running, { [file]: colleague().read(file).replace('Shows it.', 'Theirs.') });
  const fields = { version, name: 'Guide', description: 'Mine.', body: '1. Write.' };
  const { status, text } = await admin.post('studio/badges/guide', fields);
  expect(status).toBe(422);
  expect(text).toContain('changed elsewhere');
  expect(text).toContain('Mine.');
  expect(colleague().read(file)).toContain('Theirs.');
});

test("a list and a job's page belong to whoever made them", async () => {
  const body = new URLSearchParams({ pasted: 'Una <una@example.org>' });
  const headers = { origin: new URL(running.url).origin };
  const started = await admin.request('studio/awarding?badge=guide', { method: 'POST', body, headers });
  const job = started.headers.get('location');
  const review = await admin.get(job);
  expect(review.text).toContain('una@example.org');
  for (const address of [job, review.url]) expect((await second.get(address)).text).toContain('has expired');
});

test("a list that is given again after a colleague's push awards once, and its email address is remembered", async () => {
  const review = await list('Ty <ty@example.org>');
  pushInBetween(running, { 'README.md': 'In between again\n' });
  expect((await admin.post(review.url, { confirm: confirmIn(review) })).text).toContain('One award was made');
  const given = (await catalog()).awards.filter(({ name }) => name === 'Ty');
  expect(given).toHaveLength(1);
  expect(colleague().read('README.md')).toContain('again');
  expect((await admin.get(`studio/awards/${given[0].id}`)).text).toContain('ty@example.org');
});

test("a fault goes to the service's log, and its text nowhere", async () => {
  const printed = vi.spyOn(console, 'error');
  vi.spyOn(service.queue, 'edit').mockRejectedValue(new TypeError('a private word'));
  onTestFinished(() => vi.restoreAllMocks());
  const { status, text } = await admin.post('studio/badges/guide/archive');
  expect(status).toBe(500);
  expect(running.log.join('\n')).toContain('Fault during POST /studio/badges/:slug/archive: TypeError');
  expect(text + running.log.join('\n')).not.toContain('a private word');
  expect(printed).not.toHaveBeenCalled();
});

test('a search for an email address reaches neither the log, another site nor the sign-in', async () => {
  const path = 'studio/awards?q=wim%40example.org';
  const { text, headers } = await admin.get(path);
  expect(text).toContain('Wim');
  expect(headers.get('referrer-policy')).toBe('same-origin');
  expect((await running.visitor().get(path)).url).not.toContain('wim');
  expect(running.log.join('\n')).not.toContain('wim');
});

test('an uploaded SVG and a preview keep their sandbox', async () => {
  const svg = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><circle cx="4" cy="4" r="4"/></svg>';
  const drop = await admin.post('studio/art/guide/drops', { picture: new File([svg], 'dot.svg') });
  const [, preview] = /"(\/studio\/badges\/_preview\/[^"]+)"/.exec(
    (await admin.get('studio/badges/guide')).text,
  );
  for (const address of [`${drop.url}/original.svg`, preview]) {
    const { status, headers } = await admin.get(address);
    expect(status).toBe(200);
    expect(headers.get('content-security-policy')).toMatch(/^sandbox/);
  }
});

test('an erasure reaches the remote and the database', async () => {
  const wim = await signIn('wim@example.org');
  const { text } = await send(`studio/awards/change/erase?id=${ids.Wim}&q=wim@example.org`, {
    understood: 'on',
    reach: 'person',
  });
  expect(text).toContain('The award is erased');
  expect(text).not.toMatch(BY_HAND);
  expect((await catalog()).erased).toEqual([ids.Wim]);
  expect((await wim.get('')).url).toContain('/sign-in');
});

test('while the remote refuses, a form says so and keeps what was typed', async () => {
  const review = await list('Vic <vic@example.org>');
  addHook(remote, 'hooks/pre-receive', 'exit 1');
  const fields = { name: 'Knots', description: 'Ties a bowline.', body: '1. Tie it.' };
  const refused = await admin.post('studio/badges/new', fields);
  expect(refused.status).toBe(503);
  for (const part of ['cannot save changes', 'Ties a bowline.', 'id="trouble"'])
    expect(refused.text).toContain(part);
  const kept = await admin.post(review.url, { confirm: confirmIn(review) });
  for (const part of ['cannot save changes', 'vic@example.org']) expect(kept.text).toContain(part);
  expect((await admin.get('studio/badges')).text).not.toContain('Knots');

  rmSync(remote.path('hooks/pre-receive'));
  await eventually(async () => expect((await admin.post('studio/badges/new', fields)).status).toBe(200));
  expect((await catalog()).badges.filter(({ name }) => name === 'Knots')).toHaveLength(1);
});

test("the only admin cannot lock themselves out by changing the issuer's email address", async () => {
  pushAll(colleague().write({ 'content/service.yaml': 'webhooks: []\n' }));
  await eventually(async () => expect((await second.get('studio')).status).toBe(403));
  const { status, text } = await send('studio/settings', { name: 'Club', email: 'typo@example.org' });
  expect(status).toBe(422);
  expect(text).toContain('could no longer open the studio');
  expect((await catalog()).site.issuer.email).toBe(ADMIN);
});
