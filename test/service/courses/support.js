import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseFragment } from 'parse5';
import { readCatalog } from '../../../plugins/issuing/index.ts';
import { awardsByEmail } from '../../../plugins/issuing/awards/index.ts';
import { launch, openWithPlatform, startPlatform } from '../lti/platform.js';

const badge = (name, more = '') =>
  `---\nname: ${name}\ndescription: Earned in class.\n${more}\n---\nDo the work.\n`;
const rule = (item, rest) => `requirements:\n  - { item: ${item}, ${rest} }`;

export const files = {
  'content/badges/exam.md': badge('Joinery Exam', rule('Final exam', 'type: points, gte: 80')),
  'content/badges/quiz.md': badge('Quiz', rule('Grade/10.00', 'type: points, gte: 8')),
  'content/badges/passed.md': badge('Passed', rule('Final exam', 'type: pass')),
  'content/badges/helper.md': badge('Helper'),
  'content/badges/master.md': badge('Master', 'require: [first-robot]'),
};
export const ALLOWED = ['exam', 'quiz', 'passed', 'helper', 'master'];

export const person = (id, name = id) => ({ id, name, email: `${id}@example.org` });
export const fixture = (name) =>
  new File([readFileSync(join(import.meta.dirname, '../../fixtures/gradebooks', name))], name);
export const csv = (text) => new File([text], 'grades.csv');

const textOf = (node) => node.value ?? node.childNodes?.map(textOf).join('') ?? '';
/** A page's words, as one line. */
export const words = ({ text }) =>
  textOf(parseFragment(text.slice(text.indexOf('<main')))).replace(/\s+/g, ' ');
export const valuesIn = ({ text }, name) =>
  [...text.matchAll(new RegExp(`name="${name}" value="([^"]*)"`, 'g'))].map(([, value]) =>
    value.replaceAll('&amp;', '&'),
  );

export async function openSchool(options) {
  const platform = await startPlatform({ badges: ALLOWED, ...options });
  const running = await openWithPlatform({ platform, files });
  let count = 0;

  /** A new course whose teacher has chosen `badges`. */
  async function openCourse(badges, more) {
    const context = { id: `course-${++count}`, title: `Woodwork ${count}` };
    const teacher = await launch(running, { role: 'teacher', context, ...more });
    await teacher.post('course/badges', { badge: badges });
    const save = (slug, review, fields) =>
      teacher.post(`course/badges/${slug}/grades`, {
        reviewed: 'yes',
        confirm: valuesIn(review, 'confirm'),
        ...fields,
      });
    return {
      context,
      teacher,
      save,
      student: (user, visit) => launch(running, { role: 'student', context, user, ...visit }),
      upload: async (slug, sent, fields) =>
        save(slug, await teacher.post(`course/badges/${slug}/grades`, sent), fields),
      /** Ticks everyone who can be ticked. */
      awardAll: async (slug) =>
        teacher.post(`course/badges/${slug}`, {
          student: valuesIn(await teacher.get(`course/badges/${slug}`), 'student'),
        }),
    };
  }

  /** In the remote. */
  const awardsOf = async (email) => awardsByEmail(await readCatalog(running.colleague().workspace))(email);
  const slugsOf = async (email) => (await awardsOf(email)).map((award) => award.badge.slug);
  return { ...running, openCourse, awardsOf, slugsOf };
}
