import { expect, test } from 'vitest';
import { readCatalog } from '../../../plugins/library/content.ts';
import { listCodes, showSubmission } from '../../../plugins/library/issuing.ts';
import { git } from '../../server/support/publishing.js';
import { openPage } from '../../support/browser.js';
import { expectSoundPage } from '../../support/studio.js';
import { ADMIN } from '../support/service.js';
import { GRACE, openProgramme, picture } from './support.js';

const { url, ids, colleague, remote, signInPage } = await openProgramme();

async function arrive(email) {
  const page = await openPage(`${url}sign-in`);
  page.setDefaultTimeout(60_000);
  await signInPage(page, email);
  return {
    page,
    fill: (label, text) => page.getByLabel(label, { exact: true }).fill(text),
    press: (name) => page.getByRole('button', { name }).first().click(),
    follow: (name) => page.getByRole('link', { name }).first().click(),
    see: (text) => page.getByText(text).first().waitFor(),
  };
}

test('a mentor signs in, approves one application, flags another and signs out', async () => {
  const { page, press, follow, see } = await arrive(GRACE);
  await see('3 applications are waiting');
  await expectSoundPage(page, 'served-mentor-queue');
  await follow(/^Bo$/);
  for (const item of ['Wrote it', 'Tried it']) await page.getByLabel(item).check();
  await expectSoundPage(page, 'served-mentor-review');
  expect(await page.locator('.piece img').evaluate((image) => image.naturalWidth)).toBe(400);
  await press('Award the badge');
  await see('The site follows in a few minutes');
  expect(await showSubmission(colleague().workspace, ids.Bo)).toMatchObject({
    award: { revoked: false },
    reviews: [{ mentor: GRACE }],
  });

  await page.goto(`${url}studio/applications/review/${ids.Cy}`);
  await page.getByText('Flag this application').click();
  await press('Flag it');
  await see('This application is flagged');
  expect((await showSubmission(colleague().workspace, ids.Cy)).state).toBe('flagged');
  await press('Sign out');
  await page.waitForURL('**/sign-in');
}, 120_000);

test('an admin makes a badge with a picture, gives it from a spreadsheet, makes codes and revokes', async () => {
  const { page, fill, press, follow, see } = await arrive(ADMIN);
  await see('To do');
  await expectSoundPage(page, 'served-overview');
  await follow('New badge');
  await fill('Name', 'Fixer');
  await fill('Description', 'Repaired something.');
  await page.getByLabel('What it takes').fill('1. Take it home working.');
  await page.frameLocator('iframe').last().getByText('Repaired something.').first().waitFor();
  await press('Create the badge');
  await page.locator('#picture').setInputFiles({ name: 'fixer.png', mimeType: 'image/png', buffer: picture });
  await page.waitForURL('**/drops/*');
  await page.locator('main form button').first().click();
  await page.getByRole('status').getByRole('link', { name: 'Give this badge' }).click();
  expect(colleague().bytes('content/badges/fixer.png').equals(picture)).toBe(true);

  const buffer = Buffer.from('Name,Email\nZoë,zoe@example.org\nYan,yan@example.org\n');
  await page.getByLabel('A spreadsheet').setInputFiles({ name: 'people.csv', mimeType: 'text/csv', buffer });
  await press('Check the list');
  await press('Give 2 awards');
  await see('2 awards were made');
  await expectSoundPage(page, 'served-awarded');

  await page.goto(`${url}studio/codes/new?badge=fixer`);
  await page.fill('#count', '4');
  await page.locator('main form button').last().click();
  await see('In a few minutes, they work at');
  expect(await listCodes(colleague().workspace, { badge: 'fixer' })).toHaveLength(4);

  await follow(/^Awards$/);
  await follow('Zoë');
  await follow(/^Revoke/);
  await page.locator('main form button.danger').click();
  await see('The award is revoked. The site follows in a few minutes.');
  const { awards } = await readCatalog(colleague().workspace);
  const standing = awards.flatMap(({ badge, name, revoked }) =>
    badge.slug === 'fixer' ? [[name, !!revoked]] : [],
  );
  expect(Object.fromEntries(standing)).toEqual({ Zoë: true, Yan: false });
  expect(git(remote, 'log', '--patch', 'main')).not.toMatch(/(zoe|yan)@example/);

  await follow(/^Settings$/);
  await see('in the studio on your own computer');
  await expectSoundPage(page, 'served-settings');
}, 180_000);
