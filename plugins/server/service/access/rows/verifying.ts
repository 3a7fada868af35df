import type { Role } from '../../../web/index.ts';

/** The verifier's 10 MB in base64, and its options. */
const body = 14_000_000;

export const verifying: Record<string, { who: Role[]; body?: number; crossOrigin?: true }> = {
  'POST /api/verify': { who: ['api'], body },
  'POST /verify': { who: ['anyone'], body, crossOrigin: true },
};
