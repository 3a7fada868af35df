import { describe, expect, test } from 'vitest';
import { awardingOf, decisionsOn } from '../../../plugins/server/service/courses/awarding.ts';
import { git, pushAll } from '../../server/support/publishing.js';
import { launch, serviceYaml } from '../lti/platform.js';
import { eventually } from '../support/service.js';
import { csv, openSchool, person, valuesIn, words } from './support.js';

describe('where the platform is trusted with email addresses', async () => {
  const school = await openSchool({ trustEmail: true });
  const { openCourse, awardsOf, slugsOf } = school;
  const resourceLink = { id: 'reward', title: 'Your reward' };

  async function withRewardLink(slug) {
    const course = await openCourse([slug], { resourceLink });
    await course.teacher.post('course/link', { onLaunch: slug });
    return course;
  }

  test('a student sees their own grades, and claims only what they have earned', async () => {
    const course = await openCourse(['exam', 'helper']);
    await course.upload('exam', {
      from: csv('Email,Final exam\ncy@example.org,91.25\ndi@example.org,61.75\n'),
    });
    const [cy, di] = [await course.student(person('cy', 'Cy Example')), await course.student(person('di'))];
    expect(words(di.page)).toContain('Final examat least 80 61.75 Not met');
    expect(di.page.text).not.toMatch(/91\.25|cy@/);
    expect((await di.post('course/claim', { badge: 'exam' })).status).toBe(409);
    expect((await cy.post('course/claim', { badge: 'helper' })).status).toBe(409);
    expect((await cy.post('course/claim', { badge: 'first-robot' })).status).toBe(403);

    const pages = await Promise.all(
      [1, 2].map(() => cy.post('course/claim', { badge: 'exam', listed: 'on' })),
    );
    expect(pages.map(words)).toEqual([1, 2].map(() => expect.stringContaining('You have it')));
    expect(await awardsOf('cy@example.org')).toMatchObject([{ name: 'Cy Example', listed: true }]);
    expect(await slugsOf('di@example.org')).toEqual([]);
  });

  test('a second account with the same email address gets neither its grades nor its badge', async () => {
    const course = await openCourse(['exam']);
    await course.upload('exam', { from: csv('Email,Final exam\ned@example.org,93.5\n') });
    await course.student(person('ed'));
    const twin = await course.student({ ...person('ed'), id: 'twin' });
    expect(words(twin.page)).toContain('Another account on your learning platform has that email address');
    expect(twin.page.text).not.toContain('93.5');
    expect((await twin.post('course/claim', { badge: 'exam' })).status).toBe(409);
  });

  test('a link awards once, only itself, and never to a teacher', async () => {
    const course = await withRewardLink('helper');
    const elsewhere = await course.student(person('fay'));
    await elsewhere.get('course?resourceLink=reward');
    expect(await slugsOf('fay@example.org')).toEqual([]);

    expect(words((await course.student(person('fay'), { resourceLink })).page)).toContain('You have it');
    const moved = await course.student({ ...person('fay'), email: 'fay2@example.org' }, { resourceLink });
    expect(words(moved.page)).toContain('a course gives it only once');
    await launch(school, { role: 'teacher', context: course.context, resourceLink });
    expect((await course.student(person('teacher'), { resourceLink })).page.status).toBe(403);

    expect(await awardsOf('fay@example.org')).toMatchObject([{ listed: false }]);
    expect([await slugsOf('fay2@example.org'), await slugsOf('teacher@example.org')]).toEqual([[], []]);
  });

  test("a link does not pass over a badge's rules", async () => {
    const course = await withRewardLink('exam');
    expect(words((await course.student(person('gus'), { resourceLink })).page)).toContain('Not yet');
    expect(await slugsOf('gus@example.org')).toEqual([]);
  });

  test('a link restores no award that was revoked or erased', async () => {
    const course = await withRewardLink('helper');
    const visit = (id) => course.student(person(id), { resourceLink });
    await Promise.all(['hal', 'ivy'].map(visit));
    const [revoked] = await awardsOf('hal@example.org');
    expect((await school.api('PUT', `awards/${revoked.id}/revocation`, {})).status).toBe(200);
    const colleague = school.colleague();
    const { status, output } = await colleague.call(['erase', 'ivy@example.org']);
    expect(status, output).toBe(0);
    pushAll(colleague);
    await school.service.queue.refresh();
    const stored = () => JSON.stringify(school.service.database.all('SELECT * FROM course_students'));
    await eventually(() => expect(stored()).not.toContain('ivy'));

    for (const id of ['hal', 'ivy']) expect(words((await visit(id)).page)).toContain('Given before');
    expect([await slugsOf('hal@example.org'), await slugsOf('ivy@example.org')]).toEqual([['helper'], []]);
  });

  test('a class of 200 that launches at once shares a few commits', { timeout: 180_000 }, async () => {
    const course = await withRewardLink('helper');
    const commits = () => Number(git(school.colleague(), 'rev-list', '--count', 'HEAD'));
    const awards = async () => (await school.service.standing()).catalog.awards.length;
    const before = { commits: commits(), awards: await awards() };
    await Promise.all(
      Array.from({ length: 200 }, (_, n) => course.student(person(`pupil${n}`), { resourceLink })),
    );
    await expect.poll(awards, { timeout: 60_000 }).toBe(before.awards + 200);
    expect(commits() - before.commits).toBeLessThan(20);
  });

  test('a waiting job is judged by the grades and settings of its turn', async () => {
    const course = await openCourse(['helper', 'exam']);
    await course.student(person('jo'));
    const students = valuesIn(await course.teacher.get('course/badges/helper'), 'student');
    const { id } = (await school.api('GET', 'courses')).body.items.at(-1);
    const settings = { ...school.platform.settings, badges: ['exam'] };
    pushAll(school.colleague().write({ 'content/service.yaml': serviceYaml(settings) }));
    const jobs = ['helper', 'exam'].map((badge) =>
      awardingOf(school.service).add({ course: id, badge, students }),
    );
    const decisions = await Promise.all(jobs.map((job) => decisionsOn(school.service, job, 60_000)));
    expect(decisions).toMatchObject([[{ outcome: 'refused' }], [{ outcome: 'lacks' }]]);
    expect(await slugsOf('jo@example.org')).toEqual([]);
  });
});

describe('where it is not', async () => {
  const school = await openSchool();
  const { openCourse, slugsOf } = school;

  async function prove(student, email) {
    expect(words(await student.post('course/address', { email }))).toContain('Check your email');
    const [link, phone] = [await school.nextLink(email), school.visitor()];
    expect(words(await phone.get(link))).toContain(email);
    return phone.post(link);
  }

  test('an email address shows and gives nothing until it is proved, and is then that student’s alone', async () => {
    const course = await openCourse(['exam']);
    await course.upload('exam', { from: csv('Email,Final exam\nkit@example.org,91.25\n') });
    const [kit, other] = [await course.student(person('kit')), await course.student({ id: 'other' })];
    expect(kit.page.text).not.toContain('91.25');
    expect((await kit.post('course/claim', { badge: 'exam' })).status).toBe(409);
    expect(words(await course.teacher.get('course/badges/exam')).match(/kit@/g)).toHaveLength(1);
    expect((await kit.post('course/address', { email: 'kit' })).status).toBe(422);

    await kit.post('course/address', { email: 'second@example.org' });
    expect(words(await prove(kit, 'kit@example.org'))).toContain('is confirmed');
    expect(words(await kit.get())).toContain('91.25 Met');
    expect((await school.visitor().post(await school.nextLink('second@example.org'))).status).toBe(410);
    const refused = await prove(other, 'kit@example.org');
    expect([refused.status, words(refused)]).toEqual([409, expect.stringContaining("another student's")]);
    expect((await other.get()).text).not.toContain('91.25');

    await kit.post('course/claim', { badge: 'exam' });
    expect(await slugsOf('kit@example.org')).toEqual(['exam']);
    expect(words((await (await openCourse(['exam'])).student({ id: 'kit' })).page)).toContain('You have it');
  });

  test('what a teacher or a link gives waits for the email address', async () => {
    const [ticked, linked] = [await openCourse(['helper']), await openCourse(['helper'])];
    await linked.teacher.post('course/link', { onLaunch: 'helper' });
    const students = { lee: await ticked.student({ id: 'lee' }), max: await linked.student(person('max')) };
    expect(words(await ticked.awardAll('helper'))).toContain('One can claim it after confirming');
    expect(await slugsOf('max@example.org')).toEqual([]);
    for (const [id, student] of Object.entries(students)) {
      await prove(student, `${id}@example.org`);
      await student.post('course/claim', { badge: 'helper' });
      expect(await slugsOf(`${id}@example.org`)).toEqual(['helper']);
    }
  });

  test('a student who has not confirmed is counted once, and leaves with their grades', async () => {
    const course = await openCourse(['exam']);
    const fetchRoster = (...ids) => {
      school.platform.rosters[course.context.id] = ids.map((id) => person(id));
      return course.teacher.post('course/roster');
    };
    await fetchRoster('ned', 'oz');
    await course.upload('exam', { from: csv('Email,Final exam\nned@example.org,90\noz@example.org,90\n') });
    expect((await school.api('GET', 'courses')).body.items.at(-1).students).toBe(2);
    await fetchRoster('oz');
    const page = words(await course.teacher.get('course/badges/exam'));
    expect(page).toContain('oz@example.org Qualifies');
    expect(page).not.toContain('ned@');
  });

  test('a student can have five links mailed', async () => {
    const student = await (await openCourse(['helper'])).student({ id: 'pest' });
    const statuses = [];
    for (let n = 0; n < 6; n++)
      statuses.push((await student.post('course/address', { email: `to${n}@example.org` })).status);
    expect(statuses).toEqual([200, 200, 200, 200, 200, 429]);
  });

  test.each([
    ['de', 'mindestens 80'],
    ['es', 'al menos 80'],
    ['fr', 'au moins 80'],
    ['ar', '80 على الأقل'],
  ])('the page speaks %s', async (language, rule) => {
    const student = await (await openCourse(['exam'])).student({ id: language });
    expect(words(await student.get('course', { 'accept-language': language }))).toContain(rule);
  });
});
