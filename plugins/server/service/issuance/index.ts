import { Hono } from 'hono';
import type { Env } from '../../web/index.ts';
import type { Area } from '../service.ts';

export const issuance: Area = () => new Hono<Env>();
