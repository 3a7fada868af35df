import { Hono } from 'hono';
import type { Env } from '../../web/index.ts';
import type { Area } from '../service.ts';
import { prepareEvents } from './events.ts';

export const webhooks: Area = (service) => {
  prepareEvents(service);
  return new Hono<Env>();
};
