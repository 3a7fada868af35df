/** Tells earners and applicants. */
import { Hono } from 'hono';
import { usePostOffice } from '../../pages/tell/post-office.ts';
import type { Env, PageContext } from '../../web/index.ts';
import type { Area } from '../service.ts';
import { tellApplicants } from './answers.ts';
import { postOfficeOf } from './post-office.ts';

export { tell } from './tell.ts';

export const telling: Area = (service) => {
  const office = postOfficeOf(service);
  service.queue.onChange((change) => tellApplicants(service, change));
  const routes = new Hono<Env>();
  routes.use('/studio/*', (c: PageContext, next) => {
    usePostOffice(c, office);
    return next();
  });
  return routes;
};
