import { describe, expect, test } from 'vitest';
import { uploadsOf } from '../../../plugins/server/service/courses/uploads.ts';
import { git } from '../../server/support/publishing.js';
import { launch } from '../lti/platform.js';
import { ADMIN, eventually } from '../support/service.js';
import { csv, fixture, openSchool, person, valuesIn, words } from './support.js';

const school = await openSchool({ trustEmail: true });
const { openCourse, slugsOf, platform } = school;
const stored = () => JSON.stringify(school.service.database.all('SELECT * FROM course_students'));

describe('real exports', () => {
  test.each([
    ['blackboard.xls', 'exam', 'Final exam: no grade yet: "Needs Grading"'],
    ['classroom.csv', 'exam', 'Final exam: has 61, needs at least 80'],
    ['moodle-attempts.csv', 'quiz', 'Grade/10.00: has 6.00, needs at least 8'],
    [
      'moodle-completion.csv',
      'passed',
      'Final exam: has "Completed (did not achieve pass grade)", needs pass',
    ],
  ])('%s: Ada qualifies, and Bo does not', async (file, slug, lack) => {
    const page = await (await openCourse([slug])).upload(slug, { from: fixture(file) });
    expect(words(page)).toContain("2 students' grades are saved");
    expect(words(page)).toContain(
      `Ada Example ada@example.org Qualifies Bo Sample bo@example.org Not yet ${lack}`,
    );
    expect(valuesIn(page, 'student')).toHaveLength(1);
  });

  test('Brightspace has no email addresses, so a class list is asked for', async () => {
    const { teacher, save } = await openCourse(['exam']);
    const asked = await teacher.post('course/badges/exam/grades', { from: fixture('brightspace-ids.csv') });
    expect(words(asked)).toContain("No column holds the students' email addresses.");
    expect(words(asked)).toContain('Add a list of email addresses');
    expect(valuesIn(asked, 'confirm')).toEqual([]);
    const roster = fixture('brightspace-roster.csv');
    const review = await teacher.post('course/badges/exam/grades', { reviewed: 'yes', roster });
    expect(words(await save('exam', review))).toContain('Ada Example ada@example.org Qualifies');
  });
});

test('a student who left is asked about, and only the needed grades are kept', async () => {
  const { teacher, save } = await openCourse(['exam']);
  const from = csv(
    'Email,Availability,Final exam,Essay\nin@example.org,Yes,90,a-remark\nout@example.org,No,95,\n',
  );
  const asked = await teacher.post('course/badges/exam/grades', { from });
  expect(words(asked)).toContain('may have left the course');
  expect(valuesIn(asked, 'confirm')).toEqual([]);
  const [choose] = valuesIn(asked, 'choose');
  const review = await teacher.post('course/badges/exam/grades', { reviewed: 'yes', choose });
  const where = valuesIn(review, 'where').filter((each) => each.endsWith('Yes'));

  expect(words(await save('exam', review, { allRows: 'on' }))).toContain('Nothing was saved');
  expect(words(await save('exam', review, { where }))).toContain("One student's grades are saved");
  expect(stored()).toContain('in@example.org');
  expect(stored()).not.toMatch(/out@example|a-remark/);
});

test('a kept grade is read as in its gradebook, once the other rows are gone', async () => {
  const course = await openCourse(['passed']);
  const from = csv('Email,Final exam\nbare@example.org,Completed\nnone,Completed (achieved pass grade)\n');
  expect(words(await course.upload('passed', { from }))).toContain('does not say whether it was passed');
});

test('a new upload replaces the last, unless it is another section', async () => {
  const course = await openCourse(['exam']);
  const upload = (id, fields) =>
    course.upload('exam', { from: csv(`Email,Final exam\n${id}@example.org,90\n`) }, fields);
  await upload('one');
  expect(words(await upload('two', { keep: 'on' }))).toMatch(/one@example.org.*two@example.org/);
  expect(words(await upload('three'))).not.toMatch(/one@|two@/);
});

test('awards go to those who were shown and still qualify, who are then told', async () => {
  const course = await openCourse(['exam']);
  const grades = (di, ed) =>
    csv(`Name,Email,Final exam\nCy,cy@example.org,91\nDi,di@example.org,${di}\nEd,ed@example.org,${ed}\n`);
  const shown = valuesIn(await course.upload('exam', { from: grades(85, 10) }), 'student');
  await course.upload('exam', { from: grades(70, 99) });
  const page = await course.teacher.post('course/badges/exam', { student: shown });
  expect(words(page)).toMatch(/One student was awarded.*One was passed over/);
  const held = await Promise.all(['cy', 'di', 'ed'].map((id) => slugsOf(`${id}@example.org`)));
  expect(held).toEqual([['exam'], [], []]);
  expect(git(school.colleague(), 'log', '-p', '-1')).not.toMatch(/cy@example|Final exam|Woodwork/);
  await school.deploy();
  await eventually(async () => expect(await school.letters('cy@example.org')).toHaveLength(1));
});

test('the roster has all its pages, only active students, and bounds an upload', async () => {
  const course = await openCourse(['exam', 'helper']);
  const others = [
    { ...person('boss'), role: 'teacher' },
    { ...person('gone'), status: 'Inactive' },
  ];
  platform.rosters[course.context.id] = [person('fay'), ...others, person('gus'), person('hal')];
  expect(words(await course.teacher.post('course/roster'))).toContain('The course has 3 students.');

  const from = csv('Email,Final exam\nfay@example.org,90\nstranger@example.org,90\n');
  const review = await course.teacher.post('course/badges/exam/grades', { from });
  expect(words(review)).toContain('stranger@example.org Left out');
  expect(valuesIn(await course.save('exam', review), 'student')).toHaveLength(1);

  const [fay] = valuesIn(await course.teacher.get('course/badges/helper'), 'student');
  await course.teacher.post('course/badges/helper', { student: fay });
  expect([await slugsOf('fay@example.org'), await slugsOf('gus@example.org')]).toEqual([['helper'], []]);

  platform.rosters[course.context.id] = [person('gus')];
  expect(words(await course.teacher.post('course/roster'))).toContain('The course has one student.');
});

test('a teacher reaches only their own course, and its allowed badges', async () => {
  const [mine, theirs] = [await openCourse(['helper']), await openCourse(['helper', 'exam'])];
  const student = await theirs.student(person('ivy'));
  const ids = valuesIn(await theirs.teacher.get('course/badges/helper'), 'student');
  expect(words(await mine.teacher.post('course/badges/helper', { student: ids }))).toContain(
    'Tick at least one',
  );
  expect((await student.post('course/badges/helper', { student: ids })).status).toBe(403);
  expect((await mine.teacher.get('course/badges/exam')).status).toBe(403);
  expect((await mine.teacher.post('course/badges', { badge: 'first-robot' })).status).toBe(403);
  expect((await mine.teacher.post('course/link', { onLaunch: 'first-robot' })).status).toBe(403);
  expect(await slugsOf('ivy@example.org')).toEqual([]);
});

test("an email address in a gradebook tells nothing of its owner's other badges", async () => {
  const course = await openCourse(['exam', 'master']);
  await course.upload('exam', { from: csv('Email,Final exam\nada@example.org,1\nnobody@example.org,1\n') });
  const page = words(await course.teacher.get('course/badges/master'));
  const [, ofAda, ofNobody] = /ada@example.org(.*)nobody@example.org(.*)/.exec(page);
  expect(ofAda.trim()).toBe(ofNobody.trim());
  expect(page).not.toContain('Ada Example');

  await course.student(person('ada', 'Ada Example'));
  expect(words(await course.teacher.get('course/badges/master'))).toContain('ada@example.org Qualifies');
});

test('a long list has pages, and a day has a limit on email addresses that nobody confirmed', async () => {
  const course = await openCourse(['exam']);
  const rows = Array.from({ length: 101 }, (_, index) => `many${index}@example.org,90`);
  const first = await course.upload('exam', { from: csv(`Email,Final exam\n${rows.join('\n')}`) });
  expect(valuesIn(first, 'student')).toHaveLength(100);
  expect(valuesIn(await course.teacher.get('course/badges/exam?page=2'), 'student')).toHaveLength(1);

  const today = new Date().toISOString().slice(0, 10);
  school.service.database.run('REPLACE INTO course_mail VALUES (?, ?, 901)', 'moodle', today);
  expect(words(await course.awardAll('exam'))).toContain('Nothing was awarded');
  expect(await slugsOf('many0@example.org')).toEqual([]);
});

test('a teacher or an admin deletes a course with its students', async () => {
  const [one, two] = [await openCourse(['helper']), await openCourse(['helper'])];
  await one.student(person('jo'));
  await two.student(person('kit'));
  await one.teacher.post('course/delete');
  expect(stored()).not.toContain('jo@example.org');
  expect(words((await launch(school, { role: 'teacher', context: one.context })).page)).toContain(
    'has 0 students',
  );

  const admin = await school.signIn(ADMIN);
  const list = await admin.get('studio/courses');
  expect(words(list)).toContain(`${two.context.title} moodle Helper 1 0`);
  const [, path] = new RegExp(`${two.context.title}<[^]*?href="([^"]+)"`).exec(list.text);
  expect(stored()).toContain('kit@example.org');
  await admin.post(path);
  expect(stored()).not.toContain('kit@example.org');
});

test('a gradebook under review goes when an admin deletes its course', async () => {
  const { teacher, context } = await openCourse(['exam']);
  await teacher.post('course/badges/exam/grades', { from: fixture('classroom.csv') });
  const { id } = school.service.database.get('SELECT id FROM courses WHERE context = ?', context.id);
  expect(uploadsOf(school.service).find(id)).toBeDefined();
  await (await school.signIn(ADMIN)).post(`studio/courses/${id}/delete`);
  expect(uploadsOf(school.service).find(id)).toBeUndefined();
});
