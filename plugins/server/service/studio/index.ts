/** The studio's pages, for admins and mentors who have signed in. */
import { Hono } from 'hono';
import { servedPages } from '../../pages/index.ts';
import type { Env } from '../../web/index.ts';
import type { Area } from '../service.ts';
import { inStudio } from './frame.ts';

export const studio: Area = (service) =>
  new Hono<Env>().use('/studio/*', inStudio(service)).route('/studio', servedPages);
