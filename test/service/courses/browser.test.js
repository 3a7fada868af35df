import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openPage } from '../../support/browser.js';
import { expectSoundPage } from '../../support/studio.js';
import { ADMIN } from '../support/service.js';
import { openSchool, person } from './support.js';

const gradebook = (name) => join(import.meta.dirname, '../../fixtures/gradebooks', name);

test(
  'a teacher uploads and awards, a student claims, and an admin sees the course',
  { timeout: 240_000 },
  async () => {
    const school = await openSchool();
    const { platform } = school;
    const page = await openPage();
    async function press(name, role = 'button') {
      await Promise.all([page.waitForEvent('load'), page.getByRole(role, { name }).click()]);
    }
    async function enter(visit) {
      await page.goto(`${platform.tool.login}?${new URLSearchParams(platform.initiation(visit))}`);
      await page.waitForURL('**/course?*');
    }

    platform.rosters['course-1'] = [person('ada', 'Ada Example'), person('bo', 'Bo Sample')];
    await enter({ role: 'teacher' });
    await expectSoundPage(page, 'course-new');
    for (const name of ['Joinery Exam', 'Helper', 'Master']) await page.getByLabel(name).check();
    await press('Save the badges');
    await press('Fetch the class list');
    await expectSoundPage(page, 'course-teacher');
    await press('Joinery Exam', 'link');
    await expectSoundPage(page, 'course-badge-empty');
    await page.setInputFiles('#from', gradebook('brightspace-ids.csv'));
    await press('Read the gradebook');
    await expectSoundPage(page, 'course-question');
    await page.setInputFiles('#from', gradebook('classroom.csv'));
    await press('Apply my changes');
    await expectSoundPage(page, 'course-review');
    await press("Save 2 students' grades");
    await expectSoundPage(page, 'course-badge');
    await press('Woodwork', 'link');
    await press('Helper', 'link');
    await page.getByLabel('Bo Sample').check();
    await press('Award it to the ticked students');
    expect(await page.innerText('main')).toContain('One student was awarded');
    await press('Woodwork', 'link');
    await press("Delete the course's data", 'link');
    await expectSoundPage(page, 'course-delete');

    await enter({ role: 'student', user: person('ada', 'Ada Example') });
    const own = page.url();
    await expectSoundPage(page, 'course-student-unconfirmed');
    await press('Email me a link');
    await expectSoundPage(page, 'course-sent');
    await page.goto(await school.nextLink('ada@example.org'));
    await expectSoundPage(page, 'course-confirm');
    await press('That is me');
    await expectSoundPage(page, 'course-confirmed');
    await page.goto(own);
    await expectSoundPage(page, 'course-student');
    const usual = page.viewportSize();
    await page.setViewportSize({ width: 320, height: 800 });
    const cut = ({ parentElement: box }) => box.scrollWidth - box.clientWidth;
    expect(await page.locator('#badge-exam table').evaluate(cut)).toBe(0);
    await page.setViewportSize(usual);
    await page.check('#badge-exam [name=listed]');
    await Promise.all([page.waitForEvent('load'), page.click('#badge-exam button')]);
    expect(await page.innerText('#badge-exam')).toContain('Its page is not online yet');
    const award = (await school.awardsOf('ada@example.org')).find(({ badge }) => badge.slug === 'exam');
    expect(award).toMatchObject({ name: 'Ada Example', listed: true });
    await school.deploy();
    const link = page.getByRole('link', { name: 'Open your badge' });
    await expect
      .poll(() => page.reload().then(() => link.count()), { timeout: 20_000, interval: 500 })
      .toBe(1);
    expect(await link.getAttribute('href')).toContain(award.id);
    await expectSoundPage(page, 'course-student-holds');

    await school.signInPage(page, ADMIN);
    await page.goto(`${school.url}studio/courses`);
    await expectSoundPage(page, 'course-admin');
    await press('Delete Woodwork', 'link');
    await expectSoundPage(page, 'course-admin-delete');
    await press("Delete the course's data");
    expect(await page.innerText('main')).toContain('There is no course yet');
  },
);
