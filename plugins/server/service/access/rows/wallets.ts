import type { Role } from '../../../web/index.ts';

export const wallets: Record<string, { who: Role[]; body?: number; crossOrigin?: true }> = {
  'GET /me/awards/:id/wallet': { who: ['earner'] },
  'POST /me/awards/:id/wallet': { who: ['earner'], body: 1024 },
  'OPTIONS /wallet/exchanges/:token': { who: ['anyone'], crossOrigin: true, body: 0 },
  'POST /wallet/exchanges/:token': { who: ['anyone'], crossOrigin: true },
};
