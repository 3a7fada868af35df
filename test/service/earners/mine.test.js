import { beforeAll, expect, test } from 'vitest';
import { edit, flagSubmission, reviewSubmission, seal } from '../../../plugins/library/issuing.ts';
import { pushAll } from '../../server/support/publishing.js';
import { reusePage } from '../../support/browser.js';
import { expectSoundPage } from '../../support/studio.js';
import { ADMIN, makeWorld, openService } from '../support/service.js';
import { applyIn, asColleague, awardIn, listOf, mentoring, wordsOf } from './support.js';

const ada = { email: 'ada@example.org', name: 'Ada Example' };
const badge = (name) =>
  `---\nname: ${name}\ndescription: Knows all about it, and has shown that to a mentor.\n---\nShow it.\n`;
const files = {
  ...mentoring,
  'content/badges/safety.md': badge('Workshop Safety'),
  'content/badges/gears.md': badge('Gear Designer'),
  'content/awards/more.yaml': listOf(
    'safety',
    { id: 'old', ...ada, expires: '2026-06-01' },
    { id: 'held', ...ada, badge: 'gears', suspended: 'Under review', handle: 'ada' },
    { id: 'taken', ...ada, badge: 'gears', issued: '2025-01-01', revoked: 'Given in error' },
    { id: 'bo', email: 'bo@example.org', name: 'Bo Other' },
    { id: 'kim', email: 'family@example.org', name: 'Kim Twin', person: 'kim' },
    { id: 'lee', email: 'family@example.org', name: 'Lee <b>Twin</b>', person: 'lee' },
  ),
};

let running, visitor;
beforeAll(async () => {
  const world = await makeWorld({ files });
  const { workspace } = world.site;
  await seal(workspace);
  const id = await applyIn(workspace, ada.email, ada.name);
  await reviewSubmission(workspace, id, {
    mentor: 'grace@example.org',
    satisfied: 'none',
    response: 'Add a <drawing>.',
  });
  await flagSubmission(workspace, await applyIn(workspace, 'bo@example.org'), 'Looks copied');
  pushAll(world.site);
  await world.deploy();
  running = await openService({ world, now: () => new Date('2026-12-01T12:00:00Z') });
  visitor = await running.signIn(ada.email);
});

test('an earner sees all their sealed awards with their standing, and nobody else’s', async () => {
  const answer = await visitor.get('me');
  const words = wordsOf(answer);
  expect(words).toMatch(/First Robot Ada Example Valid Listed Awarded on May 4, 2026/);
  expect(words).toMatch(
    /Workshop Safety Ada Example Expired Not listed Awarded on May 4, 2026 Expired on June 1, 2026/,
  );
  expect(words).toMatch(/Gear Designer Ada Example On hold.*Gear Designer Ada Example Revoked/);
  expect(words).not.toMatch(/Bo Other|Twin/);
  expect(answer.text).toContain(`href="${running.siteUrl}awards/ada/"`);
  expect(wordsOf(await visitor.get('me/awards/taken'))).toContain('Given in error');
});

test('an applicant sees the response, but never the mentor or why it was flagged', async () => {
  const own = await visitor.get('me');
  expect(wordsOf(own)).toMatch(/Mentor Not yet .* Add a &lt;drawing&gt;\./);
  expect(own.text).not.toContain('grace');
  const flagged = await (await running.signIn('bo@example.org')).get('me');
  expect(wordsOf(flagged)).toContain('Mentor On hold');
  expect(flagged.text).not.toMatch(/copied|drawing/);
});

test('someone else’s award answers as an unknown one does', async () => {
  const unknown = await visitor.get('me/awards/nobody');
  expect(unknown.status).toBe(404);
  for (const answer of [
    await visitor.get('me/awards/bo'),
    await visitor.post('me/awards/bo/listing', { listed: 'yes' }),
  ])
    expect([answer.status, answer.text]).toEqual([404, unknown.text]);
  expect((await awardIn(running, 'bo')).listed).toBe(false);
});

test('listing is in the remote when the page says so, for that award alone', async () => {
  expect(wordsOf(await visitor.post('me/awards/old/listing', { listed: 'yes' }))).toContain(
    'It is now listed',
  );
  expect([(await awardIn(running, 'old')).listed, (await awardIn(running, 'held')).listed]).toEqual([
    true,
    false,
  ]);
  expect((await visitor.post('me/awards/old/listing', { listed: 'perhaps' })).status).toBe(422);
  expect((await awardIn(running, 'old')).listed).toBe(true);
});

test('an award that a colleague has just moved is no longer theirs to list', async () => {
  await asColleague(running.world, (workspace) => edit(workspace, ['old'], { email: 'new@example.org' }));
  expect((await visitor.post('me/awards/old/listing', { listed: 'no' })).status).toBe(404);
  expect((await awardIn(running, 'old')).listed).toBe(true);
});

test('the pages in a browser, from the shelf to an admin’s decision', async () => {
  const page = await reusePage();
  const look = (name) => expectSoundPage(page, `earners-${name}`);
  const press = (name) => {
    const [link, button] = ['link', 'button'].map((role) => page.getByRole(role, { name, exact: true }));
    return Promise.all([page.waitForEvent('load'), link.or(button).click()]);
  };

  await running.signInPage(page, 'nobody@example.org');
  await look('empty');
  await running.signInPage(page, 'family@example.org');
  expect(await page.locator('main h2 bdi').allTextContents()).toEqual(['Kim Twin', 'Lee <b>Twin</b>']);
  await press('Erase my data');
  await look('erasure');
  await page.getByLabel('Everything about this email address').check();
  await page.getByLabel('I understand').check();
  await press('Send the request');
  await look('family');

  await running.signInPage(page, ada.email);
  await press('First Robot');
  await press('Stop listing it');
  await look('award');
  expect(await page.locator('.stage img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  expect((await awardIn(running, 'ada')).listed).toBe(false);
  await press('Change the email address');
  await page.fill('#email', ada.email);
  await press('Send the request');
  await look('refused');
  await page.fill('#email', 'ada@elsewhere.example');
  await press('Send the request');
  await look('mine');
  await page.setExtraHTTPHeaders({ 'accept-language': 'ar' });
  await page.goto(`${running.url}me/awards/held`);
  await look('arabic');
  await page.setExtraHTTPHeaders({});
  await page.goto(await running.nextLink('ada@elsewhere.example'));
  await look('new-address');
  await press('Yes, both are mine');

  await running.signInPage(page, ADMIN);
  await page.goto(`${running.url}studio/requests`);
  await look('requests');
  await press('Change an email address');
  await look('request');
  await press('Move the awards');
  await press('Erase data');
  await look('request-erasure');
  await page.getByLabel('I understand').check();
  await press('Erase for good');
  await look('no-requests');
  expect(await awardIn(running, 'kim')).toBeUndefined();
});
