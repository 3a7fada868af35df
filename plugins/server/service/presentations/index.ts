/** Asking a wallet for proof, by OpenID4VP. */
import { Hono } from 'hono';
import type { Env } from '../../web/index.ts';
import { rateLimit } from '../limits.ts';
import type { Area } from '../service.ts';
import { applicationRoutes } from './applications.ts';
import { pageRoutes } from './pages.ts';
import { walletRoutes } from './wallet.ts';

export const presentations: Area = (service) => {
  const starts = rateLimit(300, 10);
  const routes = new Hono<Env>();
  routes
    .route('/', walletRoutes(service))
    .route('/', pageRoutes(service, starts))
    .route('/', applicationRoutes(service, starts));
  return routes;
};
