import type { Role } from '../../../web/index.ts';

export const issuance: Record<string, { who: Role[]; body?: number; crossOrigin?: true }> = {
  'GET /.well-known/openid-credential-issuer': { who: ['anyone'] },
  'GET /.well-known/oauth-authorization-server': { who: ['anyone'] },
  'POST /wallet/token': { who: ['anyone'], crossOrigin: true },
  'POST /wallet/nonce': { who: ['anyone'], crossOrigin: true, body: 1024 },
  'POST /wallet/credential': { who: ['anyone'], crossOrigin: true },
  'GET /wallet/authorize': { who: ['anyone'] },
  'POST /wallet/authorize': { who: ['anyone'], body: 2048 },
  'GET /wallet/signed-in': { who: ['anyone'] },
  'GET /wallet/link/:token': { who: ['anyone'] },
  'POST /wallet/link/:token': { who: ['anyone'], body: 2048 },
  'POST /api/awards/:id/offers': { who: ['api'], body: 1024 },
};
