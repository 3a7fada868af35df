import { expect, test } from 'vitest';
import { editBadge } from '../../../plugins/issuing/badges/index.ts';
import { launch } from '../lti/platform.js';
import { openSchool, person, words } from './support.js';

const school = await openSchool({ trustEmail: true });
const { api, slugsOf } = school;
const given = (id) => ({ externalId: id, name: id, email: `${id}@example.org` });
const problem = ({ status, body }) => [status, body.code];

async function makeCourse(badges, ids, more) {
  const made = await api('POST', 'courses', { title: 'Joinery', badges, ...more });
  expect(made.status).toBe(201);
  const path = `courses/${made.body.id}`;
  const saved = await api('POST', `${path}/students`, { students: ids.map(given) });
  const record = (item, grades) =>
    api('POST', `${path}/grades`, {
      grades: Object.entries(grades).map(([student, grade]) => ({ student, item, grade })),
    });
  const statuses = async (query = '') =>
    (await api('GET', `${path}/eligible${query}`)).body.items.map(({ status }) => status);
  return { path, ids: saved.body.ids, record, statuses };
}

test('courses are made, listed, changed and deleted', async () => {
  const { path } = await makeCourse(['exam'], ['al']);
  expect((await api('PATCH', path, { badges: ['first-robot'] })).status).toBe(200);
  const course = { title: 'Joinery', badges: ['first-robot'], students: 1, platform: null };
  expect((await api('GET', path)).body).toMatchObject(course);
  expect((await api('GET', 'courses')).body).toMatchObject({ items: [course], total: 1 });
  expect(problem(await api('PATCH', path, { badges: ['nothing'] }))).toEqual([422, 'badge-not-allowed']);
  expect((await api('DELETE', path)).status).toBe(204);
  expect(problem(await api('GET', `${path}/students`))).toEqual([404, 'unknown-course']);
});

test('students are saved all or none, and no two share an email address', async () => {
  const { path, ids } = await makeCourse([], ['bo', 'cy']);
  const save = (...students) => api('POST', `${path}/students`, { students });
  const twin = { ...given('bo'), externalId: 'twin' };
  expect(problem(await save(given('di'), twin))).toEqual([409, 'email-belongs-to-another']);
  expect((await save({ ...given('cy'), email: 'New@example.org' })).body.ids).toEqual([ids[1]]);
  const second = (await api('GET', `${path}/students?perPage=1&page=2`)).body;
  expect(second).toMatchObject({ total: 2, items: [{ externalId: 'cy', email: 'new@example.org' }] });
  expect((await api('DELETE', `${path}/students/${ids[0]}`)).status).toBe(204);
  expect((await api('GET', path)).body.students).toBe(1);
});

test('grades decide who is awarded, once', async () => {
  const { path, ids, record, statuses } = await makeCourse(['exam'], ['ed', 'fay', 'gus']);
  expect(problem(await record('Final exam', { ed: 99, nobody: 1 }))).toEqual([422, 'unknown-student']);
  expect((await api('GET', `${path}/grades`)).body.total).toBe(0);
  await record('final exam', { ed: 80, fay: '79,5', gus: 90 });
  await record('Final exam', { gus: null });
  await record('Essay', { ed: 'B' });
  expect((await api('GET', `${path}/grades?student=ed&item=Final+exam`)).body.items).toEqual([
    { student: ids[0], item: 'final exam', grade: '80' },
  ]);
  expect((await api('GET', `${path}/items`)).body.items).toEqual([
    { item: 'Final exam', types: ['points'], badges: ['exam'], grades: 2 },
    { item: 'Essay', types: [], badges: [], grades: 1 },
  ]);
  const lacking = (await api('GET', `${path}/eligible?status=lacks`)).body.items;
  expect(lacking.map(({ shortfalls }) => shortfalls[0].detail)).toEqual([
    'has 79,5, needs at least 80',
    'no grade',
  ]);

  const award = () => api('POST', `${path}/eligible`, { badge: 'exam' }, { 'Idempotency-Key': 'one' });
  const [first, again] = [await award(), await award()];
  const [{ id }] = await school.awardsOf('ed@example.org');
  expect(first.body.results).toEqual([{ student: ids[0], outcome: 'awarded', award: id }]);
  expect(again.body).toEqual(first.body);
  const named = await api('POST', `${path}/eligible`, { badge: 'exam', students: ['ed', 'fay'] });
  expect(named.body.results.map(({ outcome }) => outcome)).toEqual(['holds', 'lacks']);
  expect(await statuses()).toEqual(['holds', 'lacks', 'lacks']);
});

test('a badge without rules needs names, and one that is refused holds up nobody', async () => {
  const { path } = await makeCourse(['helper'], ['hal', 'ivy']);
  const award = (body) => api('POST', `${path}/eligible`, { badge: 'helper', ...body });
  expect(problem(await award())).toEqual([422, 'no-rules']);
  expect(problem(await award({ badge: 'exam' }))).toEqual([422, 'badge-not-in-course']);
  await school.service.queue.edit((workspace) =>
    editBadge(workspace, 'passed', { body: 'Ask ivy@example.org.' }),
  );
  const { results } = (await award({ students: ['ivy', 'hal'] })).body;
  expect(results.map(({ outcome }) => outcome)).toEqual(['refused', 'awarded']);
  expect(await slugsOf('hal@example.org')).toEqual(['helper']);
});

test('changed rules are pushed, and judge the grades that were recorded', async () => {
  const { path, record, statuses } = await makeCourse(['quiz'], ['jo']);
  await record('Grade/10.00', { jo: 7 });
  expect(await statuses()).toEqual(['lacks']);
  const requirements = [{ item: 'Grade/10.00', type: 'points', gt: 6.5 }];
  expect((await api('PUT', 'badges/quiz/rules', { requirements })).body).toEqual({
    badge: 'quiz',
    requirements,
  });
  expect(school.colleague().read('content/badges/quiz.md')).toContain('6.5');
  expect((await api('GET', `${path}/rules`)).body.items).toEqual([{ badge: 'quiz', requirements }]);
  expect(await statuses()).toEqual(['qualifies']);
  expect(
    (await api('PUT', 'badges/quiz/rules', { requirements: [{ item: 'A', type: 'points' }] })).status,
  ).toBe(422);
  expect((await api('PUT', 'badges/nothing/rules', { requirements })).status).toBe(404);
});

test("a platform's course shows its students the API's grades", async () => {
  const at = { platform: 'moodle', context: 'by-api' };
  const create = (more) => api('POST', 'courses', { title: 'A', ...at, ...more });
  expect(problem(await create({ badges: ['first-robot'] }))).toEqual([422, 'badge-not-allowed']);
  expect(problem(await create({ platform: 'other' }))).toEqual([422, 'unknown-platform']);
  const { path, ids, record } = await makeCourse(['exam'], ['kit'], at);
  expect(problem(await create())).toEqual([409, 'course-exists']);
  await record('Final exam', { kit: 88 });
  expect(words((await launch(school, { context: { id: 'by-api' }, user: person('kit') })).page)).toContain(
    '88 Met',
  );
  expect((await api('GET', `${path}/students`)).body.items).toMatchObject([
    { id: ids[0], externalId: 'kit' },
  ]);
});
