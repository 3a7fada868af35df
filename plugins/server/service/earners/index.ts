/** Earners' own pages, their requests to the admins, and erasure. */
import { Hono } from 'hono';
import type { Env } from '../../web/index.ts';
import type { Area } from '../service.ts';
import { askingPages } from './asking.ts';
import { decidingPages } from './deciding.ts';
import { followErasures } from './erasure.ts';
import { minePages } from './mine.ts';
import { openRequests } from './requests.ts';

export const earners: Area = (service) => {
  const requests = openRequests(service);
  followErasures(service);
  const app = new Hono<Env>();
  for (const pages of [minePages, askingPages, decidingPages]) app.route('/', pages(service, requests));
  return app;
};
