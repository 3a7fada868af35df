import type { Role } from '../../../web/index.ts';

export const presentations: Record<string, { who: Role[]; body?: number; crossOrigin?: true }> = {
  'GET /wallet/reader-certificate.pem': { who: ['anyone'] },
  'GET /proof': { who: ['anyone'] },
  'POST /proof': { who: ['anyone'], body: 4096 },
  'GET /proof/requests/:id': { who: ['anyone'] },
  'GET /proof/wallet/:handle/request': { who: ['anyone'] },
  // An mDoc's portrait is encoded twice.
  'POST /proof/wallet/:handle': { who: ['anyone'], crossOrigin: true, body: 1_000_000 },
  'POST /proof/app/requests': { who: ['anyone'], crossOrigin: true, body: 8192 },
  'POST /proof/app/results': { who: ['anyone'], crossOrigin: true, body: 1024 },
  'POST /api/presentation-requests': { who: ['api'] },
  'GET /api/presentation-requests/:id': { who: ['api'] },
};
