/** Courses: what teachers and students see after a launch, and the admins' list. */
import { Hono } from 'hono';
import type { Env } from '../../web/index.ts';
import { launchListeners } from '../lti/launches.ts';
import type { Area } from '../service.ts';
import { addressRoutes } from './address.ts';
import { adminRoutes } from './admin.ts';
import { awardingOf } from './awarding.ts';
import { badgeRoutes } from './badge.ts';
import { takeLaunch, visitOf } from './launch.ts';
import { claimRoutes, studentPage } from './student.ts';
import { teacherPage, teacherRoutes } from './teacher.ts';
import { uploadRoutes } from './upload.ts';

export const courses: Area = (service) => {
  awardingOf(service);
  launchListeners(service).push((message) => takeLaunch(service, message));
  const app = new Hono<Env>();
  app.get('/course', async (c) => {
    const visit = await visitOf(service, c);
    return (visit.launch.role === 'teacher' ? teacherPage : studentPage)(service, c, visit);
  });
  for (const routes of [teacherRoutes, badgeRoutes, uploadRoutes, claimRoutes, addressRoutes, adminRoutes])
    app.route('/', routes(service));
  return app;
};
