import { Hono } from 'hono';
import type { Env } from '../../web/index.ts';
import type { Area } from '../service.ts';
import { TELLINGS } from './tell.ts';

export { tell } from './tell.ts';

export const telling: Area = ({ database }) => {
  database.migrate('tellings', TELLINGS);
  return new Hono<Env>();
};
