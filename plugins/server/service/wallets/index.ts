/** An earner's way into a wallet: their page, and the VC-API exchange. */
import { Hono } from 'hono';
import type { Env } from '../../web/index.ts';
import type { Area } from '../service.ts';
import { exchangeRoutes } from './exchange.ts';
import { walletPages } from './pages.ts';

export const wallets: Area = (service) => {
  const routes = new Hono<Env>();
  for (const part of [walletPages, exchangeRoutes]) routes.route('/', part(service));
  return routes;
};
