import { Hono } from 'hono';
import type { Env } from '../../web/index.ts';
import type { Area } from '../service.ts';

export const telling: Area = () => new Hono<Env>();
