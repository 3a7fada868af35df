import type { Role } from '../../../web/index.ts';

export const issuance: Record<string, { who: Role[]; body?: number; crossOrigin?: true }> = {};
