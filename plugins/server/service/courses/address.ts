/** A student proves an email address by a mailed link. It may be opened on another device, without the launch. */
import { Hono } from 'hono';
import { parseMailbox } from '../../../content/values/index.ts';
import { page, readForm, wordsIn, type Env } from '../../web/index.ts';
import { rateLimit } from '../limits.ts';
import { LINK_MINUTES } from '../links.ts';
import { Refusal } from '../refusal.ts';
import type { Area } from '../service.ts';
import { confirmAddress } from './enrolment.ts';
import { visitOf } from './launch.ts';
import { storeOf } from './store.ts';
import { studentIn, studentPage } from './student.ts';

interface Asked {
  email: string;
  course: string;
  student: string;
}

export const addressRoutes: Area = (service) => {
  const [store, links, byStudent] = [
    storeOf(service),
    service.links<Asked>('course/address'),
    rateLimit(5, 60),
  ];

  /** A student's grades go with their email address, so they cannot change it by themselves. */
  function askerOf(asked?: Asked) {
    const course = asked && store.course(asked.course);
    const student = course && store.student(course.id, 'id', asked.student);
    if (!student || student.email) throw new Refusal(410, 'spent-course-link');
    return { course, student, email: asked.email };
  }

  const routes = new Hono<Env>();
  routes
    .post('/course/address', async (c) => {
      const [form, visit, { t }] = [await readForm(c), await visitOf(service, c), wordsIn(c.var.language)];
      const [student, email] = [studentIn(service, visit), parseMailbox(form.text('email') ?? '')?.email];
      if (student.email) return studentPage(service, c, visit);
      if (!email) {
        const problems = [{ field: 'email', message: t('signIn.badEmail') }];
        return studentPage(service, c, visit, { values: form.values, problems });
      }
      await byStudent.take(student.id);
      // The message goes to any address, so it holds no word that a platform's user could choose.
      const values = { issuer: visit.standing.catalog.site.issuer.name, minutes: LINK_MINUTES };
      await links.mail(
        c,
        { email, course: student.course, student: student.id },
        {
          subject: t('learning.mail.subject', values),
          paragraphs: [t('learning.mail.text', values), t('signIn.mail.notYou')],
          button: t('learning.address.title'),
        },
      );
      return page(c, 'service/courses/sent.njk', { launch: visit.launch, email, ...values });
    })

    .get('/course/address/:token', (c) =>
      page(c, 'service/courses/confirm.njk', askerOf(links.peek(c.req.param('token')))),
    )

    .post('/course/address/:token', async (c) => {
      const standing = await service.standing();
      const { course, student, email } = askerOf(links.spend(c.req.param('token')));
      // Only now, or the form would tell anyone whose email address is in a course.
      if (!confirmAddress(service, standing, course, student, email))
        throw new Refusal(409, 'email-belongs-to-another');
      return page(c, 'service/courses/said.njk', { said: 'learning.confirmed' });
    });
  return routes;
};
