import { expect, test } from 'vitest';
import { showSubmission } from '../../../plugins/library/issuing.ts';
import { crawl } from '../../server/support/crawl.js';
import { git, pushAll } from '../../server/support/publishing.js';
import { versionIn } from '../../support/studio.js';
import { ADMIN } from '../support/service.js';
import { GRACE, HAL, MENTORS, openProgramme, pushInBetween } from './support.js';

const running = await openProgramme();
const { ids, colleague, remote, signIn } = running;
const [grace, hal] = [await signIn(GRACE), await signIn(HAL)];

const pathOf = (name) => `studio/applications/review/${ids[name]}`;
const namesIn = ({ text }) => [...text.matchAll(/review\/\w+"><bdi>(.*?)</g)].map(([, name]) => name).sort();
const reviewsOf = async (name) => (await showSubmission(colleague().workspace, ids[name])).reviews;
const approval = { verdict: 'approve', satisfied: ['Wrote it', 'Tried it'] };
const head = () => git(remote, 'rev-parse', 'main');

test('a mentor is led to their own applications, and to nothing else', async () => {
  const url = `${running.url}studio/`;
  const pages = await crawl({ url, get: grace.get }, ['applications']);
  expect(pages.filter(({ status }) => status !== 200)).toEqual([]);
  expect(pages.length).toBeGreaterThan(5);
  const text = pages.map((page) => page.text).join('\n');
  expect(text).toContain('3 applications are waiting');
  expect(text).not.toMatch(/Zed|Wim|Rescuer|safety|hal@|school\.example|Publish|this computer/);
  const links = new Set(pages.flatMap((page) => page.links).filter((link) => link.startsWith('/studio')));
  for (const link of links)
    if (!link.endsWith('/flag')) expect((await grace.request(link)).status, link).toBe(200);

  expect(namesIn(await grace.get('studio/applications'))).toEqual(['Bo', 'Cy', 'Sam']);
  expect(namesIn(await grace.get(`studio/applications?mentor=${HAL}`))).toEqual(['Bo', 'Cy', 'Sam']);
  for (const path of ['', '/applications/add', '/applications/mentors', '/awards', '/jobs/x', '/art/guide'])
    expect((await grace.get(`studio${path}`)).status, path).toBe(403);
  expect((await grace.get('studio/art/rescuer/badge.png')).status).toBe(404);
});

test("their own application and another classification's do not exist for them", async () => {
  const [admin, before] = [await signIn(ADMIN), head()];
  for (const path of [pathOf('Grace'), pathOf('Zed')]) {
    const version = versionIn(await admin.get(path));
    for (const part of ['', '/pictures/2']) expect((await grace.get(path + part)).status).toBe(404);
    for (const part of ['', '/flag', '/lift'])
      expect((await grace.post(path + part, { version, ...approval })).status).toBe(404);
  }
  expect(head()).toBe(before);
});

test('everyone at a domain reviews, but not their own work under another spelling', async () => {
  const queueOf = async (email) => namesIn(await (await signIn(email)).get('studio/applications'));
  expect(await queueOf('tess@school.example')).toEqual(['Bo', 'Cy', 'Grace', 'Sam']);
  expect(await queueOf('sam+other@school.example')).toEqual(['Bo', 'Cy', 'Grace']);
  expect((await (await signIn('tess@sub.school.example')).get('studio/applications')).status).toBe(403);
});

test('an admin who is no mentor sees all, and gives no verdict', async () => {
  const admin = await signIn(ADMIN);
  expect(namesIn(await admin.get('studio/applications'))).toHaveLength(5);
  const shown = await admin.get(pathOf('Bo'));
  expect(shown.text).toContain('You cannot give a verdict here');
  expect(shown.text).not.toContain('name="verdict"');
  const sent = await admin.post(pathOf('Bo'), { version: versionIn(shown), ...approval, mentor: GRACE });
  expect(sent.status).toBe(422);
  expect(await reviewsOf('Bo')).toEqual([]);
});

test('the reviewer is whoever signed in, and the notice is theirs alone', async () => {
  const shown = await grace.get(pathOf('Bo'));
  expect(shown.text).not.toContain('name="mentor"');
  const sent = await grace.post(pathOf('Bo'), { version: versionIn(shown), verdict: 'reject', mentor: HAL });
  expect(sent.text).toContain('sent back, and the applicant will get an email');
  expect(await reviewsOf('Bo')).toMatchObject([{ mentor: GRACE, approved: false }]);
  expect([...grace.cookies.keys()]).toEqual(['session']);
  const other = await (await signIn('uma@school.example')).get(sent.url);
  expect(other.status).toBe(200);
  expect(other.text).not.toContain('will get an email');
});

test('a flag that is on its way is dropped if the classification is taken away meanwhile', async () => {
  const version = versionIn(await grace.get(pathOf('Cy')));
  pushInBetween(running, { 'content/mentors.yaml': MENTORS.replace('[teaching]', '[safety]') });
  expect((await grace.post(`${pathOf('Cy')}/flag`, { version })).status).toBe(404);
  expect(git(remote, 'log', '-1', '--format=%s', 'main')).toBe('In between');
});

test('a mentor whom a colleague removes loses access at once', async () => {
  expect((await hal.get(pathOf('Zed'))).status).toBe(200);
  pushAll(colleague().write({ 'content/mentors.yaml': `${GRACE}: [teaching]\n` }));
  for (const path of [pathOf('Zed'), `${pathOf('Zed')}/pictures/2`, 'studio/applications'])
    expect((await hal.get(path)).status, path).toBe(403);
});
