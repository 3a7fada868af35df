import { Hono } from 'hono';
import type { Env } from '../../web/index.ts';
import type { Area } from '../service.ts';
import { followErasures } from './erasure.ts';

export const earners: Area = (service) => {
  followErasures(service);
  return new Hono<Env>();
};
